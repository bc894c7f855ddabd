package org.portfolioeils.search.permutation;

import java.util.Optional;
import org.portfolioeils.model.View;
import org.portfolioeils.search.Operator;
import org.portfolioeils.search.Recipe;
import org.portfolioeils.search.SearchContext;
import org.portfolioeils.search.Strategy;
import org.portfolioeils.search.Target;
import org.portfolioeils.search.Task;
import org.portfolioeils.search.penalty.PenaltySearch;
import org.portfolioeils.work.Budget;
import org.portfolioeils.work.Ticks;

/**
 * Rounds of {@link SwapWalk}, where pins or lists leave most vertices in tight cliques. The walk ignores loads, which
 * such cliques mostly even out, so a {@link PenaltySearch} has the last word.
 */
public final class PermutationStrategy implements Strategy {
    /** The length of a round, for each vertex with a choice. */
    private static final long STEPS_PER_VERTEX = 30_000;

    /** The passes over the graph that the loads get to even out. */
    private static final int BALANCING_SWEEPS = 100;

    /** About what it takes to find the rows. */
    private static final int ROW_SWEEPS = 10;

    /** The rows for one k, if they suit. */
    private record Table(Optional<TightRows> rows) {}

    @Override
    public String name() {
        return "permute";
    }

    @Override
    public View view() {
        return View.HARD;
    }

    /** With two colors that no rule names, the rules can have pinned down little. */
    @Override
    public boolean suits(Target target) {
        int named = target.problem().placement().namedColors();
        return named > 0 && (target.k() == named || target.k() == named + 1);
    }

    @Override
    public boolean suits(Target target, SearchContext context, Budget budget) {
        if (!suits(target)) {
            return false;
        }
        // Charged to all who ask, since which of them builds the rows is a matter of timing.
        budget.spend(ROW_SWEEPS * Ticks.sweep(target.graph()));
        return rows(target, context).isPresent();
    }

    @Override
    public long bytes(Target target) {
        return 8L * Integer.BYTES * target.graph().size() * target.k();
    }

    @Override
    public Recipe recipe(Target target, SearchContext context) {
        TightRows rows = rows(target, context).orElseThrow();
        int steps = (int) Math.min(Integer.MAX_VALUE / 2, STEPS_PER_VERTEX * rows.vertices.length);
        Operator walk = draft -> new SwapWalk(rows, draft, steps, context);
        Operator balancing = new PenaltySearch(target, context, BALANCING_SWEEPS * Ticks.sweep(target.graph()));
        return new Recipe(
                Operator.NOTHING,
                walk,
                draft -> draft.uncoloredCount() == 0 ? balancing.start(draft) : Task.done(draft),
                Recipe.Acceptance.ALWAYS);
    }

    private static Optional<TightRows> rows(Target target, SearchContext context) {
        return context.team()
                .shared(Table.class, "rows " + target.k(), () -> new Table(TightRows.of(target.problem(), target.k())))
                .rows();
    }
}
