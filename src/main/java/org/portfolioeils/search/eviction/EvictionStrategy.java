package org.portfolioeils.search.eviction;

import org.portfolioeils.model.Assignment;
import org.portfolioeils.model.View;
import org.portfolioeils.search.Kick;
import org.portfolioeils.search.Operator;
import org.portfolioeils.search.PartialColoring;
import org.portfolioeils.search.Recipe;
import org.portfolioeils.search.SearchContext;
import org.portfolioeils.search.Strategy;
import org.portfolioeils.search.Target;
import org.portfolioeils.search.Task;

/** Rounds of {@link EvictionSearch} that share their weights. Best on geometric, real-world and very large graphs. */
public final class EvictionStrategy implements Strategy {
    /** A round is one sweep of the noise, and takes this many steps for each vertex. */
    private static final int STEPS_PER_VERTEX = 2000;

    /** Geometric graphs are solved near this noise, and not at twice as much. */
    private static final double COLD = 0.2;

    /** Colorings melt a little above this noise. The hardest graphs are solved just below the melting point. */
    private static final double MELTING = 1.1;

    /** Clear of the melting point of any graph. */
    private static final double WARM = 0.8;

    /**
     * A hot attempt first warms up from this noise. Less noise reaches its best sooner, and on a large graph that is
     * all there is time for.
     */
    private static final double MILD = 0.45;

    /** For each vertex. It must end well within an attempt on all but the largest graphs, which need the heat. */
    private static final int WARMING_STEPS = 300;

    /** Each attempt scales the noise by a random factor within this distance of 1. */
    private static final double SPREAD = 0.05;

    /** On a sparser graph, a pass over bit rows costs more than looking ahead gains. */
    private static final double LOOK_AHEAD_DENSITY = 0.05;

    /** The pooled weights fade as often as in a team of this size. With every attempt of many, nothing would stay. */
    private static final int FADING_WORKERS = 4;

    private final String name;
    private final double firstNoise;
    private final double lowestNoise;

    private EvictionStrategy(String name, double firstNoise, double lowestNoise) {
        this.name = name;
        this.firstNoise = firstNoise;
        this.lowestNoise = lowestNoise;
    }

    /** With little noise, so that fine differences of weight count, as geometric graphs need. */
    public static EvictionStrategy cold() {
        return new EvictionStrategy("evict", COLD, COLD);
    }

    /** Cools down, round after round, from about the noise at which the coloring melts. For the hard sparse graphs. */
    public static EvictionStrategy hot() {
        return new EvictionStrategy("evict-hot", MELTING, WARM);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public View view() {
        return View.HARD;
    }

    @Override
    public boolean suits(Target target) {
        return true;
    }

    @Override
    public Recipe recipe(Target target, SearchContext context) {
        int n = target.graph().size();
        double scale = 1 + SPREAD * (2 * context.rng().nextDouble() - 1);
        // A cold search needs weights that answer to its own state. In a hot one they describe the graph, and last.
        boolean fades = !isHot() && context.rng().nextInt(context.team().size()) < FADING_WORKERS;
        EvictionWeights weights =
                EvictionWeights.pooled(n, context.team(), name, new EvictionWeights.Sharing(fades, isHot()));
        double cooled = firstNoise + (lowestNoise - firstNoise) * context.rng().nextDouble();
        long steps = (long) STEPS_PER_VERTEX * n;
        EvictionSearch.Settings settings = new EvictionSearch.Settings(steps, scale * firstNoise, scale * cooled);
        EvictionSearch.Settings rising =
                new EvictionSearch.Settings((long) WARMING_STEPS * n, MILD, settings.firstNoise());
        Operator warming = start -> EvictionSearch.lookingAhead(target, start, weights, rising, context);
        Operator search = start -> new EvictionSearch(target, start, weights, settings, context);
        if (!looksAhead(target)) {
            return new Recipe(Kick.of(target, context), search, Operator.NOTHING, Recipe.Acceptance.ALWAYS);
        }
        EvictionSearch.Settings slow = new EvictionSearch.Settings(steps, MILD, settings.firstNoise());
        Operator evening = start -> {
            // How close it came with any sizes says no more.
            context.forgetProgress();
            return new EvictionSearch(target, start, weights, slow, context);
        };
        return new Recipe(
                Kick.of(target, context),
                warming.thereafter(start -> EvictionSearch.lookingAhead(target, start, weights, settings, context)),
                draft -> draft.uncoloredCount() == 0 ? evening.start(draft) : Task.done(trimmed(draft, target)),
                Recipe.Acceptance.ALWAYS);
    }

    @Override
    public long bytes(Target target) {
        return looksAhead(target) ? FreeClasses.bytes(target.graph(), target.k()) : 0;
    }

    private static Assignment trimmed(Assignment draft, Target target) {
        return new PartialColoring(target, draft).snapshot();
    }

    private boolean isHot() {
        return firstNoise > COLD;
    }

    private boolean looksAhead(Target target) {
        return isHot() && target.graph().hasRows() && target.graph().density() >= LOOK_AHEAD_DENSITY;
    }
}
