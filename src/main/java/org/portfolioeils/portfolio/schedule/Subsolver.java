package org.portfolioeils.portfolio.schedule;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.portfolioeils.model.Assignment;
import org.portfolioeils.portfolio.sharing.Bounds;
import org.portfolioeils.portfolio.sharing.Goal;
import org.portfolioeils.portfolio.target.TargetPolicy;
import org.portfolioeils.proof.Findings;
import org.portfolioeils.search.IteratedLocalSearch;
import org.portfolioeils.search.SearchContext;
import org.portfolioeils.search.Strategy;
import org.portfolioeils.search.Target;
import org.portfolioeils.search.Task;
import org.portfolioeils.team.Team;
import org.portfolioeils.work.Budget;
import org.portfolioeils.work.Rng;
import org.portfolioeils.work.Ticks;

/**
 * One search in a {@link Role}: attempt after attempt, each an iterated local search until it stagnates. It moves
 * between workers, but only one has it at a time.
 */
public final class Subsolver {
    /** After so many proposals in a row that do not suit the strategy, it rests until the best k changes. */
    private static final int MAX_REFUSALS = 8;

    /** A lift may take half of what the search for its draft did, and at least this much. */
    private static final long LIFT_TICKS = 40_000_000;

    /** The least that is left of its claim for colorings that could not be lifted, or did not help. */
    private static final double LEAST_FIDELITY = 0.02;

    private final Role role;
    private final int rank;
    private final Aim aim;
    private final Goal goal;
    private final Strategy strategy;
    private final TargetPolicy policy;
    private final SearchContext context;
    private @Nullable Running running;
    private int refusals;
    private int colorsSeen;
    private int fewestLeftBelowBest = Integer.MAX_VALUE;
    private int nearestMiss = Integer.MAX_VALUE;
    private int letdowns;
    private boolean justFound;

    Subsolver(Role role, int rank, Team team, Rng rng) {
        this.role = role;
        this.rank = rank;
        aim = role.aim();
        goal = aim.goal();
        strategy = role.strategy();
        context = new SearchContext(rng, 0, team);
        policy = role.policies().apply(context);
    }

    /** The name of its role. */
    public String name() {
        return role.name();
    }

    /** Search steps so far. */
    public long steps() {
        return context.steps();
    }

    /** Takes a turn with the worker's perturbation strength. It returns early after a find. */
    public void work(Bounds latest, double strength, Budget budget, Findings findings) {
        Bounds known = aim.sees(latest);
        context.want(goal.highest(known), goal.isExact());
        context.setBest(latest.coloring().orElse(null), latest.score());
        context.setStrength(strength);
        justFound = false;
        while (!justFound && claim(latest) > 0 && !budget.isExhausted()) {
            if (running == null) {
                running = begin(known, budget);
            } else if (running.lift == null) {
                justFound = advance(running, known, budget, findings);
            } else {
                justFound = lift(running, running.lift, budget, findings);
            }
        }
    }

    int rank() {
        return rank;
    }

    boolean hasJustFound() {
        return justFound;
    }

    /** Its claim on the time by its kind; 0 when it has nothing to do. */
    double claim(Bounds latest) {
        Bounds known = aim.sees(latest);
        if (goal.lowest(known) > goal.highest(known)) {
            return 0;
        }
        double promise = refusals < MAX_REFUSALS ? policy.promise(known) : 0;
        double fidelity = Math.max(LEAST_FIDELITY, 1 / (1.0 + letdowns));
        return role.prior() * fidelity * (promise == 0 && running != null ? 1 : promise);
    }

    /** The fewest vertices that it has left uncolored just below the best k; the largest int if it aims elsewhere. */
    int shortfall() {
        boolean below = running != null && running.target.k() == colorsSeen;
        return below ? Math.min(fewestLeftBelowBest, context.fewestLeft()) : fewestLeftBelowBest;
    }

    /** Drops an attempt that the news has overtaken. Returns whether there was one. */
    boolean update(Bounds latest, Budget budget) {
        Bounds known = aim.sees(latest);
        if (goal.highest(known) != colorsSeen) {
            colorsSeen = goal.highest(known);
            refusals = 0;
            letdowns /= 2;
            fewestLeftBelowBest = Integer.MAX_VALUE;
        }
        Running attempt = running;
        if (attempt == null
                || (goal.wants(attempt.target.k(), known) && !known.refuted().contains(attempt.target.k()))) {
            return false;
        }
        end(attempt, budget);
        policy.succeeded(attempt.spent);
        return true;
    }

