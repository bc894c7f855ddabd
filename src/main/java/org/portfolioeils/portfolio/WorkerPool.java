package org.portfolioeils.portfolio;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.portfolioeils.portfolio.schedule.Role;
import org.portfolioeils.portfolio.schedule.Scheduler;
import org.portfolioeils.portfolio.sharing.Exchange;
import org.portfolioeils.portfolio.sharing.LogicalClocks;
import org.portfolioeils.portfolio.sharing.SharedState;
import org.portfolioeils.proof.Prover;
import org.portfolioeils.team.Team;

/**
 * The workers' threads. Only the coordinator calls it. A worker that fails is reported, and the others go on.
 *
 * <p>Threads beyond the cores would only thin out every search, and starve the compiler and the signals. So they take
 * turns: one for each core runs at a time, and they hand on the same few subsolvers and provers.
 */
final class WorkerPool {
    /** The work after which a worker lets a waiting one have its core. */
    private static final long STINT = 20_000_000;

    private final Job job;
    private final SharedState shared;
    private final Network network;
    private final DoubleSupplier timeUsed;
    private final List<Worker> workers = new ArrayList<>();
    private final List<Thread> threads = new ArrayList<>();
    private final Queue<String> warnings = new ConcurrentLinkedQueue<>();
    private final Queue<Prover> idleProvers = new ConcurrentLinkedQueue<>();
    private final AtomicInteger working = new AtomicInteger();
    private final AtomicInteger failed = new AtomicInteger();

    /** Empty until all threads exist. Busy workers would starve the coordinator while it starts the others. */
    private final Semaphore cores = new Semaphore(0, true);

    private @Nullable Scheduler searches;

    WorkerPool(Job job, SharedState shared, Network network, DoubleSupplier timeUsed) {
        this.timeUsed = timeUsed;
        this.job = job;
        this.shared = shared;
        this.network = network;
    }

    /** Starts the workers, as one team in these roles. */
    void launch(Resources resources, List<Role> roles, Report.Effort opening) {
        int count = resources.workers();
        long ticksEach = Math.max(1, job.workLimit() / count);
        Team team = new Team(
                resources.concurrency(),
                resources.tableBytes(),
                warnings::add,
                budget -> job.workLimit() == 0 ? timeUsed.getAsDouble() : budget.spent() / (double) ticksEach);
        Scheduler scheduler = new Scheduler(roles, team);
        searches = scheduler;
        for (int i = 0; i < team.size(); i++) {
            idleProvers.add(
                    network.isHelping()
                            ? Prover.assistant(job.problem(), team)
                            : SubsolverFactory.prover(job, team, i));
        }
        LogicalClocks clocks = job.workLimit() == 0 ? null : new LogicalClocks(shared, job.goal(), count, ticksEach);
        try {
            for (int i = 0; i < count; i++) {
                Exchange exchange = clocks == null ? shared.connect() : clocks.connect(i);
                Worker worker = new Worker(job.goal(), WorkerConfig.of(job.seed(), i), exchange, opening);
                Prover own = team.size() == count ? idleProvers.remove() : null;
                start(worker, exchange, () -> work(worker, scheduler, own));
            }
            network.connect(new LocalTeam(job, shared, team, scheduler, workers, warnings::add));
        } finally {
            cores.release(team.size());
        }
    }

    boolean isWorking() {
        return working.get() > 0;
    }

    /** Whether there were workers, and each of them or each role ended in a failure. */
    boolean hasCollapsed() {
        return searches != null && (failed.get() == workers.size() || searches.hasCollapsed());
    }

    /** The next warning that has not been asked for yet. */
    @Nullable
    String nextWarning() {
        return warnings.poll();
    }

    /** Stops the workers and waits for their threads to end, through any interrupt, which it passes on. */
    void dismiss() {
        shared.stop();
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

    /** A worker with a core of its own keeps its prover. The others borrow one for each stint. */
    private void work(Worker worker, Scheduler scheduler, @Nullable Prover own) {
        for (boolean more = true; more; ) {
            cores.acquireUninterruptibly();
            try {
                more = own == null ? workStint(worker, scheduler) : worker.run(scheduler, own, Long.MAX_VALUE);
            } finally {
                cores.release();
            }
        }
    }

    /** A prover that a failing worker held may be in any state, and does not come back. */
    private boolean workStint(Worker worker, Scheduler scheduler) {
        Prover prover =
                Objects.requireNonNullElseGet(idleProvers.poll(), () -> Prover.assistant(job.problem(), Team.alone(0)));
        boolean more = worker.run(scheduler, prover, STINT);
        idleProvers.add(prover);
        return more;
    }

    private void start(Worker worker, Exchange exchange, Runnable work) {
        workers.add(worker);
        int number = workers.size();
        Runnable guarded = () -> {
            try {
                work.run();
            } catch (RuntimeException | Error failure) {
                report(number, failure);
            } finally {
                signOff(exchange);
            }
        };
        Thread thread = new Thread(guarded, "portfolio-eils-worker-" + number);
        thread.setDaemon(true);
        working.incrementAndGet();
        try {
            thread.start();
            threads.add(thread);
        } catch (OutOfMemoryError noMoreThreads) {
            report(number, noMoreThreads);
            signOff(exchange);
        }
    }

    private void report(int number, Throwable failure) {
        failed.incrementAndGet();
        String what = failure instanceof OutOfMemoryError
                ? " ran out of memory: " + failure.getMessage()
                : " failed: " + failure;
        warnings.add("worker " + number + what);
    }

    private void signOff(Exchange exchange) {
        try {
            exchange.leave();
        } finally {
            working.decrementAndGet();
            shared.wakeCoordinator();
        }
    }
}
