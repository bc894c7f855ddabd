package org.portfolioeils.search;

import org.portfolioeils.graph.Graph;

/**
 * Each round rebuilds the coloring by {@link Peeling}, colors the {@link Remainder}, and ends with tabu search on the
 * whole. Best on large random graphs of medium density.
 */
public final class PeelingStrategy implements Strategy {
    /** Below this density the classes are too large for the choice of members to thin out the rest. */
    private static final double MIN_DENSITY = 0.25;

    /** Smaller classes are the business of {@link PackingStrategy}. */
    private static final int MIN_CLASS_SIZE = 6;

    private static final int MAX_CLASS_SIZE = 40;

    /** The remainder gets from this many classes up to twice as many: as many as tabu search handles well. */
    private static final int CLASSES_LEFT = 11;

    private static final int STEPS_PER_CLASS = 10_000;
    private static final int REMAINDER_STEPS = 100_000;
    private static final int WHOLE_STEPS_PER_VERTEX = 500;

    /** Creates the strategy. */
    public PeelingStrategy() {}

    @Override
    public String name() {
        return "peel";
    }

    @Override
    public boolean suits(Target target, long memory) {
        Graph graph = target.graph();
        return Neighborhood.fits(target, memory)
                && !target.problem().hasPins()
                && !target.problem().isPlain()
                && graph.density() >= MIN_DENSITY
                && target.k() > 3 * CLASSES_LEFT
                && target.classSize() >= MIN_CLASS_SIZE
                && target.classSize() <= MAX_CLASS_SIZE;
    }

    @Override
    public boolean mayStopMidRound() {
        return false;
    }

    @Override
    public Recipe recipe(Target target, Context context) {
        Operator peel = ignored ->
                new Peeling(target, CLASSES_LEFT + context.rng().nextInt(CLASSES_LEFT), STEPS_PER_CLASS, context.rng());
        Operator colorRemainder =
                peeled -> Remainder.start(target, peeled, TabuStrategy.gentle(REMAINDER_STEPS), context);
        TabuSearch.Settings settings =
                TabuStrategy.gentle(WHOLE_STEPS_PER_VERTEX * target.graph().size());
        return new Recipe(
                current -> new Pipeline(current, peel, colorRemainder),
                start -> new TabuSearch(target, start, settings, context),
                Donation.balancing(target, context),
                Recipe.Acceptance.SAME_COLORS);
    }
}
