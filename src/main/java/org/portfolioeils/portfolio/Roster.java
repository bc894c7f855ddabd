package org.portfolioeils.portfolio;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.portfolioeils.graph.Graph;
import org.portfolioeils.graph.Snapshot;
import org.portfolioeils.proof.Prover;
import org.portfolioeils.search.Context;
import org.portfolioeils.search.CrossoverStrategy;
import org.portfolioeils.search.EvictionStrategy;
import org.portfolioeils.search.PackingStrategy;
import org.portfolioeils.search.PeelingStrategy;
import org.portfolioeils.search.Strategy;
import org.portfolioeils.search.TabuStrategy;
import org.portfolioeils.search.Ticks;
import org.portfolioeils.search.paper.EilsStrategy;
import org.portfolioeils.work.Rng;

/**
 * The lanes of one worker. A new strategy takes one line here: its aim, with the work that a first attempt gets, and
 * its claim on the time before anything is known of its success.
 */
final class Roster {
    private static final long MILLISECOND = 1_000_000;

    /** Below this density hot eviction wins most often, although it is slow to come close. */
    private static final double SPARSE = 0.2;

    private final Job job;
    private final Seat seat;
    private final Rng rng;
    private final @Nullable Snapshot userStart;
    private final List<SearchLane> lanes = new ArrayList<>();

    private Roster(Job job, Seat seat, @Nullable Snapshot userStart) {
        this.job = job;
        this.seat = seat;
        this.userStart = userStart;
        rng = new Rng(seat.seed());
    }

    /** {@code userStart} must be free of conflicts. */
    static Scheduler schedule(Job job, Seat seat, @Nullable Snapshot userStart) {
        Roster roster = new Roster(job, seat, userStart);
        return job.method() == Job.Method.PORTFOLIO ? roster.portfolio() : roster.paper();
    }

    private Scheduler portfolio() {
        Goal goal = job.goal();
        add(EvictionStrategy.cold(), "", nextBelow(400), 0.6);
        add(EvictionStrategy.hot(), "", nextBelow(5000), job.problem().graph().density() < SPARSE ? 4 : 0.5);
        add(new TabuStrategy(), "", nextBelow(1000), 1);
        add(new PeelingStrategy(), "", nextBelow(2000), 1);
        add(new CrossoverStrategy(), "", nextBelow(6000), 5);
        add(new PackingStrategy(), "", new PackingAim(goal, patience(2000), rng), 0.5);
        add(EvictionStrategy.cold(), "-leap", new Leap(goal, patience(20), rng), 0.15);
        add(new TabuStrategy(), "-leap", new Leap(goal, patience(60), rng), 0.25);
        add(new TabuStrategy(), "-planted", new PlantedLeap(goal, rng), 0.5);
        Prover prover = Prover.forWorker(job.problem(), job.seed(), seat.index(), seat.workers(), seat.memory() / 4);
        return new Scheduler(lanes, new ProofLane(goal, prover));
    }

    private Scheduler paper() {
        add(new EilsStrategy(job.problem().isPlain() ? "ils" : "eils"), "", nextBelow(1000), 1);
        return new Scheduler(lanes, new ProofLane(job.goal(), Prover.cliqueOnly(job.problem(), seat.seed())));
    }

    private void add(Strategy strategy, String suffix, Aim aim, double prior) {
        Context context = new Context(new Rng(rng.nextLong()), seat.strength(), seat.memory() / 4);
        lanes.add(new SearchLane(strategy.name() + suffix, job.goal(), strategy, aim, context, prior));
    }

    private Aim nextBelow(int milliseconds) {
        return new NextBelow(job.goal(), patience(milliseconds), userStart);
    }

    /** About so many milliseconds of work, or on a huge graph as many passes over it as a large one would get. */
    private long patience(int milliseconds) {
        Graph graph = job.problem().graph();
        return milliseconds * Math.max(MILLISECOND, graph.hasRows() ? 0 : Ticks.sweep(graph) / 2);
    }
}
