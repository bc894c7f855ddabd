package org.portfolioeils.search;

/** Rounds of {@link EvictionSearch} that share their weights. Best on geometric, real-world and very large graphs. */
public final class EvictionStrategy implements Strategy {
    /** A round is one sweep of the noise, and takes this many steps for each vertex. */
    private static final int STEPS_PER_VERTEX = 2000;

    private static final double COLD = 0.2;
    private static final double HOT_FIRST = 1.1;
    private static final double HOT_LAST = 0.7;

    /** Each attempt scales the noise by a random factor within this distance of 1. */
    private static final double SPREAD = 0.1;

    private final String name;
    private final double firstNoise;
    private final double lastNoise;

    private EvictionStrategy(String name, double firstNoise, double lastNoise) {
        this.name = name;
        this.firstNoise = firstNoise;
        this.lastNoise = lastNoise;
    }

    /** With little noise, so that fine differences of weight count, as geometric graphs need. */
    public static EvictionStrategy cold() {
        return new EvictionStrategy("evict", COLD, COLD);
    }

    /** Cools down, round after round, from about the noise at which the coloring melts. For the hard sparse graphs. */
    public static EvictionStrategy hot() {
        return new EvictionStrategy("evict-hot", HOT_FIRST, HOT_LAST);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public boolean suits(Target target, long memory) {
        return true;
    }

    @Override
    public Recipe recipe(Target target, Context context) {
        int n = target.graph().size();
        double scale = 1 + SPREAD * (2 * context.rng().nextDouble() - 1);
        EvictionWeights weights = new EvictionWeights(n);
        EvictionSearch.Settings settings =
                new EvictionSearch.Settings((long) STEPS_PER_VERTEX * n, scale * firstNoise, scale * lastNoise);
        return new Recipe(
                new Kick(target, context),
                start -> new EvictionSearch(target, start, weights, settings, context),
                Operator.NOTHING,
                Recipe.Acceptance.ALWAYS);
    }
}
