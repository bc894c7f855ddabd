package org.portfolioeils.portfolio;

import org.jspecify.annotations.Nullable;
import org.portfolioeils.graph.Snapshot;
import org.portfolioeils.work.Budget;

/** A rule for the k that a {@link SearchLane} tries next. It belongs to one lane. */
interface Aim {
    /**
     * One attempt.
     *
     * @param k the number of colors
     * @param ticks the work after which it counts as stagnant
     * @param from the coloring to adapt as its start, or null to start blank
     */
    record Attempt(int k, long ticks, @Nullable Snapshot from) {
        /** In place of a number of ticks: exactly one round of the strategy, however long that takes. */
        static final long ONE_ROUND = 0;
    }

    /** How its chances in this state compare with the usual, which is 1. Zero if it has nothing to propose. */
    double promise(Knowledge known);

    /** The next attempt, or null if it needs more work to choose one. Called only when it has promise. */
    @Nullable
    Attempt next(Knowledge known, Budget budget);

    /** Hears that its last attempt succeeded, or was overtaken. */
    default void succeeded() {}

    /** Hears that its last attempt stagnated, with its last candidate if it finished a round. */
    default void failed(@Nullable Snapshot candidate) {}
}
