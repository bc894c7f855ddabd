package org.portfolioeils.search.inference;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.portfolioeils.graph.Graph;
import org.portfolioeils.model.Assignment;
import org.portfolioeils.search.Task;
import org.portfolioeils.work.Budget;
import org.portfolioeils.work.Rng;
import org.portfolioeils.work.Ticks;

/**
 * Approximate message passing: each vertex has a belief in each color, and shuns what its neighbors believe, less the
 * echo of its own last belief. Noise then never repeats itself, while a planted coloring grows with every sweep, if it
 * has fewer than 1 + sqrt(mean degree) classes (Krzakala and Zdeborová, 2009).
 *
 * <p>It ends with each vertex's likeliest color, conflicts and all, or with none if the beliefs do not settle.
 */
final class MessagePassing implements Task {
    /** Noise is given up after the first number of sweeps. Signs of a coloring earn more, up to the second. */
    private static final int FEWEST_SWEEPS = 20;

    private static final int EARNED_SWEEPS = 100;

    /** The size of the fields in noise, where strong ones would lose the signal, and what they gain as they settle. */
    private static final double FAINT = 0.2;

    private static final double SHARPENING = 0.8;

    /** The correlation between two sweeps at which the beliefs have settled. */
    private static final double SETTLED = 0.9;

    /** Sweeps in which each vertex takes the color that the fewest neighbors have. They mend most wrong guesses. */
    private static final int MENDING_SWEEPS = 3;

    private final Graph graph;
    private final int k;

    /** By vertex and color, less the color's mean: what all believe says nothing. */
    private float[] beliefs;

    /** The same a sweep earlier, until each vertex's new fields take their place. */
    private float[] fields;

    private final float[] sums;

    /** How much of a belief comes back from each neighbor. */
    private double echo;

    private double correlation;
    private int sweeps;
    private int next;

    MessagePassing(Graph graph, int k, Rng rng) {
        this.graph = graph;
        this.k = k;
        beliefs = new float[graph.size() * k];
        fields = new float[beliefs.length];
        sums = new float[k];
        for (int i = 0; i < beliefs.length; i++) {
            beliefs[i] = (float) rng.nextDouble() - 0.5f;
        }
    }

    @Override
    public @Nullable Assignment advance(Budget budget) {
        while (correlation < SETTLED && sweeps < FEWEST_SWEEPS + EARNED_SWEEPS * correlation) {
            if (budget.isExhausted()) {
                return null;
            }
            if (next < graph.size()) {
                budget.spend(20 + graph.degree(next) * (3L + k / 2));
                gather(next++);
            } else {
                budget.spend(25L * fields.length);
                believe();
                sweeps++;

                next = 0;
            }
        }

        return correlation < SETTLED ? Assignment.blank(k, graph.size()) : mended(likeliest(), budget);
    }

    private void gather(int v) {
        Arrays.fill(sums, 0);
        for (int u : graph.neighbors(v)) {
            for (int c = 0; c < k; c++) {
                sums[c] += beliefs[u * k + c];
            }
        }
        for (int c = 0; c < k; c++) {
            fields[v * k + c] = (float) (-sums[c] - echo * (graph.degree(v) - 1) * fields[v * k + c]);
        }
    }

    /** Turns the fields into the next beliefs. */
    private void believe() {
        double scale =
                (FAINT + SHARPENING * correlation * correlation) / Math.sqrt(dot(fields, fields) / fields.length);
        double[] means = new double[k];
        double doubt = 0;
        for (int at = 0; at < fields.length; at += k) {
            double total = 0;
            for (int c = 0; c < k; c++) {
                fields[at + c] = (float) StrictMath.exp(Math.min(30, Math.max(-30, scale * fields[at + c])));
                total += fields[at + c];
            }
            for (int c = 0; c < k; c++) {
                fields[at + c] /= (float) total;
                means[c] += fields[at + c] / graph.size();
                doubt += fields[at + c] * (1 - fields[at + c]);
            }
        }
        for (int i = 0; i < fields.length; i++) {
            fields[i] -= (float) means[i % k];
        }
        echo = scale * doubt / graph.size() / (k - 1);
        correlation = dot(fields, beliefs) / Math.sqrt(dot(fields, fields) * dot(beliefs, beliefs));
        float[] earlier = beliefs;
        beliefs = fields;
        fields = earlier;
    }

    private int[] likeliest() {
        int[] colors = new int[graph.size()];
        for (int i = 0; i < beliefs.length; i++) {
            int v = i / k;
            colors[v] = beliefs[i] > beliefs[v * k + colors[v]] ? i % k : colors[v];
        }
        return colors;
    }

    private Assignment mended(int[] colors, Budget budget) {
        for (int i = 0; i < MENDING_SWEEPS * colors.length; i++) {
            int v = i % colors.length;
            Arrays.fill(sums, 0);
            for (int u : graph.neighbors(v)) {
                sums[colors[u]]++;
            }
            for (int c = 0; c < k; c++) {
                colors[v] = sums[c] < sums[colors[v]] ? c : colors[v];
            }
        }
        budget.spend(MENDING_SWEEPS * Ticks.sweep(graph));
        return new Assignment(k, colors);
    }

    /** Never quite zero, so that it can divide. */
    private static double dot(float[] one, float[] other) {
        double sum = Float.MIN_NORMAL;
        for (int i = 0; i < one.length; i++) {
            sum += one[i] * other[i];
        }
        return sum;
    }
}