    private @Nullable Running begin(Bounds known, Budget budget) {
        TargetPolicy.Attempt attempt = policy.next(known, budget);
        if (attempt == null) {
            return null;
        }
        Target target = Target.of(goal.problem(), attempt.k(), context.rng()).orElse(null);
        if (target == null
                || !strategy.suits(target, context, budget)
                || !context.team().canHold(strategy.bytes(target), strategy.name())) {
            refusals++;
            policy.failed(null);
            return null;
        }
        // The first subsolver of a role always runs. Others need memory to spare.
        long reserved = rank == 0 ? 0 : strategy.bytes(target);
        if (reserved > 0 && !context.team().reserve(reserved, budget)) {
            budget.endSlice();
            return null;
        }
        refusals = 0;
        context.forgetProgress();
        budget.spend(Ticks.pass(target.graph().size()));
        Assignment start = attempt.from() == null ? target.blank() : target.adapt(attempt.from(), context.rng());
        IteratedLocalSearch search = new IteratedLocalSearch(strategy.recipe(target, context), start);
        boolean mayStopMidRound = strategy.mayStopMidRound() && attempt.ticks() != TargetPolicy.Attempt.ONE_ROUND;
        return new Running(target, search, attempt.ticks(), mayStopMidRound, reserved);
    }

    /** Goes on to the end of the round or of the turn. Returns whether it found a coloring. */
    private boolean advance(Running attempt, Bounds known, Budget budget, Findings findings) {
        long before = budget.spent();
        Assignment candidate = attempt.search.advance(budget);
        attempt.ticksLeft -= budget.spent() - before;
        attempt.spent += budget.spent() - before;

        if (candidate != null) {
            attempt.candidate = candidate;
            int left = candidate.uncoloredCount();
            boolean wanted = goal.wants(candidate.colorCount(), known);
            if (wanted && (left == 0 ? aim.lifts() : aim.takesNearMisses() && 2L * left < nearestMiss)) {
                nearestMiss = left;
                long ticks = Math.max(LIFT_TICKS, left == 0 ? attempt.spent / 2 : 0);
                attempt.lift = aim.lift(candidate, goal.highest(known), ticks, context);
                return false;
            }
            if (wanted && left == 0) {
                findings.found(candidate, name());
                // If k is fixed and something else is minimized, the attempt goes on, and has not stagnated.
                attempt.ticksLeft = attempt.ticks;
                return true;
            }
        }
        boolean stagnant = attempt.ticksLeft <= 0 && (candidate != null || attempt.mayStopMidRound);
        if (stagnant || (candidate != null && !strategy.suits(attempt.target, context, budget))) {
            end(attempt, budget);
            policy.failed(attempt.candidate);
            letdowns += aim.takesNearMisses() ? 1 : 0;
        }
        return false;
    }

    /** Goes on with the lift of a candidate. Returns whether that gave a coloring. */
    private boolean lift(Running attempt, Task lift, Budget budget, Findings findings) {
        Assignment lifted = lift.advance(budget);
        if (lifted == null) {
            return false;
        }
        attempt.lift = null;
        Assignment draft = Objects.requireNonNull(attempt.candidate);
        if (lifted.uncoloredCount() == 0) {
            findings.found(lifted, name());
        }
        // A near miss is searched on. After a complete coloring, only a new start can bring another.
        if (draft.uncoloredCount() == 0
                && (lifted.uncoloredCount() > 0 || lifted.colorCount() > draft.colorCount() || goal.isExact())) {
            end(attempt, budget);
            policy.failed(draft);
            letdowns++;
        }
        return lifted.uncoloredCount() == 0;
    }

    private void end(Running attempt, Budget budget) {
        fewestLeftBelowBest = shortfall();
        running = null;
        if (attempt.reserved > 0) {
            context.team().release(attempt.reserved, budget);
        }
    }

    private static final class Running {
        final Target target;
        final IteratedLocalSearch search;
        final boolean mayStopMidRound;
        final long reserved;
        final long ticks;
        long ticksLeft;
        long spent;

        @Nullable
        Task lift;

        @Nullable
        Assignment candidate;

        Running(Target target, IteratedLocalSearch search, long ticks, boolean mayStopMidRound, long reserved) {
            this.target = target;
            this.search = search;
            this.mayStopMidRound = mayStopMidRound;
            this.reserved = reserved;
            this.ticks = ticks;
            ticksLeft = ticks;
        }
    }
}
