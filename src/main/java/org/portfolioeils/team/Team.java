package org.portfolioeils.team;

import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.portfolioeils.work.Budget;

/** The workers of one process, as a search or a proof sees them: their tables and their memory. For any thread. */
public final class Team {
    /** No method has a use for more. The cap also keeps runs alike on large heaps. */
    private static final long LARGEST_TABLE = 256 << 20;

    private final int size;
    private final long largestTable;
    private final Shared<Long> freeMemory;
    private final Consumer<String> warnings;
    private final ToDoubleFunction<Budget> limit;
    private final Map<String, Object> tables = new ConcurrentHashMap<>();
    private final Set<String> warned = ConcurrentHashMap.newKeySet();

    /** A team with so many bytes for all its tables. Any thread may pass a warning on. */
    public Team(int size, long memory, Consumer<String> warnings) {
        this(size, memory, warnings, budget -> 0);
    }

    /** The same for a run with a limit, which tells how much of it is {@linkplain #used used}. */
    public Team(int size, long memory, Consumer<String> warnings, ToDoubleFunction<Budget> limit) {
        this.limit = limit;
        this.size = size;
        largestTable = Math.min(LARGEST_TABLE, memory / 8);
        this.warnings = warnings;
        freeMemory = new Shared<>(memory / 2);
    }

    /** A team of one that nobody listens to. */
    public static Team alone(long memory) {
        return new Team(1, memory, warning -> {});
    }

    /** How many workers can run at once. */
    public int size() {
        return size;
    }

    /**
     * The share of the run's limit that is used, as the worker with this budget sees it; 0 if no limit is known. Under
     * a work limit it repeats. The run may end sooner.
     */
    public double used(Budget budget) {
        return limit.applyAsDouble(budget);
    }

    /**
     * The one object of this type and name. The maker must be quick and give the same on any worker. What changes in
     * the object must be {@link Shared}, {@link DividedWork} or a {@link DividedTree}.
     */
    public <T> T shared(Class<T> type, String name, Supplier<T> maker) {
        // A record as the key would slow the start of every run, while the JVM links its hashCode.
        String key = type.getName() + " " + name;
        if (!tables.containsKey(key)) {
            tables.putIfAbsent(key, maker.get());
        }
        return type.cast(tables.get(key));
    }

    /** The shared objects of this type so far, by name. */
    public <T> Map<String, T> all(Class<T> type) {
        Map<String, T> all = new TreeMap<>();
        tables.forEach((key, table) -> {
            if (type.isInstance(table)) {
                all.put(key.substring(key.indexOf(' ') + 1), type.cast(table));
            }
        });
        return all;
    }

    /** The bytes that one method may count on, however large the team is. Half of all is left to be reserved. */
    public long largestTable() {
        return largestTable;
    }

    /** Whether there is room for a method that needs so many bytes. If not, the user is told once. */
    public boolean canHold(long bytes, String method) {
        if (bytes > largestTable && warned.add(method)) {
            String needs = "the method " + method + ", which needs " + (1 + (bytes >> 20)) + " MiB for its tables";
            warnings.accept(
                    bytes > LARGEST_TABLE
                            ? "the problem is too large for " + needs + "; no method gets more than "
                                    + (LARGEST_TABLE >> 20) + " MiB"
                            : "the heap is too small for " + needs + "; a larger one (JAVA_OPTS=-Xmx...) would run it");
        }
        return bytes <= largestTable;
    }

    /** Tells the user, once, that a method has thrown and runs no more. */
    public void reportFailure(String method, Throwable failure) {
        if (warned.add(method)) {
            String what = failure instanceof OutOfMemoryError
                    ? " ran out of memory: " + failure.getMessage()
                    : " failed: " + failure;
            warnings.accept(method + what + "; the run goes on without it");
        }
    }

    /** Takes memory for one more copy of a method, unless the other copies leave too little for now. */
    public boolean reserve(long bytes, Budget budget) {
        while (true) {
            Long free = freeMemory.get(budget);
            if (free < bytes || freeMemory.replace(free, free - bytes, budget)) {
                return free >= bytes;
            }
        }
    }

    /** Gives back what was reserved. */
    public void release(long bytes, Budget budget) {
        freeMemory.update(free -> free + bytes, budget);
    }
}
