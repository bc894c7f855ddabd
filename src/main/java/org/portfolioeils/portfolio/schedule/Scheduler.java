package org.portfolioeils.portfolio.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.portfolioeils.portfolio.sharing.Bounds;
import org.portfolioeils.portfolio.sharing.Finding;
import org.portfolioeils.team.Shared;
import org.portfolioeils.team.Team;
import org.portfolioeils.work.Budget;
import org.portfolioeils.work.FairQueue;
import org.portfolioeils.work.Rng;

/**
 * Divides the whole team's turns among the roles, by weighted fair queueing. Subsolvers belong to no thread: a worker
 * takes the first idle one of the role that is due. So a role with a share s of N workers runs about s N subsolvers,
 * workers move to what is winning without any search being lost, and one worker alone runs them all.
 *
 * <p>A role weighs more if it made the improvements that were hard to make, and less if another comes closer at the
 * same k. No weight falls to zero. Any worker may call this, and none waits.
 */
public final class Scheduler {
    /** A role with all the credit weighs this many times more than one without. */
    private static final double CREDIT_BONUS = 3;

    /** With each improvement, the credit for the earlier ones shrinks to this share. */
    private static final double CREDIT_DECAY = 0.7;

    /** Credit fades against this share of the work since the last improvement, when its earner stops delivering. */
    private static final double DOUBT = 0.5;

    /** The least that is left of a role's weight for falling short. */
    private static final double MIN_CLOSENESS = 0.08;

    /** Added to shortfalls before they are compared, since the last few vertices are mostly luck. */
    private static final double SHORTFALL_SLACK = 2;

    /** A worker stays with its role, and so with what its caches hold, until that is ahead by so many turns of each. */
    private static final double STAY = 8;

    /** Nearly every turn is overdrawn by a step. Less than this share of it is not worth an update. */
    private static final double PETTY = 0.02;

    /**
     * A subsolver in the hands of one worker.
     *
     * @param subsolver what to run
     * @param role the index of its role
     * @param share that role's part of all turns
     * @param ticks the work that the role has paid for
     */
    public record Turn(Subsolver subsolver, int role, double share, long ticks) {}

    /** Nothing in it is written after it is shared. */
    private static final class State {
        final Bounds known;
        final FairQueue queue;
        final double[] credits;
        final long ticksSinceImprovement;

        State(Bounds known, FairQueue queue, double[] credits, long ticksSinceImprovement) {
            this.known = known;
            this.queue = queue;
            this.credits = credits;
            this.ticksSinceImprovement = ticksSinceImprovement;
        }

        State charged(FairQueue next, long ticks) {
            return new State(known, next, credits, ticksSinceImprovement + ticks);
        }
    }

    private final SubsolverPool[] pools;
    private final Shared<State> state;
    private final int workers;
    private volatile double @Nullable [] quota;

    /** Subsolvers are made as they are needed. */
    public Scheduler(List<Role> roles, Team team) {
        workers = team.size();
        pools = new SubsolverPool[roles.size()];
        for (int i = 0; i < pools.length; i++) {
            pools[i] = new SubsolverPool(roles.get(i), team);
        }
        state = new Shared<>(new State(Bounds.NOTHING, new FairQueue(pools.length), new double[pools.length], 0));
    }

    /**
     * The turn that is due, or null if no role has anything to do. A new subsolver draws its seed from the rng.
     *
     * @param last the worker's turn before, if it had any
     */
    public @Nullable Turn take(Bounds known, long ticks, @Nullable Turn last, Rng rng, Budget budget) {
        State before = state.get(budget);
        for (; known.isNewerThan(before.known); before = state.get(budget)) {
            hear(before, known, budget);
        }
        // The shares take a look at every subsolver, which is too long for others to stay out of the update.
        double[] shares = localShares(before);
        while (true) {
            before = state.get(budget);
            int due = before.queue.next(shares);
            if (due == FairQueue.NOBODY) {
                return null;
            }
            boolean stays = last != null
                    && shares[last.role()] > 0
                    && before.queue.lead(last.role(), due) < STAY * ticks * workers;
            int role = last != null && stays ? last.role() : due;
            // Paid in advance, or all workers that ask at once would get the same role.
            FairQueue next = role == due
                    ? before.queue.served(role, ticks, shares[role])
                    : before.queue.delayed(role, ticks, shares[role]);
            if (state.replace(before, before.charged(next, ticks), budget)) {
                // The ranks that the role's share keeps busy anyway need not change hands.
                int rank = last != null && stays ? last.subsolver().rank() : 0;
                Subsolver subsolver =
                        pools[role].take(rank + 1 <= shares[role] * workers ? rank : 0, known, rng, budget);
                return new Turn(subsolver, role, shares[role], ticks);
            }
        }
    }

