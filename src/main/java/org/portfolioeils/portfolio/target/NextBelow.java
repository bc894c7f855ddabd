package org.portfolioeils.portfolio.target;

import org.jspecify.annotations.Nullable;
import org.portfolioeils.model.Assignment;
import org.portfolioeils.portfolio.sharing.Bounds;
import org.portfolioeils.portfolio.sharing.Goal;
import org.portfolioeils.search.construct.Repair;
import org.portfolioeils.work.Budget;
import org.portfolioeils.work.Ticks;

/**
 * The rule: one color fewer than the best, starting from the best coloring. While success is cheap it strides. Restarts
 * follow the sequence of Luby, Sinclair and Zuckerman (1993), and every other one is from scratch.
 */
public final class NextBelow implements TargetPolicy {
    /**
     * A success is cheap if it took no more than so many passes over the graph: about twice what it takes to set up.
     */
    private static final int CHEAP_SWEEPS = 4;

    /** A stride is given up after so many times that. Its work is then lost, so it shrinks long before. */
    private static final int STRIDE_PATIENCE = 8;

    /** A stride leaves out at most one color in this many. */
    private static final int LONGEST_STRIDE = 16;

    private final Goal goal;
    private final long unit;
    private final @Nullable Assignment userStart;
    private final long cheap;
    private int stride = 1;
    private boolean strides;
    private int failures;

    /** The shortest attempt gets {@code unit} ticks. The user's start serves while there is no best coloring. */
    public NextBelow(Goal goal, long unit, @Nullable Assignment userStart) {
        this.goal = goal;
        this.unit = unit;
        cheap = CHEAP_SWEEPS * Ticks.sweep(goal.problem().graph());
        this.userStart = userStart;
    }

    /** 1, 1, 2, 1, 1, 2, 4, 1, ... from index 0. */
    public static int luby(int index) {
        int i = index + 1;
        while (Integer.bitCount(i + 1) != 1) {
            i -= Integer.highestOneBit(i) - 1;
        }
        return (i + 1) / 2;
    }

    @Override
    public double promise(Bounds known) {
        return 1;
    }

    @Override
    public Attempt next(Bounds known, Budget budget) {
        Assignment from = failures % 2 == 0 ? known.coloring().orElse(null) : null;
        if (failures % 2 == 0 && from == null && userStart != null) {
            from = Repair.withoutConflicts(goal.problem(), userStart);
        }
        int highest = goal.highest(known);
        stride = Math.max(1, Math.min(stride, Math.min(highest / LONGEST_STRIDE, (highest - goal.lowest(known)) / 2)));
        int k = goal.problem().hasCosts() ? highest : known.refuted().nextOpen(highest + 1 - stride);
        strides = k < highest;
        return new Attempt(k, strides ? STRIDE_PATIENCE * cheap : unit * luby(failures), from);
    }

    @Override
    public void succeeded(long ticks) {
        stride = ticks <= cheap ? 2 * stride : (int) (stride * cheap / (2 * ticks));
        failures = 0;
    }

    @Override
    public void failed(@Nullable Assignment candidate) {
        failures += strides ? 0 : 1;
        stride /= 2;
    }
}
