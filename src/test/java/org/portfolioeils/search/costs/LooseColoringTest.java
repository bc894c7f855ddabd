package org.portfolioeils.search.costs;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.portfolioeils.graph.Graph;
import org.portfolioeils.model.Assignment;
import org.portfolioeils.model.Cost;
import org.portfolioeils.model.Loads;
import org.portfolioeils.model.PairCost;
import org.portfolioeils.model.Placement;
import org.portfolioeils.model.Problem;
import org.portfolioeils.model.Proximity;
import org.portfolioeils.testing.Graphs;
import org.portfolioeils.work.Budget;

/** Compares the table of a loose coloring with a full recount. */
class LooseColoringTest {
    private static final int N = 30;
    private static final int K = 17;
    private static final int FINE = 3;

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 5, 8, 40})
    void pricesShiftsAndRelabelingsAsARecountDoes(int reach) {
        Random random = new Random(reach);
        Problem problem = problem(reach, random);
        LooseColoring coloring = new LooseColoring(problem, K, Budget.of(Long.MAX_VALUE));
        int[] colors = random.ints(N, 0, K).toArray();
        IntStream.range(0, N).forEach(v -> coloring.move(v, colors[v]));
        coloring.raiseAllFines(FINE);
        for (int step = 0; step < 300; step++) {
            int v = random.nextInt(N);
            int from = colors[v];
            int to = (from + 1 + random.nextInt(K - 1)) % K;
            long before = recount(problem, colors);
            int[] relabeled = Arrays.stream(colors)
                    .map(c -> c == from || c == to ? from + to - c : c)
                    .toArray();
            assertEquals(recount(problem, relabeled) - before, coloring.relabeling(from, to), 0);
            colors[v] = to;
            assertEquals(recount(problem, colors) - before, coloring.due(v, to) - coloring.due(v, from), 0);
            coloring.move(v, to);
        }
    }

    /** Two terms, on other pairs than the conflicts. A shared class costs what the loose walk takes it to. */
    private static Problem problem(int reach, Random random) {
        Graph pairs = Graphs.random(N, 0.4, 2);
        long[][] weights = new long[N][];
        Arrays.setAll(
                weights,
                v -> Arrays.stream(pairs.neighbors(v))
                        .mapToLong(u -> 1 + u * v % 7)
                        .toArray());
        long[] factors = random.longs(reach + 1, 0, 9).toArray();
        factors[0] = reach == 0 ? 4 : 2 * factors[1];
        int[] days = reach == 8 ? IntStream.range(0, K).map(c -> c / 6).toArray() : new int[0];
        PairCost spacing = new PairCost(pairs, weights, 0, new Proximity(factors, days));
        Cost cost = new Cost(Cost.Kind.SPACING, 0, List.of(spacing, PairCost.of(Graphs.random(N, 0.2, 3))));
        return new Problem(Graphs.random(N, 0.3, 1), Loads.even(N), Placement.pinning(new int[0]), List.of(cost));
    }

    private static long recount(Problem problem, int[] colors) {
        Assignment coloring = new Assignment(K, colors);
        return problem.costs().get(0).value(problem, coloring)
                + FINE * PairCost.of(problem.graph()).value(problem, coloring);
    }
}
