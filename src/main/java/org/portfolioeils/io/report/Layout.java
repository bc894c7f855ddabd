package org.portfolioeils.io.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import org.portfolioeils.ConflictGraph;

/** Positions around the origin for the vertices of a small graph. The same graph always gets the same ones. */
final class Layout {
    /** The layout has settled well before this many passes over all pairs. */
    private static final int PASSES = 80;

    private static final double LAST_STEP = 0.03;

    /** Components look apart at this many edge lengths beyond their own reach. */
    private static final double COMPONENT_GAP = 1.3;

    private record Pair(int u, int v, double distance) {}

    private final double[] xs;
    private final double[] ys;

    private Layout(int n) {
        xs = new double[n];
        ys = new double[n];
    }

    /** The vertices in this order, clockwise from the top. */
    static Layout ring(int[] order, double radius) {
        Layout layout = new Layout(order.length);
        for (int i = 0; i < order.length; i++) {
            double angle = 2 * Math.PI * (i + 0.5) / order.length;
            layout.xs[order[i]] = radius * Math.sin(angle);
            layout.ys[order[i]] = -radius * Math.cos(angle);
        }
        return layout;
    }

    /** Distances on the page follow distances in the graph, within a box and with gaps between the vertices. */
    static Layout byDistance(ConflictGraph graph, double width, double height, double gapX, double gapY) {
        Layout layout = new Layout(graph.vertexCount());
        List<Pair> pairs = pairs(graph);
        layout.minimizeStress(pairs);
        layout.turnLongSideLevel();
        layout.fit(width, height);
        for (int pass = 0; pass < PASSES; pass++) {
            pairs.forEach(pair -> layout.separate(pair.u(), pair.v(), gapX, gapY));
            clamp(layout.xs, width / 2);
            clamp(layout.ys, height / 2);
        }
        return layout;
    }

    double x(int v) {
        return xs[v];
    }

    double y(int v) {
        return ys[v];
    }

    double distance(int u, int v) {
        return Math.hypot(xs[u] - xs[v], ys[u] - ys[v]);
    }

    double halfHeight() {
        return Arrays.stream(ys).map(Math::abs).max().orElse(0);
    }

    /** Stochastic gradient descent, after Zheng, Pawar and Goodman: one pair at a time, in shrinking steps. */
    private void minimizeStress(List<Pair> pairs) {
        Random random = new Random(1);
        Arrays.setAll(xs, v -> random.nextDouble());
        Arrays.setAll(ys, v -> random.nextDouble());
        double longest = pairs.stream().mapToDouble(Pair::distance).max().orElse(1);
        double firstStep = longest * longest;
        for (int pass = 0; pass < PASSES; pass++) {
            double step = firstStep * Math.pow(LAST_STEP / firstStep, pass / (PASSES - 1.0));
            Collections.shuffle(pairs, random);
            for (Pair pair : pairs) {
                double pull = Math.min(1, step / (pair.distance() * pair.distance()));
                double actual = Math.max(1e-9, distance(pair.u(), pair.v()));
                stretch(pair.u(), pair.v(), pull * (pair.distance() / actual - 1));
            }
        }
    }

    private void turnLongSideLevel() {
        double meanX = Arrays.stream(xs).average().orElse(0);
        double meanY = Arrays.stream(ys).average().orElse(0);
        double skew = 0;
        double excess = 0;
        for (int v = 0; v < xs.length; v++) {
            double x = xs[v] - meanX;
            double y = ys[v] - meanY;
            skew += 2 * x * y;
            excess += x * x - y * y;
        }
        double angle = Math.atan2(skew, excess) / 2;
        for (int v = 0; v < xs.length; v++) {
            double x = xs[v];
            xs[v] = x * Math.cos(angle) + ys[v] * Math.sin(angle);
            ys[v] = ys[v] * Math.cos(angle) - x * Math.sin(angle);
        }
    }

    private void fit(double width, double height) {
        double scale = 1 / Math.max(1e-9, Math.max(center(xs) / width, center(ys) / height));
        Arrays.setAll(xs, v -> scale * xs[v]);
        Arrays.setAll(ys, v -> scale * ys[v]);
    }

    /** Pushes two vertices apart until each is outside an ellipse around the other. */
    private void separate(int u, int v, double gapX, double gapY) {
        double clearance = Math.hypot((xs[u] - xs[v]) / gapX, (ys[u] - ys[v]) / gapY);
        if (clearance == 0) {
            xs[u] -= Math.copySign(1, xs[u]);
        } else if (clearance < 1) {
            stretch(u, v, 1 / clearance - 1);
        }
    }

    /** Lengthens the line between two vertices by this share, at both ends. */
    private void stretch(int u, int v, double share) {
        double dx = share * (xs[u] - xs[v]) / 2;
        double dy = share * (ys[u] - ys[v]) / 2;
        xs[u] += dx;
        ys[u] += dy;
        xs[v] -= dx;
        ys[v] -= dy;
    }

    /** Centers the values on 0, and returns their extent. */
    private static double center(double[] values) {
        DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
        Arrays.setAll(values, i -> values[i] - (range.getMin() + range.getMax()) / 2);
        return range.getMax() - range.getMin();
    }

    private static void clamp(double[] values, double limit) {
        Arrays.setAll(values, i -> Math.max(-limit, Math.min(limit, values[i])));
    }

    private static List<Pair> pairs(ConflictGraph graph) {
        int n = graph.vertexCount();
        int[][] hops = new int[n][];
        Arrays.setAll(hops, v -> hopsFrom(graph, v));
        double[] reach = new double[n];
        Arrays.setAll(
                reach, v -> Arrays.stream(hops[v]).filter(h -> h >= 0).average().orElse(0));
        List<Pair> pairs = new ArrayList<>();
        for (int v = 0; v < n; v++) {
            for (int u = 0; u < v; u++) {
                pairs.add(new Pair(u, v, hops[u][v] > 0 ? hops[u][v] : reach[u] + reach[v] + COMPONENT_GAP));
            }
        }
        return pairs;
    }

    /** The length of a shortest path to each vertex, or -1. */
    private static int[] hopsFrom(ConflictGraph graph, int source) {
        int[] hops = new int[graph.vertexCount()];
        Arrays.fill(hops, -1);
        hops[source] = 0;
        List<Integer> queue = new ArrayList<>(List.of(source));
        for (int i = 0; i < queue.size(); i++) {
            int v = queue.get(i);
            for (int u : graph.neighbors(v)) {
                if (hops[u] < 0) {
                    hops[u] = hops[v] + 1;
                    queue.add(u);
                }
            }
        }
        return hops;
    }
}
