package org.portfolioeils.search;

import org.portfolioeils.graph.Bits;
import org.portfolioeils.graph.Graph;
import org.portfolioeils.work.Budget;
import org.portfolioeils.work.Rng;

/**
 * Finds ever larger independent sets until one size resists. The largest hints at the classes of a planted coloring.
 */
public final class LargestSet {
    /** Enough to find a planted set among a thousand vertices. */
    private static final int STEPS_PER_SIZE = 400_000;

    private static final int STEPS_PER_LOOK = 500;

    /** Beyond this, counting up to the size takes too long. */
    private static final int MAX_SIZE = 64;

    private final Graph graph;
    private final Rng rng;
    private HeavySetSearch search;
    private int size;
    private int steps;

    /** Starts above a size that is known to exist. The graph must {@linkplain #suits suit}. */
    public LargestSet(Graph graph, int knownSize, Rng rng) {
        this.graph = graph;
        this.rng = rng;
        size = knownSize;
        search = searchAbove();
    }

    /** Whether the search can run on this graph from this size. */
    public static boolean suits(Graph graph, int knownSize) {
        return graph.hasRows() && graph.size() <= MoveList.MAX_VERTICES && knownSize < sizeLimit(graph);
    }

    /** Works for a slice. Returns whether it is done. */
    public boolean advance(Budget budget) {
        while (steps < STEPS_PER_SIZE && search.advance(steps + STEPS_PER_LOOK, budget)) {
            steps += STEPS_PER_LOOK;
            if (search.best() != null) {
                size++;
                steps = size < sizeLimit(graph) ? 0 : STEPS_PER_SIZE;
                search = searchAbove();
                budget.spend(Ticks.pass(graph.size()));
            }
        }
        return steps >= STEPS_PER_SIZE;
    }

    /** The largest size so far. */
    public int size() {
        return size;
    }

    private static int sizeLimit(Graph graph) {
        return Math.min(MAX_SIZE, graph.size() - 1);
    }

    private HeavySetSearch searchAbove() {
        return new HeavySetSearch(graph, Bits.full(graph.size()), new int[graph.size()], size + 1, rng);
    }
}
