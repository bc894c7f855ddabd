package org.portfolioeils.bench.peer;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * LF2, the LP relaxation of the formulation by representatives (Bahiense, Frota, Noronha and Ribeiro), with the
 * numbering of Coco and Noronha. A class is represented by its smallest vertex. The many rows (3) and (4) are added
 * only when violated, which gives the same optimum, and a usable solution if time runs out first.
 */
final class Relaxation {
    /** Above the LP solver's own tolerance, so that no row is added twice. */
    private static final double VIOLATION = 1e-4;

    private final MPSolver solver = MPSolver.createSolver("GLOP");
    private final BitSet[] rows;

    /** {@code x[u][v]} says that u represents v. It exists if u is v, or a smaller vertex that is no neighbor. */
    private final MPVariable[][] x;

    /** The vertices other than u that u may represent. */
    private final int[][] represents;

    private final double[][] value;

    /** The fractional number of colors, and each vertex's likeliest representative. */
    record Solution(double colors, List<Integer> representatives, boolean optimal) {}

    private Relaxation(BitSet[] rows) {
        int n = rows.length;
        this.rows = rows;
        x = new MPVariable[n][n];
        represents = new int[n][];
        value = new double[n][n];
        MPConstraint[] representedOnce = new MPConstraint[n];
        Arrays.setAll(representedOnce, v -> solver.makeConstraint(1, 1));
        for (int u = 0; u < n; u++) {
            BitSet neighbors = rows[u];
            represents[u] =
                    IntStream.range(u + 1, n).filter(v -> !neighbors.get(v)).toArray();
            for (int v = u; v < n; v = neighbors.nextClearBit(v + 1)) {
                x[u][v] = solver.makeNumVar(0, 1, "");
                representedOnce[v].setCoefficient(x[u][v], 1);
            }
            solver.objective().setCoefficient(x[u][u], 1);
            value[u][u] = 1;
        }
        addEquity();
        // So that each round starts from the basis of the one before.
        solver.setSolverSpecificParametersAsString("use_dual_simplex:true use_preprocessing:false");
    }

    /** Solves until the deadline. Before the first LP is solved, every vertex represents itself. */
    static Solution solve(BitSet[] rows, Deadline deadline) {
        Loader.loadNativeLibraries();
        Relaxation relaxation = new Relaxation(rows);
        boolean optimal = false;
        while (!optimal && relaxation.solveOnce(deadline)) {
            optimal = !relaxation.addViolatedRows();
        }
        relaxation.solver.delete();
        return relaxation.round(optimal);
    }

    /** Rows (9) to (12): y picks the size w of the largest class, and z is its product with x[u][u]. */
    private void addEquity() {
        int n = rows.length;
        int maxDegree = Arrays.stream(rows).mapToInt(BitSet::cardinality).max().orElse(0);
        int clique = Math.max(1, Cliques.large(rows).length);
        int leastW = (n + maxDegree) / (maxDegree + 1);
        MPVariable[] y = solver.makeNumVarArray((n + clique - 1) / clique - leastW + 1, 0, 1);
        MPConstraint oneSize = solver.makeConstraint(1, 1);
        Arrays.stream(y).forEach(size -> oneSize.setCoefficient(size, 1));
        for (int u = 0; u < n; u++) {
            MPConstraint atMostW = atMost(0, x[u][u]);
            MPConstraint atLeastWLessOne = solver.makeConstraint(0, Double.POSITIVE_INFINITY);
            atLeastWLessOne.setCoefficient(x[u][u], 2);
            for (int v : represents[u]) {
                atMostW.setCoefficient(x[u][v], 1);
                atLeastWLessOne.setCoefficient(x[u][v], 1);
            }
            for (int i = 0; i < y.length; i++) {
                MPVariable z = solver.makeNumVar(0, 1, "");
                atMost(0, z).setCoefficient(y[i], -1);
                atMost(0, z).setCoefficient(x[u][u], -1);
                atMost(1, y[i], x[u][u]).setCoefficient(z, -1);
                atMostW.setCoefficient(z, -(leastW + i));
                atLeastWLessOne.setCoefficient(z, -(leastW + i));
            }
        }
    }

    private MPConstraint atMost(double limit, MPVariable... terms) {
        MPConstraint row = solver.makeConstraint(Double.NEGATIVE_INFINITY, limit);
        Arrays.stream(terms).forEach(term -> row.setCoefficient(term, 1));
        return row;
    }

    private boolean solveOnce(Deadline deadline) {
        solver.setTimeLimit(Math.max(1, Math.round(1000 * deadline.secondsLeft())));
        if (deadline.passed() || solver.solve() != MPSolver.ResultStatus.OPTIMAL) {
            return false;
        }
        for (int u = 0; u < rows.length; u++) {
            value[u][u] = x[u][u].solutionValue();
            for (int v : represents[u]) {
                value[u][v] = x[u][v].solutionValue();
            }
        }
        return true;
    }

    /** For each u and v, adds the row of v's neighbor with the largest share in u's class, or of v alone. */
    private boolean addViolatedRows() {
        int before = solver.numConstraints();
        for (int u = 0; u < rows.length; u++) {
            double[] share = value[u];
            for (int v : represents[u]) {
                List<Integer> members = new ArrayList<>(List.of(v));
                Arrays.stream(represents[u])
                        .filter(b -> share[v] > 0
                                && rows[v].get(b)
                                && (share[b] < share[v] || (share[b] == share[v] && b > v)))
                        .boxed()
                        .max(Comparator.comparing(b -> share[b]))
                        .ifPresent(members::add);
                if (members.stream().mapToDouble(b -> share[b]).sum() > share[u] + VIOLATION) {
                    MPVariable[] row = x[u];
                    atMost(0, members.stream().map(b -> row[b]).toArray(MPVariable[]::new))
                            .setCoefficient(row[u], -1);
                }
            }
        }
        return solver.numConstraints() > before;
    }

    private Solution round(boolean optimal) {
        List<Integer> representatives = new ArrayList<>();
        double colors = 0;
        for (int v = 0; v < rows.length; v++) {
            int best = v;
            for (int u = 0; u < v; u++) {
                best = value[u][v] > value[best][v] ? u : best;
            }
            representatives.add(best);
            colors += value[v][v];
        }
        return new Solution(colors, List.copyOf(representatives), optimal);
    }
}
