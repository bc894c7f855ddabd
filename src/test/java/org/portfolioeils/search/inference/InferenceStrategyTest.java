package org.portfolioeils.search.inference;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.portfolioeils.graph.Graph;
import org.portfolioeils.model.Assignment;
import org.portfolioeils.model.Checker;
import org.portfolioeils.model.Problem;
import org.portfolioeils.search.IteratedLocalSearch;
import org.portfolioeils.search.SearchContext;
import org.portfolioeils.search.Strategy;
import org.portfolioeils.search.Target;
import org.portfolioeils.team.Team;
import org.portfolioeils.testing.Graphs;
import org.portfolioeils.work.Budget;
import org.portfolioeils.work.Rng;
import org.portfolioeils.work.Ticks;

class InferenceStrategyTest {
    private final Budget budget = Budget.of(Long.MAX_VALUE);

    /** One round from the lower bound 3, which is told nothing of the planted k. */
    private Assignment infer(Problem problem) {
        SearchContext context = new SearchContext(new Rng(1), 0, Team.alone(1 << 28));
        Target target = Target.of(problem, 3, context.rng()).orElseThrow();
        Strategy strategy = new InferenceStrategy();
        assertTrue(strategy.suits(target));
        return requireNonNull(
                new IteratedLocalSearch(strategy.recipe(target, context), target.blank()).advance(budget));
    }

    @ParameterizedTest
    @CsvSource({"1500, 10, 0.12", "3000, 6, 0.018", "1201, 14, 0.3", "4000, 4, 0.007"})
    void findsAPlantedColoringWithoutKnowingItsColors(int n, int k, double density) {
        Problem problem = new Problem(Graphs.renumbered(Graphs.planted(n, k, density, 1), 2), 1);

        Assignment coloring = infer(problem);

        assertEquals(k, coloring.colorCount());
        assertEquals(Optional.empty(), Checker.findFault(problem, coloring));
    }

    @Test
    void givesUpSoonOnNoise() {
        Graph graph = Graphs.random(1000, 0.1, 1);

        assertEquals(graph.size(), infer(new Problem(graph, 1)).uncoloredCount());
        assertTrue(budget.spent() < 300 * Ticks.sweep(graph), "spent " + budget.spent());
    }
}
