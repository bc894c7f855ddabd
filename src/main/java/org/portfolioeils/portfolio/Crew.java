package org.portfolioeils.portfolio;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The workers' threads. Only the coordinator calls it. A worker that fails is reported, and the others go on. */
final class Crew {
    private final Hub hub;
    private final List<Worker> workers = new ArrayList<>();
    private final List<Thread> threads = new ArrayList<>();
    private final Queue<String> failures = new ConcurrentLinkedQueue<>();
    private final AtomicInteger working = new AtomicInteger();
    private final AtomicInteger failed = new AtomicInteger();

    /** Opens once all threads exist. Busy workers would starve the coordinator while it starts the others. */
    private final Semaphore gate = new Semaphore(0);

    Crew(Hub hub) {
        this.hub = hub;
    }

    /** Starts a worker in each seat. Its lanes are built on its own thread, so their memory is not interleaved. */
    void launch(Job job, List<Seat> seats, Function<Seat, Scheduler> roster) {
        Lockstep lockstep = job.workLimit() == 0
                ? null
                : new Lockstep(hub, job.goal(), Math.max(1, job.workLimit() / seats.size()));
        List<Exchange> exchanges = new ArrayList<>();
        for (int i = 0; i < seats.size(); i++) {
            exchanges.add(lockstep == null ? connectFreely(seats.size()) : lockstep.connect());
        }
        try {
            for (Seat seat : seats) {
                start(job.goal(), seat, exchanges.get(seat.index()), roster);
            }
        } finally {
            gate.release(seats.size());
        }
    }

    boolean isWorking() {
        return working.get() > 0;
    }

    /** Whether there were workers, and each ended in a failure. */
    boolean hasCollapsed() {
        return !workers.isEmpty() && failed.get() == workers.size();
    }

    /** The next failure that has not been asked for yet. */
    @Nullable
    String nextFailure() {
        return failures.poll();
    }

    /** Stops the workers and waits for their threads to end, through any interrupt, which it passes on. */
    void dismiss() {
        hub.stop();
        threads.forEach(LockSupport::unpark);
        boolean interrupted = false;
        for (Thread thread : threads) {
            while (thread.isAlive()) {
                try {
                    thread.join();
                } catch (InterruptedException interrupt) {
                    interrupted = true;
                }
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** Only after {@link #dismiss}. */
    List<Report.WorkerLog> logs() {
        List<Report.WorkerLog> logs = new ArrayList<>();
        for (Worker worker : workers) {
            logs.add(worker.log());
        }
        return logs;
    }

    private Exchange connectFreely(int workerCount) {
        double workersPerCore = workerCount / (double) Runtime.getRuntime().availableProcessors();
        return workersPerCore > 1 ? new Courteous(hub.connect(), workersPerCore) : hub.connect();
    }

    private void start(Goal goal, Seat seat, Exchange exchange, Function<Seat, Scheduler> roster) {
        Worker worker = new Worker(goal, seat, exchange);
        Runnable shift = () -> {
            try {
                gate.acquireUninterruptibly();
                worker.run(roster.apply(seat));
            } catch (RuntimeException | Error failure) {
                report(seat, failure);
            } finally {
                signOff(exchange);
            }
        };
        Thread thread = new Thread(shift, "portfolio-eils-worker-" + (seat.index() + 1));
        thread.setDaemon(true);
        workers.add(worker);
        working.incrementAndGet();
        try {
            thread.start();
            threads.add(thread);
        } catch (OutOfMemoryError noMoreThreads) {
            report(seat, noMoreThreads);
            signOff(exchange);
        }
    }

    private void report(Seat seat, Throwable failure) {
        failed.incrementAndGet();
        String what = failure instanceof OutOfMemoryError
                ? " ran out of memory: " + failure.getMessage()
                : " failed: " + failure;
        failures.add("worker " + (seat.index() + 1) + what);
    }

    private void signOff(Exchange exchange) {
        try {
            exchange.leave();
        } finally {
            working.decrementAndGet();
            hub.wakeCoordinator();
        }
    }
}
