package org.portfolioeils.portfolio;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.portfolioeils.work.Budget;

/**
 * Gives its lanes turns until the run is settled or stopped. It runs on one thread, and what it has measured may be
 * read once that thread has ended.
 */
final class Worker {
    /** Long enough to make up for refilling the caches. News does not wait for the end of a turn. */
    private static final long TURN = 3_000_000;

    /** The first turns are short, so that on an easy graph no lane holds up the one that settles it. */
    private static final long FIRST_TURN = 100_000;

    private final Goal goal;
    private final Seat seat;
    private final Exchange exchange;
    private final Map<String, Report.Effort> efforts = new LinkedHashMap<>();
    private final List<Long> retargetingNanos = new ArrayList<>();

    Worker(Goal goal, Seat seat, Exchange exchange) {
        this.goal = goal;
        this.seat = seat;
        this.exchange = exchange;
    }

    /** Only this call holds the lanes, so their memory is free as soon as it ends, even by running out of memory. */
    void run(Scheduler scheduler) {
        Budget budget = new Budget(exchange::isInterrupting);
        Publisher publisher = new Publisher(goal, seat.index(), budget, exchange::publish);
        Knowledge known = Knowledge.NOTHING;
        for (long allowed = exchange.nextTurn(0); allowed > 0; allowed = exchange.nextTurn(budget.spent())) {
            Knowledge latest = exchange.receive();
            if (latest != known) {
                retarget(scheduler, known, latest);
                known = latest;
            }
            Lane lane = goal.isSettled(known) ? null : scheduler.next(known);
            if (lane == null) {
                return;
            }
            budget.grant(Math.min(allowed, Math.min(TURN, FIRST_TURN + budget.spent() / 16)));
            scheduler.charge(takeTurn(lane, known, budget, publisher));
        }
    }

    Report.WorkerLog log() {
        return new Report.WorkerLog(seat, List.copyOf(efforts.values()), retargetingNanos);
    }

    private void retarget(Scheduler scheduler, Knowledge before, Knowledge latest) {
        boolean dropped = false;
        for (Lane lane : scheduler.lanes()) {
            dropped |= lane.update(latest);
        }
        Finding.Improvement best = latest.best();
        if (best != null && latest.colors() < before.colors()) {
            scheduler.reward(best.method());
            if (dropped && best.worker() != seat.index()) {
                retargetingNanos.add(System.nanoTime() - best.nanos());
            }
        }
    }

    /** Returns the ticks that the turn took. */
    private long takeTurn(Lane lane, Knowledge known, Budget budget, Publisher publisher) {
        long startNanos = System.nanoTime();
        long startTicks = budget.spent();
        long startSteps = lane.steps();
        int startPublished = publisher.published();
        lane.work(known, budget, publisher);
        // Even an empty turn costs something, so that counted work always runs out.
        budget.spend(1_000);
        Report.Effort turn = new Report.Effort(
                lane.name(),
                System.nanoTime() - startNanos,
                budget.spent() - startTicks,
                lane.steps() - startSteps,
                publisher.published() - startPublished);
        Report.Effort earlier = efforts.get(lane.name());
        efforts.put(lane.name(), earlier == null ? turn : earlier.plus(turn));
        return turn.ticks();
    }
}
