package org.portfolioeils.portfolio;

import static org.portfolioeils.portfolio.RoleTable.Policy.AT_THE_BEST;
import static org.portfolioeils.portfolio.RoleTable.Policy.AT_THE_BOUND;
import static org.portfolioeils.portfolio.RoleTable.Policy.COVERED;
import static org.portfolioeils.portfolio.RoleTable.Policy.FROM_BELOW;
import static org.portfolioeils.portfolio.RoleTable.Policy.LEAP;
import static org.portfolioeils.portfolio.RoleTable.Policy.NEXT_BELOW;
import static org.portfolioeils.portfolio.RoleTable.Policy.PACKED;
import static org.portfolioeils.portfolio.RoleTable.Policy.PEELED;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.portfolioeils.model.Cost;
import org.portfolioeils.model.Problem;
import org.portfolioeils.model.View;
import org.portfolioeils.model.transform.StandIn;
import org.portfolioeils.search.Strategy;
import org.portfolioeils.search.construct.Lift;
import org.portfolioeils.search.costs.CostStrategy;
import org.portfolioeils.search.eviction.EvictionStrategy;
import org.portfolioeils.search.extraction.ExtractionStrategy;
import org.portfolioeils.search.growth.GrowthStrategy;
import org.portfolioeils.search.inference.InferenceStrategy;
import org.portfolioeils.search.memetic.CrossoverStrategy;
import org.portfolioeils.search.packing.PackingStrategy;
import org.portfolioeils.search.paper.EilsStrategy;
import org.portfolioeils.search.penalty.PenaltyStrategy;
import org.portfolioeils.search.permutation.PermutationStrategy;
import org.portfolioeils.search.tabu.ColdTabuStrategy;
import org.portfolioeils.search.tabu.TabuStrategy;
import org.portfolioeils.search.transversal.TransversalStrategy;

/**
 * The portfolio, with all that is tuned in it. A new strategy takes one row. The claims only start the race: the
 * scheduler moves the shares by the progress that it measures.
 */
final class RoleTable {
    /** In place of a patience, for a policy that counts rounds. */
    private static final int ROUNDS = 0;

    /** What is left of the claims of the searches on the graph where packing the weights is the harder part. */
    private static final double BESIDE_PACKING = 0.03;

    /** The rules for the k that a role tries; see the package {@code target}. */
    enum Policy {
        NEXT_BELOW,
        LEAP,
        FROM_BELOW,
        AT_THE_BOUND,
        AT_THE_BEST,
        PEELED,
        COVERED,
        PACKED
    }

    /**
     * One role.
     *
     * @param patience the milliseconds of work that a first attempt gets
     * @param claim on the time, before anything is known of its success
     * @param view the problem's own view that it works on, or null for the stand-in that suits the strategy
     */
    record Row(
            Strategy strategy,
            Policy policy,
            int patience,
            double claim,
            @Nullable View view) {
        Row(Strategy strategy, Policy policy, int patience, double claim) {
            this(strategy, policy, patience, claim, null);
        }

        String name() {
            boolean anySizes = view != null && policy == NEXT_BELOW;
            return strategy.name() + (policy == LEAP ? "-leap" : anySizes ? "-any" : "");
        }
    }

    private RoleTable() {}

    /** The paper's search alone. */
    static List<Row> eils(Problem problem) {
        return List.of(new Row(new EilsStrategy(problem.isPlain() ? "ils" : "eils"), NEXT_BELOW, 1000, 1));
    }

    static List<Row> portfolio(Problem problem) {
        double worth = Lift.isPacking(problem) ? BESIDE_PACKING : 1;
        List<Row> rows = new ArrayList<>();
        for (Row row : forGraph(Shape.of(problem.conflicts().pairs()))) {
            rows.add(new Row(row.strategy(), row.policy(), row.patience(), worth * row.claim()));
        }
        rows.addAll(forRules(problem));
        return rows;
    }

    private static List<Row> forGraph(Shape shape) {
        return List.of(
                new Row(EvictionStrategy.cold(), NEXT_BELOW, 400, 0.6 + 3.4 * shape.likesCold()),
                new Row(EvictionStrategy.hot(), NEXT_BELOW, 5000, 0.3 + 3.7 * shape.likesHeat()),
                new Row(new TabuStrategy(), NEXT_BELOW, 1000, 1),
                new Row(new ColdTabuStrategy(), NEXT_BELOW, 4000, 1.5),
                new Row(new ExtractionStrategy("peel"), PEELED, 300, 1),
                new Row(new ExtractionStrategy("cover"), COVERED, 300, 2),
                new Row(new CrossoverStrategy(), NEXT_BELOW, 100_000, 0.3 + 12 * (1 - shape.uneven())),
                new Row(new PackingStrategy(), PACKED, 200, 0.5),
                new Row(EvictionStrategy.cold(), LEAP, 20, 0.15),
                new Row(new GrowthStrategy(), AT_THE_BOUND, ROUNDS, 40 * shape.lattice()),
                new Row(new InferenceStrategy(), AT_THE_BOUND, ROUNDS, 3 * shape.random()),
                new Row(new TransversalStrategy(), AT_THE_BOUND, ROUNDS, 5));
    }

    private static List<Row> forRules(Problem problem) {
        List<Row> rows = new ArrayList<>();
        if (problem.placement().namedColors() > 0) {
            rows.add(new Row(new PermutationStrategy(), NEXT_BELOW, 10_000, 40));
        }
        if (problem.minimizesFirst(Cost.Kind.SPREAD)) {
            // Even sizes may be impossible, and then any coloring is a start.
            rows.add(new Row(EvictionStrategy.hot(), NEXT_BELOW, 5000, 0.5, View.HARD));
            rows.add(new Row(new TabuStrategy(), NEXT_BELOW, 1000, 0.5, View.HARD));
        }
        // Then the searches on the graph compete for the first cost too.
        boolean soft = StandIn.hasSoftRule(problem);
        boolean rich = !View.PINNED.covers(View.HARD.of(problem));
        if (soft ? !View.PINNED.covers(problem) : rich) {
            View penalized = soft ? View.WHOLE : View.HARD;
            rows.add(new Row(new PenaltyStrategy(), FROM_BELOW, 2000, rich ? 2 : 0.5, penalized));
            rows.add(new Row(new PenaltyStrategy(), LEAP, 30, 0.3, penalized));
        }
        if (problem.hasCosts()) {
            rows.add(new Row(new CostStrategy(), AT_THE_BEST, ROUNDS, soft ? 12 : 60));
        }
        return rows;
    }
}
