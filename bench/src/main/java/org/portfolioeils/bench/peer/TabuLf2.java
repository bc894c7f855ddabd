package org.portfolioeils.bench.peer;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.portfolioeils.bench.graph.Answer;
import org.portfolioeils.bench.graph.Dimacs;

/**
 * Tabu-LF2, after section 2.1 of Coco and Noronha (2012): start from the rounded {@link Relaxation}, and make the best
 * move of a vertex to another representative's class, or to one of its own. The cost is the number of classes, plus the
 * conflicts, plus the distance of each class's size from w or w - 1.
 *
 * <p>The paper leaves the rest open. Here a class's smallest member represents it, whoever joins or leaves. The
 * restricted neighborhood is the conflicting vertices and a sample of the others. The cost alone almost never opens or
 * empties a class. So until a first coloring is found, every n steps add a class and make violations weigh more; and
 * after each coloring its smallest class is dissolved for good.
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

    /** Added to the weight of a violation every n steps, so that a new class soon costs less than a conflict. */
    private static final double WEIGHT_GROWTH = 0.5;

    private final Random random = new Random(1);
    private final int n;
    private final int[][] neighbors;
    private final int[] classOf;
    private final int[] classSize;

    /** By vertex and class. */
    private final int[][] neighborsIn;

    private final int[][] tabuUntil;
    private int classes;
    private int conflicts;
    private int best = Answer.NO_COLORS;
    private int step;

    private TabuLf2(BitSet[] rows, List<Integer> representatives) {
        n = rows.length;
        neighbors = Arrays.stream(rows).map(row -> row.stream().toArray()).toArray(int[][]::new);
        classOf = new int[n];
        classSize = new int[n];
        neighborsIn = new int[n][n];
        tabuUntil = new int[n][n];
        for (int v = 0; v < n; v++) {
            classOf[v] = representatives.get(v);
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
        for (step = 1; step <= STEPS_PER_VERTEX * n && best > 1 && !deadline.passed(); step++) {
            if (conflicts == 0 && imbalance(classes) == 0) {
                best = classes;
                int[] open = openClasses();
                listener.accept(Arrays.stream(classOf)
                        .map(c -> Arrays.binarySearch(open, c))
                        .toArray());
                dissolveSmallest(open);
            } else if (best == Answer.NO_COLORS && step % n == 0 && classes < n) {
                openClass();
            } else {
                int rounds = best == Answer.NO_COLORS ? step / n : 0;
                move(1 + WEIGHT_GROWTH * rounds);
            }
        }
    }

    /** Fills an empty class with its share of the vertices, drawn at random. */
    private void openClass() {
        int empty =
                IntStream.range(0, n).filter(c -> classSize[c] == 0).findFirst().orElseThrow();
        random.ints(0, n).distinct().limit(n / (classes + 1)).forEach(v -> reassign(v, empty));
    }

    private void dissolveSmallest(int[] open) {
        int smallest = Arrays.stream(open)
                .boxed()
                .min(Comparator.comparing(c -> classSize[c]))
                .orElseThrow();
        for (int v : IntStream.range(0, n).filter(u -> classOf[u] == smallest).toArray()) {
            Arrays.stream(open)
                    .filter(c -> c != smallest)
                    .boxed()
                    .min(Comparator.comparing(c -> neighborsIn[v][c]))
                    .ifPresent(to -> reassign(v, to));
        }
    }

    /** Makes the cheapest move that is not tabu, or that completes a coloring. Ties are drawn by lot. */
    private void move(double weight) {
        int[] imbalances = {imbalance(classes - 1), imbalance(classes), imbalance(classes + 1)};
        int[] targets = targets();
        double lowest = Double.POSITIVE_INFINITY;
        int ties = 0;
        int mover = -1;
        int target = -1;
        for (int v : restrictedNeighborhood()) {
            for (int to : targets) {
                int k = classes + (classSize[to] == 0 ? 1 : 0) - (classSize[classOf[v]] == 1 ? 1 : 0);
                int violations = imbalances[k - classes + 1] + violationsAfter(v, to, k);
                double cost = k + weight * violations;
                if (to != classOf[v] && cost <= lowest && (tabuUntil[v][to] < step || violations == 0)) {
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
            reassign(mover, target);
        }
    }

    private int[] restrictedNeighborhood() {
        return IntStream.range(0, n)
                .filter(v -> neighborsIn[v][classOf[v]] > 0 || random.nextInt(SAMPLE) == 0)
                .toArray();
    }

    private int[] openClasses() {
        return IntStream.range(0, n).filter(c -> classSize[c] > 0).toArray();
    }

    /** The open classes, and an empty one if one more would still beat the best coloring. */
    private int[] targets() {
        IntStream empty = IntStream.range(0, n).filter(c -> classSize[c] == 0).limit(classes + 1 < best ? 1 : 0);
        return IntStream.concat(Arrays.stream(openClasses()), empty).toArray();
    }

    /** The conflicts after the move, plus its change to the imbalance that k classes would have. */
    private int violationsAfter(int v, int to, int k) {
        int from = classOf[v];
        int w = largestSize(k);
        int leaving = offSize(classSize[from] - 1, w) - offSize(classSize[from], w) - neighborsIn[v][from];
        int joining = offSize(classSize[to] + 1, w) - offSize(classSize[to], w) + neighborsIn[v][to];
        return conflicts + leaving + joining;
    }

    private void reassign(int v, int to) {
        tabuUntil[v][classOf[v]] = step + TENURE + random.nextInt(TENURE);
        count(v, -1);
        classOf[v] = to;
        count(v, 1);
    }

    /** Adds v to its class's counts, or with a sign of -1 takes it out. */
    private void count(int v, int sign) {
        int c = classOf[v];
        classes -= Integer.signum(classSize[c]);
        classSize[c] += sign;
        classes += Integer.signum(classSize[c]);
        conflicts += sign * neighborsIn[v][c];
        for (int neighbor : neighbors[v]) {
            neighborsIn[neighbor][c] += sign;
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
}
