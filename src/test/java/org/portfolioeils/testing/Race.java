package org.portfolioeils.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Runs code on several threads that start together. */
public final class Race {
    private Race() {}

    /** The result of each runner, by its index from 0. A runner's exception is the cause of the one thrown here. */
    public static <T> List<T> run(int threads, IntFunction<T> runner) throws InterruptedException, ExecutionException {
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
}
