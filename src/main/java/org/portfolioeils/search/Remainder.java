package org.portfolioeils.search;

import static org.portfolioeils.graph.Snapshot.NONE;

import org.jspecify.annotations.Nullable;
import org.portfolioeils.graph.Problem;
import org.portfolioeils.graph.Snapshot;
import org.portfolioeils.work.Budget;

/**
 * Tabu search on the uncolored vertices and the empty classes alone. The classes that a construction chose with care
 * stay as they are, and the steps are quicker on the smaller graph. Those classes must come first and fit the window.
 */
final class Remainder implements Task {
    private final Snapshot input;
    private final int builtClasses;
    private final int[] vertices;
    private final Task search;

    private Remainder(Target target, Snapshot input, int builtClasses, TabuSearch.Settings settings, Context context) {
        this.input = input;
        this.builtClasses = builtClasses;
        vertices = new PartialColoring(target, input).uncolored();
        Problem problem =
                new Problem(target.graph().induced(vertices), target.problem().imbalance());
        Target rest = new Target(problem, target.k() - builtClasses, target.window());
        search = new TabuSearch(rest, rest.blank(), settings, context);
    }

    static Task start(Target target, Snapshot input, TabuSearch.Settings settings, Context context) {
        int[] sizes = input.classSizes();
        int built = 0;
        while (built < sizes.length && sizes[built] > 0) {
            built++;
        }
        boolean nothingToDo = built == sizes.length || input.uncoloredCount() == 0;
        return nothingToDo ? Task.done(input) : new Remainder(target, input, built, settings, context);
    }

    @Override
    public @Nullable Snapshot advance(Budget budget) {
        Snapshot rest = search.advance(budget);
        if (rest == null) {
            return null;
        }
        int[] colors = input.toArray();
        for (int i = 0; i < vertices.length; i++) {
            colors[vertices[i]] = rest.colorOf(i) == NONE ? NONE : builtClasses + rest.colorOf(i);
        }
        return new Snapshot(input.colorCount(), colors);
    }
}
