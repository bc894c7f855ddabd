package org.portfolioeils.portfolio;

import org.jspecify.annotations.Nullable;
import org.portfolioeils.graph.Graph;
import org.portfolioeils.graph.Snapshot;
import org.portfolioeils.search.LargestSet;
import org.portfolioeils.work.Budget;
import org.portfolioeils.work.Rng;

/**
 * Aims at a coloring hidden far below the best, which a descent cannot reach because the values in between are harder.
 * If the largest independent set has s vertices, it tries k = n / s. If that leaves only a few vertices, L, it keeps
 * the classes and tries k + L / s.
 */
final class PlantedLeap implements Aim {
    /** An attempt that leaves at most this share of the vertices has found the hidden classes. */
    private static final double CLOSE = 0.08;

    /** Patience grows by this factor with each failure. */
    private static final double GROWTH = 1.3;

    private final Goal goal;
    private final Graph graph;
    private final long unit;
    private final Rng rng;
    private @Nullable LargestSet probe;
    private int setSize;
    private @Nullable Snapshot close;
    private int failures;

    /** The first attempt gets {@code unit} ticks. */
    PlantedLeap(Goal goal, long unit, Rng rng) {
        this.goal = goal;
        this.unit = unit;
        this.rng = rng;
        graph = goal.problem().graph();
    }

    @Override
    public boolean applies(Knowledge known) {
        int highest = goal.highest(known);
        if (goal.lowest(known) >= highest - 1) {
            return false;
        }
        return setSize > 0 ? fewestClasses() < highest - 1 : probe != null || LargestSet.suits(graph, sizeAt(highest));
    }

    @Override
    public @Nullable Attempt next(Knowledge known, Budget budget) {
        if (setSize == 0) {
            if (probe == null) {
                probe = new LargestSet(graph, sizeAt(goal.highest(known)), rng);
            }
            setSize = probe.advance(budget) ? probe.size() : 0;
            return null;
        }
        long ticks = (long) (unit * StrictMath.pow(GROWTH, failures));
        // The hidden classes may be a little smaller than the largest set, so later attempts also look just above.
        int k = close != null
                ? close.colorCount() + Math.max(1, close.uncoloredCount() / setSize)
                : fewestClasses() + rng.nextInt(1 + Math.min(failures, fewestClasses() / setSize));
        return new Attempt(Math.min(goal.highest(known), known.refuted().nextOpen(k)), ticks, close);
    }

    @Override
    public void succeeded() {
        close = null;
    }

    @Override
    public void failed(@Nullable Snapshot candidate) {
        boolean closer = candidate != null
                && candidate.uncoloredCount() <= CLOSE * graph.size()
                && (close == null || candidate.uncoloredCount() < close.uncoloredCount());
        close = closer ? candidate : null;
        failures += closer ? 0 : 1;
    }

    private int fewestClasses() {
        return (graph.size() - 1) / setSize + 1;
    }

    private int sizeAt(int k) {
        return graph.size() / k;
    }
}
