package org.portfolioeils.bench.peer;

import com.google.ortools.Loader;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.portfolioeils.bench.graph.Answer;
import org.portfolioeils.bench.graph.Dimacs;

/**
 * Equitable coloring with OR-Tools CP-SAT. The assignment model has one at-most-one constraint for each color and
 * each clique of an edge cover, a pre-colored clique, and a greedy coloring as its upper bound and its hint. One
 * Boolean for each k makes the class sizes linear.
 */
public final class CpSat {
    private final CpModel model = new CpModel();
    private final int lower;
    private final int upper;

    /** By vertex and color. */
    private final BoolVar[][] has;

    /** Element i says that there are {@code lower + i} colors. */
    private final BoolVar[] exactly;

    private CpSat(BitSet[] rows, int[] clique, int[] start) {
        lower = clique.length;
        upper = colorsOf(start);
        exactly = IntStream.rangeClosed(lower, upper)
                .mapToObj(k -> hinted(k == upper))
                .toArray(BoolVar[]::new);
        model.addExactlyOne(exactly);
        model.minimize(LinearExpr.weightedSum(
                exactly, IntStream.rangeClosed(lower, upper).asLongStream().toArray()));
        has = new BoolVar[rows.length][upper];
        for (int v = 0; v < rows.length; v++) {
            int color = start[v];
            Arrays.setAll(has[v], c -> hinted(c == color));
            model.addExactlyOne(has[v]);
        }
        for (int c = 0; c < clique.length; c++) {
            model.addEquality(has[clique[c]][c], 1);
        }
        List<int[]> cover = Cliques.edgeCover(rows);
        for (int c = 0; c < upper; c++) {
            constrainClass(c, cover);
        }
    }

    /** Takes a DIMACS file, the output file, the seconds since launch, the seed and the number of workers. */
    public static void main(String[] args) throws IOException {
        solve(
                Dimacs.read(Path.of(args[0])).rows(),
                Deadline.afterLaunch(Double.parseDouble(args[2])),
                Integer.parseInt(args[3]),
                Integer.parseInt(args[4]),
                (colorOf, bound) -> Answer.publish(colorOf, bound, Path.of(args[1])));
    }

    /** Reports each better coloring with the lower bound of that moment, and the last once more at the end. */
    static void solve(BitSet[] rows, Deadline deadline, int seed, int workers, ObjIntConsumer<int[]> listener) {
        int[] clique = Cliques.large(rows);
        int[] start = GreedyStart.color(rows, clique);
        listener.accept(start, clique.length);
        if (colorsOf(start) > clique.length) {
            Loader.loadNativeLibraries();
            new CpSat(rows, clique, start).search(deadline, seed, workers, listener);
        }
    }

    private static int colorsOf(int[] colorOf) {
        return Arrays.stream(colorOf).max().orElse(-1) + 1;
    }

    private BoolVar hinted(boolean value) {
        BoolVar variable = model.newBoolVar("");
        model.addHint(variable, value);
        return variable;
    }

    private void constrainClass(int color, List<int[]> cover) {
        int n = has.length;
        BoolVar unused = hinted(false);
        LinearExprBuilder used = LinearExpr.newBuilder();
        LinearExprBuilder least = LinearExpr.newBuilder();
        LinearExprBuilder most = LinearExpr.newBuilder();
        for (int k = Math.max(lower, color + 1); k <= upper; k++) {
            used.add(exactly[k - lower]);
            least.addTerm(exactly[k - lower], n / k);
            most.addTerm(exactly[k - lower], (n + k - 1) / k);
        }
        model.addEquality(used.add(unused), 1);
        LinearExpr size =
                LinearExpr.sum(Arrays.stream(has).map(row -> row[color]).toArray(BoolVar[]::new));
        model.addGreaterOrEqual(size, least);
        model.addLessOrEqual(size, most);
        for (int[] clique : cover) {
            List<Literal> literals = new ArrayList<>(clique.length + 1);
            literals.add(unused);
            for (int v : clique) {
                literals.add(has[v][color]);
            }
            model.addAtMostOne(literals);
        }
    }

    private void search(Deadline deadline, int seed, int workers, ObjIntConsumer<int[]> listener) {
        CpSolver solver = new CpSolver();
        solver.getParameters().setNumWorkers(workers).setRandomSeed(seed).setMaxTimeInSeconds(deadline.secondsLeft());
        CpSolverStatus status = solver.solve(model, new CpSolverSolutionCallback() {
            @Override
            public void onSolutionCallback() {
                listener.accept(coloring(this::booleanValue), bound(bestObjectiveBound()));
            }
        });
        if (status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE) {
            listener.accept(coloring(solver::booleanValue), bound(solver.bestObjectiveBound()));
        } else if (status != CpSolverStatus.UNKNOWN) {
            throw new IllegalStateException("the model holds the greedy start, yet CP-SAT says " + status);
        }
    }

    /** The objective is integral, and so are its bounds. */
    private int bound(double objectiveBound) {
        return (int) Math.max(lower, Math.round(objectiveBound));
    }

    private int[] coloring(Predicate<Literal> isTrue) {
        int[] colorOf = new int[has.length];
        for (int v = 0; v < has.length; v++) {
            while (!isTrue.test(has[v][colorOf[v]])) {
                colorOf[v]++;
            }
        }
        return colorOf;
    }
}
