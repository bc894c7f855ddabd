package org.portfolioeils.portfolio;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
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
        void improved(Knowledge known);

        /** Something went wrong that does not end the run. */
        void warned(String warning);
    }

    private final Job job;
    private final Observer observer;
    private final BooleanSupplier mustStop;
    private final long startNanos = System.nanoTime();
    private final Hub hub = new Hub(Knowledge.NOTHING);
    private final Crew crew = new Crew(hub);
    private final List<Report.Event> history = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    /** The sum of the findings that have come through the queue. */
    private Knowledge heard = Knowledge.NOTHING;

    /** {@code mustStop} is polled often, on this thread only, and must stay true once it is. */
    public Coordinator(Job job, Observer observer, BooleanSupplier mustStop) {
        this.job = job;
        this.observer = observer;
        this.mustStop = mustStop;
    }

    /**
     * Returns when the job is settled or must stop, with all its threads ended.
     *
     * @throws IllegalStateException if every worker failed before there was any answer
     */
    public Report run() {
        Opening opening = playOpening();
        return finish(Runtime.getRuntime().maxMemory(), seat -> Roster.schedule(job, seat, opening.userStart()));
    }

    Opening playOpening() {
        Budget budget = new Budget(mustStop);
        budget.grant(Long.MAX_VALUE);
        Opening opening = new Opening(job, hub, budget);
        opening.play();
        return opening;
    }

    /** The run after its opening, with a heap of this many bytes and these lanes. */
    Report finish(long heap, Function<Seat, Scheduler> roster) {
        try {
            if (job.method() != Job.Method.CONSTRUCTION && !isOver()) {
                crew.launch(job, arrangeSeats(heap), roster);
            }
            while (crew.isWorking() && !isOver()) {
                listen();
                LockSupport.parkNanos(POLL_NANOS);
            }
        } finally {
            crew.dismiss();
        }
        listen();
        Knowledge known = hub.knowledge();
        if (crew.hasCollapsed() && known.coloring().isEmpty() && !job.goal().isSettled(known)) {
            throw new IllegalStateException(String.join("; ", warnings));
        }
        return new Report(known, history, crew.logs(), warnings);
    }

    private boolean isOver() {
        return mustStop.getAsBoolean() || job.goal().isSettled(hub.knowledge());
    }

    private List<Seat> arrangeSeats(long heap) {
        List<Seat> seats = Seat.arrange(job, heap);
        if (seats.size() < job.threads()) {
            warn("memory holds only " + seats.size() + " of the " + job.threads()
                    + " workers; a larger heap (-Xmx) would run more");
        }
        return seats;
    }

    private void listen() {
        int events = history.size();
        for (Finding finding = hub.relayNext(); finding != null; finding = hub.relayNext()) {
            record(finding);
        }
        if (history.size() > events) {
            observer.improved(heard);
        }
        for (String failure = crew.nextFailure(); failure != null; failure = crew.nextFailure()) {
            warn(failure);
        }
    }

    private void record(Finding finding) {
        Knowledge before = heard;
        heard = heard.with(finding);
        int bound = heard.refuted().lowerBound();
        if (heard.colors() < before.colors() || bound > before.refuted().lowerBound()) {
            long previous =
                    history.isEmpty() ? 0 : history.get(history.size() - 1).nanos();
            long nanos = Math.max(previous, finding.nanos() - startNanos);
            history.add(new Report.Event(nanos, heard.colors(), bound, finding.method()));
        }
    }

    private void warn(String warning) {
        warnings.add(warning);
        observer.warned(warning);
    }
}
