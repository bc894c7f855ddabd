package org.portfolioeils.search;

import org.portfolioeils.work.Rng;

/** Rounds of {@link EvictionSearch} that share their weights. Best on geometric, real-world and very large graphs. */
public final class EvictionStrategy implements Strategy {
    /** A round is one sweep of the noise, and takes this many steps for each vertex. */
    private static final int STEPS_PER_VERTEX = 2000;

    /** Geometric graphs want little noise and dense real-world ones more; beyond 0.4 the search drifts. */
    private static final double LOW_NOISE = 0.08;

    private static final double HIGH_NOISE = 0.28;
    private static final double NOISE_SPREAD = 0.05;

    /** Creates the strategy. */
    public EvictionStrategy() {}

    @Override
    public String name() {
        return "evict";
    }

    @Override
    public boolean suits(Target target, long memory) {
        return true;
    }

    @Override
    public Recipe recipe(Target target, Context context) {
        Rng rng = context.rng();
        int n = target.graph().size();
        EvictionWeights weights = new EvictionWeights(n);
        EvictionSearch.Settings settings = new EvictionSearch.Settings(
                (long) STEPS_PER_VERTEX * n,
                LOW_NOISE + NOISE_SPREAD * rng.nextDouble(),
                HIGH_NOISE + NOISE_SPREAD * rng.nextDouble());
        return new Recipe(
                new Kick(target, context),
                start -> new EvictionSearch(target, start, weights, settings, context),
                Operator.NOTHING,
                Recipe.Acceptance.ALWAYS);
    }
}
