package org.portfolioeils.proof;

import org.portfolioeils.graph.Graph;
import org.portfolioeils.graph.Problem;
import org.portfolioeils.work.Budget;

/** The bounds that take near-linear time. Those with the plainest reasons come first, and so win ties. */
final class QuickBounds {
    /** Greedy cliques are grown from this many vertices of highest degree; the clique method does the rest. */
    private static final int CLIQUE_SEEDS = 4;

    private QuickBounds() {}

    static void run(Problem problem, Budget budget, Ledger ledger) {
        Graph graph = problem.graph();
        if (graph.size() == 0) {
            return;
        }
        Counting.refuteByPins(problem, ledger);
        int[] byDegree = graph.byFallingDegree();
        budget.spend(10L * graph.size());
        int[] largest = {};
        for (int i = 0; i < Math.min(CLIQUE_SEEDS, graph.size()); i++) {
            GreedyClique clique = new GreedyClique(graph, byDegree[i]);
            while (!clique.isMaximal() && !budget.isExhausted()) {
                budget.spend(clique.step());
            }
            if (clique.members().length > largest.length) {
                largest = clique.members();
            }
        }
        CliqueBound.report(largest, ledger);
        Counting.refuteByDegree(problem, byDegree[0], ledger);
        Counting.refuteNonDivisors(problem, ledger);
        if (largest.length <= 2 && problem.pinnedColors() <= 2 && !budget.isExhausted()) {
            TwoColoring.decide(problem, budget, ledger);
        }
    }
}
