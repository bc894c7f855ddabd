package org.portfolioeils.search.costs;

import static org.portfolioeils.model.Assignment.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.portfolioeils.graph.Graph;
import org.portfolioeils.model.CostTerm;
import org.portfolioeils.model.PairCost;
import org.portfolioeils.model.PlaceCost;
import org.portfolioeils.model.Problem;
import org.portfolioeils.search.Classes;
import org.portfolioeils.work.Budget;

/**
 * A coloring that may have conflicts, each at a fine of its own, with a table of what every vertex would pay in every
 * class: its part in a first cost of pairs and places, and its fines.
 */
final class LooseColoring {
    /** Spacing is extended to a distance of 0 by this multiple of the cost at 1, or conflicts would be a bargain. */
    private static final double CLASH = 2;

    /** A move changes the entries of so many adjacent classes in one pass over the pairs. */
    private static final int STRIP = 6;

    final Classes classes;

    private final Graph graph;
    private final int k;
    private final Budget meter;
    private final List<PairCost> pairCosts = new ArrayList<>();

    /** At vk + c, what v would pay in class c. */
    private final double[] table;

    /** Laid out as the adjacency arrays. */
    private final float[][] fines;

    /** By class, what the move at hand adds for each unit of weight. All 0 between moves. */
    private final double[] slopes;

    /** No vertex has a color yet, and no conflict a fine. */
    LooseColoring(Problem problem, int k, Budget meter) {
        this.k = k;
        this.meter = meter;
        graph = problem.graph();
        int n = graph.size();
        classes = new Classes(problem, k);
        table = new double[n * k + STRIP];
        for (CostTerm term : problem.costs().get(0).terms()) {
            if (term instanceof PlaceCost places) {
                for (int i = 0; i < n * k; i++) {
                    table[i] += (double) places.cost(i / k, i % k);
                }
            } else {
                pairCosts.add((PairCost) term);
            }
        }
        fines = new float[n][];
        Arrays.setAll(fines, v -> new float[graph.degree(v)]);
        slopes = new double[k + STRIP];
        meter.spend(table.length + 4 * graph.edgeCount());
    }

    /** Whether it knows the first cost, and needs no more than so many bytes. */
    static boolean suits(Problem problem, int k, long room) {
        long bytes = (long) Double.BYTES * problem.graph().size() * k
                + 2L * Float.BYTES * problem.graph().edgeCount();
        return bytes <= room
                && problem.costs().get(0).terms().stream()
                        .allMatch(
                                term -> term instanceof PlaceCost || (term instanceof PairCost pairs && repels(pairs)));
    }

    /** Pairs that attract would draw all vertices into one class. */
    private static boolean repels(PairCost pairs) {
        return Arrays.stream(pairs.weights()).flatMapToLong(Arrays::stream).allMatch(weight -> weight >= 0);
    }

    /**
     * What it typically costs to leave one's class for the next best: the geometric mean over the vertices that would
     * pay anything. Each counts by its stake, which is what it would pay in all classes together.
     */
    double typicalGap() {
        double logarithms = 0;
        double stakes = 0;
        for (int v = 0; v < graph.size(); v++) {
            double stake = 0;
            double gap = Double.POSITIVE_INFINITY;
            for (int c = 0; c < k; c++) {
                stake += due(v, c);
                gap = c == classes.colorOf(v) ? gap : Math.min(gap, due(v, c) - due(v, classes.colorOf(v)));
            }
            if (gap > 0) {
                logarithms += stake * StrictMath.log(gap);
                stakes += stake;
            }
        }
        meter.spend(table.length + 50L * graph.size());
        return stakes > 0 ? StrictMath.exp(logarithms / stakes) : 1;
    }

    /** What v would pay in class c, if all others stay. */
    double due(int v, int c) {
        return table[v * k + c];
    }

    /** Raises the fine of every edge, in conflict or not. All vertices must have a color. */
    void raiseAllFines(double rise) {
        for (int v = 0; v < graph.size(); v++) {
            int[] neighbors = graph.neighbors(v);
            for (int i = 0; i < neighbors.length; i++) {
                float raised = (float) (fines[v][i] + rise);
                table[v * k + classes.colorOf(neighbors[i])] += (double) raised - fines[v][i];
                fines[v][i] = raised;
            }
        }
        meter.spend(4 * graph.edgeCount());
    }

