package org.portfolioeils.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Threads in tests. */
public final class Threads {
    private Threads() {}

    /** Starts the runners together, and returns their results by index. A runner's exception fails the call. */
    public static <T> List<T> race(int threads, IntFunction<T> runner) throws InterruptedException, ExecutionException {
        CyclicBarrier gate = new CyclicBarrier(threads);
        List<FutureTask<T>> tasks = new ArrayList<>();
        for (int index : IntStream.range(0, threads).toArray()) {
            tasks.add(new FutureTask<>(() -> {
                gate.await();
                return runner.apply(index);
            }));
            new Thread(tasks.get(index)).start();
        }
        List<T> results = new ArrayList<>();
        for (FutureTask<T> task : tasks) {
            results.add(task.get());
        }
        return results;
    }

    /** The names of the solver's threads that are alive now. */
    public static List<String> liveWorkers() {
        return Thread.getAllStackTraces().keySet().stream()
                .map(Thread::getName)
                .filter(name -> name.startsWith("portfolio-eils-worker"))
                .toList();
    }
}
