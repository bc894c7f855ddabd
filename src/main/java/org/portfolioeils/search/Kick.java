package org.portfolioeils.search;

import static org.portfolioeils.graph.Snapshot.NONE;

import org.portfolioeils.graph.Problem;
import org.portfolioeils.graph.Snapshot;
import org.portfolioeils.work.Rng;

/**
 * The usual perturbation: forces random vertices into random classes, and uncolors their neighbors there. Merely
 * uncoloring would be undone at once. The first round is spared, since it starts from a coloring that is new anyway.
 */
final class Kick implements Operator {
    private final Problem problem;
    private final Context context;
    private boolean firstRound = true;

    Kick(Target target, Context context) {
        problem = target.problem();
        this.context = context;
    }

    @Override
    public Task start(Snapshot input) {
        if (firstRound) {
            firstRound = false;
            return Task.done(input);
        }
        Rng rng = context.rng();
        int[] colors = input.toArray();
        int displaced = 0;
        while (displaced < context.strength() * colors.length) {
            displaced += force(colors, rng.nextInt(colors.length), rng.nextInt(input.colorCount()));
        }
        return Task.done(new Snapshot(input.colorCount(), colors));
    }

    /** Returns how many vertices it touched. If a pin objects, v loses its color instead. */
    private int force(int[] colors, int v, int c) {
        int displaced = 1;
        if (problem.pin(v) != NONE) {
            return displaced;
        }
        colors[v] = c;
        for (int u : problem.graph().neighbors(v)) {
            if (colors[u] == c) {
                colors[problem.pin(u) == NONE ? u : v] = NONE;
                displaced++;
            }
        }
        return displaced;
    }
}
