package org.portfolioeils.bench.peer;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.portfolioeils.bench.graph.Answer;
import org.portfolioeils.bench.graph.Dimacs;

/**
 * Tabu-LF2, as section 2.1 of Coco and Noronha (2012) describes it: start from the rounded {@link Relaxation}, and
 * make the best move of a vertex to another representative. The cost is the number of classes, plus the conflicts, plus
 * the distance of each class's size from w or w - 1.
 *
 * <p>The description leaves the rest open. Here a class outlives the departure of its representative, the restricted
 * neighborhood is the conflicting vertices and a sample of the others, and violations weigh more while they last.
 */
public final class TabuLf2 {
    /** The LP gets this share of the time; the search needs the rest. */
    private static final double LP_SHARE = 0.5;

    /** Ends within a few seconds on the paper's graphs, as the original does. */
    private static final int STEPS_PER_VERTEX = 300;

    /** One vertex in so many joins the restricted neighborhood. */
    private static final int SAMPLE = 4;

    /** The shortest tenure, and the range of its random part: the usual choice for coloring. */
    private static final int TENURE = 10;

    /** Each time that n steps pass with a violation, its weight grows by this factor; without, no answer may come. */
    private static final double WEIGHT_GROWTH = 1.5;

    /** By now any repair outweighs a new class. */
    private static final double MAX_WEIGHT = 100;

    private final Random random = new Random(1);
    private final int n;
    private final int[][] neighbors;
    private final int[][] choices;
    private final int[] representative;
    private final int[] classSize;

    /** By vertex and representative. */
    private final int[][] neighborsIn;

    private final int[][] tabuUntil;
    private int classes;
    private int conflicts;
    private double weight = 1;

    private TabuLf2(BitSet[] rows, List<Integer> start) {
        n = rows.length;
        neighbors = Arrays.stream(rows).map(row -> row.stream().toArray()).toArray(int[][]::new);
        choices = new int[n][];
        Arrays.setAll(
                choices,
                v -> IntStream.rangeClosed(0, v).filter(u -> !rows[v].get(u)).toArray());
        representative = new int[n];
        classSize = new int[n];
        neighborsIn = new int[n][n];
        tabuUntil = new int[n][n];
        for (int v = 0; v < n; v++) {
            representative[v] = start.get(v);
            count(v, 1);
        }
    }

    /** Takes a DIMACS file, the output file and the seconds since launch. */
    public static void main(String[] args) throws IOException {
        solve(
                Dimacs.read(Path.of(args[0])).rows(),
                Deadline.afterLaunch(Double.parseDouble(args[2])),
                colorOf -> Answer.publish(colorOf, 0, Path.of(args[1])));
    }

    /** Reports each better equitable coloring. */
    static void solve(BitSet[] rows, Deadline deadline, Consumer<int[]> listener) {
        Relaxation.Solution start = Relaxation.solve(rows, Deadline.in(LP_SHARE * deadline.secondsLeft()));
        new TabuLf2(rows, start.representatives()).search(deadline, listener);
    }

    private void search(Deadline deadline, Consumer<int[]> listener) {
        int best = n + 1;
        for (int step = 1; step <= STEPS_PER_VERTEX * n && !deadline.passed(); step++) {
            if (conflicts == 0 && imbalance(classes) == 0) {
                weight = 1;
                if (classes < best) {
                    best = classes;
                    listener.accept(coloring());
                }
            } else if (step % n == 0) {
                weight = Math.min(MAX_WEIGHT, weight * WEIGHT_GROWTH);
            }
            move(step, best);
        }
    }

    /** Makes the cheapest move that is not tabu, or that gives the best coloring so far. Ties are drawn by lot. */
    private void move(int step, int best) {
        int[] imbalances = {imbalance(classes - 1), imbalance(classes), imbalance(classes + 1)};
        double lowest = Double.POSITIVE_INFINITY;
        int ties = 0;
        int mover = -1;
        int target = -1;
        for (int v = 0; v < n; v++) {
            int from = representative[v];
            if (neighborsIn[v][from] == 0 && random.nextInt(SAMPLE) > 0) {
                continue;
            }
            for (int to : choices[v]) {
                int k = classes + (classSize[to] == 0 ? 1 : 0) - (classSize[from] == 1 ? 1 : 0);
                int violations = imbalances[k - classes + 1] + violationsAfter(v, to, k);
                double cost = k + weight * violations;
                boolean allowed = tabuUntil[v][to] < step || (violations == 0 && k < best);
                if (to != from && allowed && cost <= lowest) {
                    ties = cost < lowest ? 1 : ties + 1;
                    lowest = cost;
                    if (random.nextInt(ties) == 0) {
                        mover = v;
                        target = to;
                    }
                }
            }
        }
        if (mover >= 0) {
            reassign(mover, target, step);
        }
    }

    private void reassign(int v, int to, int step) {
        tabuUntil[v][representative[v]] = step + TENURE + random.nextInt(TENURE);
        count(v, -1);
        representative[v] = to;
        count(v, 1);
    }

    /** The conflicts after the move, plus its change to the imbalance that k classes would have. */
    private int violationsAfter(int v, int to, int k) {
        int from = representative[v];
        int w = largestSize(k);
        return conflicts
                + neighborsIn[v][to]
                - neighborsIn[v][from]
                + offSize(classSize[from] - 1, w)
                - offSize(classSize[from], w)
                + offSize(classSize[to] + 1, w)
                - offSize(classSize[to], w);
    }

    /** Adds v to its class's counts, or with a sign of -1 takes it out. */
    private void count(int v, int sign) {
        int u = representative[v];
        classes -= Integer.signum(classSize[u]);
        classSize[u] += sign;
        classes += Integer.signum(classSize[u]);
        conflicts += sign * neighborsIn[v][u];
        for (int neighbor : neighbors[v]) {
            neighborsIn[neighbor][u] += sign;
        }
    }

    private int imbalance(int k) {
        int w = largestSize(k);
        return Arrays.stream(classSize).map(size -> offSize(size, w)).sum();
    }

    private int largestSize(int k) {
        return (n + k - 1) / Math.max(1, k);
    }

    private static int offSize(int size, int w) {
        return size == 0 ? 0 : Math.max(0, Math.max(size - w, w - 1 - size));
    }

    private int[] coloring() {
        int[] inUse = IntStream.range(0, n).filter(u -> classSize[u] > 0).toArray();
        return Arrays.stream(representative)
                .map(u -> Arrays.binarySearch(inUse, u))
                .toArray();
    }
}