    /** Ends a turn that took so many ticks. Returns whether the bounds have overtaken the subsolver's attempt. */
    public boolean giveBack(Turn turn, long ticks, Bounds known, Budget budget) {
        pools[turn.role()].charge(ticks);
        long overdraft = ticks - turn.ticks();
        // A role that found a coloring goes on at once. One that had to wait gets nothing back, or it would spin.
        if (overdraft > PETTY * turn.ticks() || turn.subsolver().hasJustFound()) {
            state.update(
                    now -> now.charged(now.queue.delayed(turn.role(), overdraft, turn.share()), overdraft), budget);
        }
        return pools[turn.role()].giveBack(turn.subsolver(), known, budget);
    }

    /** Ends a turn in which the subsolver threw, and gives its role no other. */
    public void retire(Turn turn, Throwable failure) {
        pools[turn.role()].retire(turn.subsolver(), failure);
    }

    /** Whether every role has failed. */
    public boolean hasCollapsed() {
        return Arrays.stream(pools).allMatch(SubsolverPool::isRetired);
    }

    /** How each role is doing on this machine. */
    public List<Standing> standings() {
        List<Standing> standings = new ArrayList<>(pools.length);
        for (SubsolverPool pool : pools) {
            standings.add(pool.standing());
        }
        return standings;
    }

    /** Each role's part of all turns, given how it is doing on all machines. */
    public double[] shares(List<Standing> standings, Budget budget) {
        return shares(state.get(budget), standings);
    }

    /** Weighs the roles on this machine, as one of several. Null, or no role with anything to do, lets it choose. */
    public void assign(double @Nullable [] weights) {
        quota = weights;
    }

    /** Credits the role behind an improvement with the work that it took, and passes the news to idle subsolvers. */
    private void hear(State before, Bounds known, Budget budget) {
        Finding.Improvement best = known.best();
        boolean improved = known.isBetterThan(before.known);
        double[] credits = before.credits.clone();
        for (int i = 0; best != null && improved && i < credits.length; i++) {
            boolean earner = pools[i].role().name().equals(best.method());
            credits[i] = CREDIT_DECAY * credits[i] + (earner ? before.ticksSinceImprovement : 0);
        }
        State after = new State(known, before.queue, credits, improved ? 0 : before.ticksSinceImprovement);
        if (state.replace(before, after, budget)) {
            for (SubsolverPool pool : pools) {
                pool.updateIdle(known, budget);
            }
        }
    }

    private double[] localShares(State now) {
        double[] own = shares(now, standings());
        double[] assigned = quota;
        if (assigned == null) {
            return own;
        }
        double[] shares = new double[own.length];
        Arrays.setAll(shares, i -> own[i] > 0 ? assigned[i] : 0);
        return normalize(shares) ? shares : own;
    }

    private double[] shares(State now, List<Standing> standings) {
        double allCredit = 1 + DOUBT * now.ticksSinceImprovement;
        int closest = Integer.MAX_VALUE;
        for (int i = 0; i < pools.length; i++) {
            allCredit += now.credits[i];
            closest = Math.min(closest, standings.get(i).shortfall());
        }
        double[] shares = new double[pools.length];
        for (int i = 0; i < pools.length; i++) {
            double bonus = 1 + CREDIT_BONUS * now.credits[i] / allCredit;
            shares[i] = standings.get(i).claim()
                    * bonus
                    * closeness(standings.get(i).shortfall(), closest);
        }
        normalize(shares);
        return shares;
    }

    /** Scales the weights to a sum of 1. Returns whether any is positive. */
    private static boolean normalize(double[] weights) {
        double total = 0;
        for (double weight : weights) {
            total += weight;
        }
        for (int i = 0; i < weights.length && total > 0; i++) {
            weights[i] /= total;
        }
        return total > 0;
    }

    private static double closeness(int shortfall, int closest) {
        if (shortfall == Integer.MAX_VALUE) {
            return 1;
        }
        double ratio = (closest + SHORTFALL_SLACK) / (shortfall + SHORTFALL_SLACK);
        return Math.max(MIN_CLOSENESS, ratio * ratio);
    }
}
