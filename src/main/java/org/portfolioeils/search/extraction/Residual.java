package org.portfolioeils.search.extraction;

import static org.portfolioeils.model.Assignment.NONE;
import static org.portfolioeils.sets.HeavySetSearch.UNIT;

import java.util.Arrays;
import org.portfolioeils.graph.Bits;
import org.portfolioeils.graph.Graph;
import org.portfolioeils.sets.HeavySetSearch;
import org.portfolioeils.work.Rng;
import org.portfolioeils.work.Ticks;

/**
 * The graph that an extraction has left, with what each vertex is worth to the next class. High degrees are worth
 * more, since their removal leaves a sparser graph. Nothing in it is written after it is shared.
 */
final class Residual {
    /** Taking out one more vertex helps as much as taking out this many more edges for each vertex that is left. */
    private static final double EDGES_PER_VERTEX = 0.15;

    /** Among fewer vertices than this, degrees say little. */
    private static final int SMALL = 10;

    /** A search that finds the heaviest set every time would otherwise build the same coloring again and again. */
    private static final int BLUR = UNIT / 25;

    private final long[][] rows;
    private final long[] vertices;
    private final int[] weights;

    /** The seed blurs the weights. */
    Residual(Graph graph, int[] colors, long seed) {
        int n = colors.length;
        rows = new long[n][];
        vertices = new long[Bits.words(n)];
        weights = new int[n];
        for (int v = 0; v < n; v++) {
            if (colors[v] == NONE) {
                rows[v] = graph.row(v);
                Bits.add(vertices, v);
            }
        }
        int[] left = Bits.toArray(vertices);
        double meanDegree = 0;
        for (int v : left) {
            weights[v] = Bits.countCommon(rows[v], vertices);
            meanDegree += weights[v] / (double) left.length;
        }
        double edgesPerVertex = EDGES_PER_VERTEX * (left.length + SMALL);
        for (int v : left) {
            int bonus = (int) (UNIT * (weights[v] - meanDegree) / edgesPerVertex) + (int) (Rng.derive(seed, v) % BLUR);
            weights[v] = UNIT + Math.max(-UNIT / 2, Math.min(UNIT, bonus));
        }
    }

    /** The cost of making one, and a search on it. */
    static long ticks(Graph graph) {
        return Ticks.pass(graph.size()) + (long) graph.size() * Bits.words(graph.size());
    }

    /** Adds a colored vertex. Its class gives one vertex at a time, so its classmates count as neighbors. */
    void addDonor(int v, long[] row, long[] classmates, int weight) {
        rows[v] = new long[row.length];
        Arrays.setAll(rows[v], w -> row[w] | classmates[w]);
        Bits.remove(rows[v], v);
        Bits.add(vertices, v);
        weights[v] = weight;
    }

    int weigh(int[] set) {
        int weight = 0;
        for (int v : set) {
            weight += weights[v];
        }
        return weight;
    }

    boolean holds(int[] set) {
        for (int v : set) {
            if (!Bits.contains(vertices, v)) {
                return false;
            }
        }
        return true;
    }

    HeavySetSearch search(int minSize, int maxSize, Rng rng) {
        return new HeavySetSearch(rows, vertices, weights, minSize, maxSize, rng);
    }
}
