package org.portfolioeils.search.costs;

import org.jspecify.annotations.Nullable;
import org.portfolioeils.model.Assignment;
import org.portfolioeils.model.View;
import org.portfolioeils.search.Operator;
import org.portfolioeils.search.Recipe;
import org.portfolioeils.search.SearchContext;
import org.portfolioeils.search.Strategy;
import org.portfolioeils.search.Target;
import org.portfolioeils.search.Task;

/** Lowers the costs of a valid coloring by {@link Cooling}. */
public final class CostStrategy implements Strategy {
    /** The words that a search keeps for each class, which count when there are far more classes than vertices. */
    private static final int CLASS_BYTES = 64;

    @Override
    public String name() {
        return "anneal";
    }

    @Override
    public View view() {
        return View.WHOLE;
    }

    @Override
    public boolean suits(Target target) {
        return target.k() > 1 && target.graph().size() > 0;
    }

    @Override
    public long bytes(Target target) {
        return CostedColoring.bytes(target.problem(), target.k(), false) + (long) CLASS_BYTES * target.k();
    }

    @Override
    public Recipe recipe(Target target, SearchContext context) {
        Operator cooling = new Operator() {
            private @Nullable Cooling search;

            @Override
            public Task start(Assignment valid) {
                return budget -> {
                    search = search == null ? new Cooling(target.problem(), valid, context, budget) : search;
                    return search.advance(budget);
                };
            }
        };
        return new Recipe(Operator.NOTHING, cooling, Operator.NOTHING, Recipe.Acceptance.ALWAYS);
    }
}
