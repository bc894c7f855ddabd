package org.portfolioeils.search;

/** {@link Crossover} with short rounds of tabu search. It pays only when class sizes are free or nearly so. */
public final class CrossoverStrategy implements Strategy {
    /** Good classes differ in size by about this much; a narrower window would cut them down. */
    private static final int MIN_IMBALANCE = 4;

    /**
     * Rounds take from this many steps for each vertex up to eight times as many. Longer converges slower, but lower.
     */
    private static final int STEPS_PER_VERTEX = 8;

    /** Creates the strategy. */
    public CrossoverStrategy() {}

    @Override
    public String name() {
        return "cross";
    }

    @Override
    public boolean suits(Target target, long memory) {
        return Neighborhood.fits(target, memory / 2)
                && !target.problem().hasPins()
                && target.problem().imbalance() >= MIN_IMBALANCE;
    }

    @Override
    public Recipe recipe(Target target, Context context) {
        Crossover population = new Crossover(target, context.rng());
        int steps =
                (STEPS_PER_VERTEX << context.rng().nextInt(4)) * target.graph().size();
        TabuSearch.Settings settings = new TabuSearch.Settings(steps, 10, 0, 0);
        return new Recipe(
                population, start -> new TabuSearch(target, start, settings, context), Operator.NOTHING, population);
    }
}