    /** Raises the fines of v's conflicts with lower vertices, and returns how many there are. */
    int raiseFines(int v, double rise) {
        int c = classes.colorOf(v);
        int[] neighbors = graph.neighbors(v);
        int conflicts = 0;
        int i = 0;
        for (; i < neighbors.length && neighbors[i] < v; i++) {
            int u = neighbors[i];
            if (classes.colorOf(u) == c) {
                float raised = (float) (fines[v][i] + rise);
                table[v * k + c] += (double) raised - fines[v][i];
                table[u * k + c] += (double) raised - fines[v][i];
                fines[v][i] = raised;
                fines[u][Arrays.binarySearch(graph.neighbors(u), v)] = raised;
                conflicts++;
            }
        }
        meter.spend(10L + i + 40L * conflicts);
        return conflicts;
    }

    /** What it would cost if two classes traded all their members. Their conflicts go with them. */
    double relabeling(int one, int other) {
        double sum = 0;
        for (int side = 0; side < 2; side++) {
            int from = side == 0 ? one : other;
            int to = one + other - from;
            for (int i = 0; i < classes.size(from); i++) {
                int v = classes.members(from)[i];
                sum += due(v, to) - due(v, from) - within(v, from, to);
            }
        }
        return sum;
    }

    /** The part of the price of v's move that comes from the two classes themselves. */
    private double within(int v, int from, int to) {
        double sum = 0;
        int[] neighbors = graph.neighbors(v);
        for (int i = 0; i < neighbors.length; i++) {
            int c = classes.colorOf(neighbors[i]);
            sum += c == to ? fines[v][i] : c == from ? -fines[v][i] : 0;
        }
        meter.spend(20L + neighbors.length);
        for (PairCost term : pairCosts) {
            int[] partners = term.pairs().neighbors(v);
            for (int i = 0; i < partners.length; i++) {
                int c = classes.colorOf(partners[i]);
                sum += c == to || c == from ? term.weight(v, i) * (factor(term, to, c) - factor(term, from, c)) : 0;
            }
            meter.spend(2L * partners.length);
        }
        return sum;
    }

    void move(int v, int to) {
        int from = classes.colorOf(v);
        int[] neighbors = graph.neighbors(v);
        float[] own = fines[v];
        for (int i = 0; i < neighbors.length; i++) {
            table[neighbors[i] * k + to] += own[i];
            if (from != NONE) {
                table[neighbors[i] * k + from] -= own[i];
            }
        }
        for (PairCost term : pairCosts) {
            charge(term, v, from, to);
        }
        classes.move(v, to);
        meter.spend(70 + 3L * neighbors.length / 2);
    }

    /** Enters v's move in the rows of its partners. */
    private void charge(PairCost term, int v, int from, int to) {
        int[] partners = term.pairs().neighbors(v);
        int reach = term.proximity().reach();
        if (reach == 0 && from != NONE) {
            double factor = factor(term, to, to);
            for (int i = 0; i < partners.length; i++) {
                table[partners[i] * k + to] += factor * term.weight(v, i);
                table[partners[i] * k + from] -= factor * term.weight(v, i);
            }
            meter.spend(3L * partners.length / 2);
            return;
        }
        addSlopes(term, to, 1);
        if (from != NONE) {
            addSlopes(term, from, -1);
        }
        for (int c = 0; c < k; c++) {
            if (slopes[c] != 0) {
                chargeStrip(term, v, c);
                Arrays.fill(slopes, c, c + STRIP, 0);
            }
        }
        meter.spend(k);
    }

    private void addSlopes(PairCost term, int center, int sign) {
        int reach = Math.min(k, term.proximity().reach());
        for (int c = Math.max(0, center - reach); c <= Math.min(k - 1, center + reach); c++) {
            slopes[c] += sign * factor(term, center, c);
        }
        meter.spend(4L * reach);
    }

    /** Unrolled, as most of a walk's time goes here. Beyond the last class it adds 0 to the next row. */
    private void chargeStrip(PairCost term, int v, int first) {
        double s0 = slopes[first];
        double s1 = slopes[first + 1];
        double s2 = slopes[first + 2];
        double s3 = slopes[first + 3];
        double s4 = slopes[first + 4];
        double s5 = slopes[first + 5];
        int[] partners = term.pairs().neighbors(v);
        for (int i = 0; i < partners.length; i++) {
            double weight = (double) term.weight(v, i);
            int at = partners[i] * k + first;
            table[at] += weight * s0;
            table[at + 1] += weight * s1;
            table[at + 2] += weight * s2;
            table[at + 3] += weight * s3;
            table[at + 4] += weight * s4;
            table[at + 5] += weight * s5;
        }
        meter.spend(30 + 5L * partners.length / 2);
    }

    private double factor(PairCost term, int one, int other) {
        long[] factors = term.proximity().factors();
        return one == other && factors.length > 1 && graph.edgeCount() > 0
                ? CLASH * factors[1]
                : (double) term.proximity().factor(one, other);
    }
}
