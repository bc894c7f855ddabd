package org.portfolioeils.proof;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.portfolioeils.graph.Bits;
import org.portfolioeils.graph.SizeWindow;
import org.portfolioeils.graph.Snapshot;
import org.portfolioeils.graph.Statement;
import org.portfolioeils.work.Rng;

/** Refutes k, and all below it, when the graph's {@link Core} has no plain k-coloring. Ignores sizes and pins. */
final class CoreSearch implements Method {
    /** A core up to this size is named in the reason, so that it can be checked on its own. */
    private static final int LARGEST_LISTED_CORE = 40;

    private final DensePart part;
    private final Rng rng;
    private final long memory;
    private int k;

    /** The method can say nothing from this k up. */
    private int limit = Refutation.ALL_ABOVE;

    private @Nullable Core core;
    private int[] members = {};
    private @Nullable Adjacency adjacency;
    private @Nullable StartingClique clique;
    private @Nullable Dsatur search;

    CoreSearch(DensePart part, long seed, long memory) {
        this.part = part;
        this.memory = memory;
        rng = new Rng(seed);
    }

    @Override
    public boolean hasWork(Ledger ledger) {
        return ledger.lowest() < limit;
    }

    @Override
    public double ticksToFinish(Ledger ledger) {
        if (search == null || k != ledger.lowest()) {
            return Double.POSITIVE_INFINITY;
        }
        return ledger.forAllOpen(search.ticksToFinish());
    }

    @Override
    public long step(Ledger ledger) {
        if (!part.isBuilt()) {
            return part.step();
        }
        if (core == null || k != ledger.lowest()) {
            k = ledger.lowest();
            core = new Core(part.graph(), Bits.full(part.graph().size()), k);
            adjacency = null;
            clique = null;
            search = null;
            return 100L + part.graph().size();
        }
        if (!core.isBuilt()) {
            return core.step();
        }
        if (search == null) {
            return prepare(core, ledger);
        }
        long ticks = search.step();
        if (search.isRefuted()) {
            ledger.refuteUpTo(k, "core", reason());
        } else if (search.isColored()) {
            limit = k;
            search = null;
        }
        return ticks;
    }

    private long prepare(Core built, Ledger ledger) {
        if (adjacency == null) {
            members = built.byFallingDegree();
            if (members.length == 0 || Dsatur.bytes(members.length, k) > memory) {
                limit = k;
            } else {
                adjacency = new Adjacency(part.graph(), members);
            }
            return 100 + 15L * members.length;
        }
        if (!adjacency.isBuilt()) {
            return adjacency.step();
        }
        int n = members.length;
        if (clique == null) {
            clique = new StartingClique(adjacency.lists(), IntStream.range(0, n).toArray(), rng);
        } else if (!clique.isChosen()) {
            return clique.step();
        } else {
            int[] inPart = Arrays.stream(clique.members()).map(i -> members[i]).toArray();
            CliqueBound.report(part.inWhole(inPart), ledger);
            search = new Dsatur(adjacency.lists(), k, new SizeWindow(0, n), clique.members(), v -> Snapshot.NONE);
        }
        return 100 + 10L * n;
    }

    private Statement reason() {
        String opening = "exhaustive search finds no coloring with " + k + " colors, even or not, of ";
        if (members.length > LARGEST_LISTED_CORE) {
            return new Statement(opening + "a core of " + members.length + " vertices");
        }
        int[] named = part.inWhole(members);
        Arrays.sort(named);
        return new Statement(opening + "vertices {}", named);
    }
}
