package org.portfolioeils.portfolio;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import org.portfolioeils.model.Score;
import org.portfolioeils.portfolio.schedule.Role;
import org.portfolioeils.portfolio.sharing.Bounds;
import org.portfolioeils.portfolio.sharing.Finding;
import org.portfolioeils.portfolio.sharing.SharedState;
import org.portfolioeils.work.Budget;

/**
 * Runs one job on the calling thread: plays the opening, launches the workers, relays their findings, and stops them.
 */
public final class Coordinator {
    /** How long the coordinator sleeps between looks at the stop signal. Findings wake it at once. */
    private static final long POLL_NANOS = 5_000_000;

    /** Hears of the run's progress, on the coordinator's thread. */
    public interface Observer {
        /** The best coloring or the lower bound has improved. */
        void improved(Bounds known);

        /** Something went wrong that does not end the run. */
        void warned(String warning);
    }

    private final Job job;
    private final Observer observer;
    private final BooleanSupplier mustStop;
    private final Network network;
    private final long startNanos = System.nanoTime();
    private final SharedState shared = new SharedState(Bounds.NOTHING);
    private final WorkerPool pool;
    private final List<Report.Event> history = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private Report.Effort openingEffort = new Report.Effort("opening", 0, 0, 0, 0);

    /** The sum of the findings that have come through the queue. */
    private Bounds heard = Bounds.NOTHING;

    /** {@code mustStop} is polled often, on this thread only, and must stay true once it is. */
    public Coordinator(Job job, Observer observer, BooleanSupplier mustStop) {
        this(job, observer, mustStop, Network.NONE);
    }

    /** The same for one of several machines. */
    public Coordinator(Job job, Observer observer, BooleanSupplier mustStop, Network network) {
        this(job, observer, mustStop, network, () -> 0);
    }

    /** The same with a time limit. Any thread may ask which share of it is used. */
    public Coordinator(Job job, Observer observer, BooleanSupplier mustStop, Network network, DoubleSupplier timeUsed) {
        this.network = network;
        this.job = job;
        this.observer = observer;
        this.mustStop = mustStop;
        pool = new WorkerPool(job, shared, network, timeUsed);
    }

    /**
     * Returns when the job is settled or must stop, with all its threads ended.
     *
     * @throws IllegalStateException if every worker failed before there was any answer
     */
    public Report run() {
        if (!network.isHelping()) {
            playOpening();
        }
        Runtime runtime = Runtime.getRuntime();
        Resources resources = Resources.of(job, runtime.maxMemory(), runtime.availableProcessors());
        boolean searches = job.method() != Job.Method.CONSTRUCTION && !isOver();
        return finish(resources, searches ? SubsolverFactory.roles(job) : List.of());
    }

    void playOpening() {
        Budget budget = new Budget(spent -> mustStop.getAsBoolean());
        budget.grant(Long.MAX_VALUE);
        new Opening(job, shared, budget).play();
        openingEffort = new Report.Effort("opening", System.nanoTime() - startNanos, budget.spent(), 0, 0);
    }

    /** The run after its opening. Without roles, no worker starts. */
    Report finish(Resources resources, List<Role> roles) {
        try {
            if (!roles.isEmpty()) {
                launch(resources, roles);
            }
            // The workers of a repeatable run end their turns, so that their counted work repeats too.
            while (pool.isWorking() && !(job.workLimit() > 0 ? mustStop.getAsBoolean() : isOver())) {
                network.poll();
                listen();
                LockSupport.parkNanos(POLL_NANOS);
            }
        } finally {
            pool.dismiss();
        }
        listen();
        Bounds known = shared.bounds();
        if (pool.hasCollapsed() && known.coloring().isEmpty() && !job.goal().isSettled(known)) {
            throw new IllegalStateException(String.join("; ", warnings));
        }
        return new Report(known, history, pool.logs(), warnings);
    }

    private boolean isOver() {
        return mustStop.getAsBoolean() || job.goal().isSettled(shared.bounds());
    }

    private void launch(Resources resources, List<Role> roles) {
        if (resources.workers() < job.threads()) {
            warn("memory holds only " + resources.workers() + " of the " + job.threads()
                    + " workers; a larger heap (-Xmx) would run more");
        }
        pool.launch(resources, roles, openingEffort);
    }

    private void listen() {
        int events = history.size();
        for (Finding finding = shared.nextFinding(); finding != null; finding = shared.nextFinding()) {
            record(finding);
        }
        if (history.size() > events) {
            observer.improved(heard);
        }
        for (String warning = pool.nextWarning(); warning != null; warning = pool.nextWarning()) {
            warn(warning);
        }
    }

    private void record(Finding finding) {
        Bounds before = heard;
        heard = heard.with(finding);
        int bound = heard.refuted().lowerBound();
        Score least = heard.objectiveBound().least();
        if (heard.isBetterThan(before)
                || before.objectiveBound().least().isBelow(least)
                || bound > before.refuted().lowerBound()) {
            long previous =
                    history.isEmpty() ? 0 : history.get(history.size() - 1).nanos();
            long nanos = Math.max(previous, finding.nanos() - startNanos);
            history.add(new Report.Event(nanos, heard.score(), bound, least, finding.method()));
        }
    }

    private void warn(String warning) {
        warnings.add(warning);
        observer.warned(warning);
    }
}
