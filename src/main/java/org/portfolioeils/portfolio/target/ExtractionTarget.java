package org.portfolioeils.portfolio.target;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.portfolioeils.graph.Graph;
import org.portfolioeils.model.Assignment;
import org.portfolioeils.portfolio.sharing.Bounds;
import org.portfolioeils.portfolio.sharing.Goal;
import org.portfolioeils.search.extraction.ExtractionStrategy;
import org.portfolioeils.search.extraction.PlainColorings;
import org.portfolioeils.team.Shared;
import org.portfolioeils.team.Team;
import org.portfolioeils.work.Budget;

/**
 * Works on the next of some {@link PlainColorings}, and then starts from it for as long again. Its classes say where to
 * aim, which may be far below the best and beyond harder values of k.
 */
public final class ExtractionTarget implements TargetPolicy {
    /** On a random graph, equal sizes cost less than this share of more colors. */
    private static final double PRICE_OF_EQUITY = 0.05;

    /** A planted coloring shows within so many extractions, so they are not judged before. */
    private static final int TRIALS = 3;

    /** The promise of an extraction that has no more colors than are wanted, and of one that has. */
    private static final double STRONG = 3;

    private static final double FAINT = 0.15;

    /** The promise of a long leap. It must outweigh the credit that others earn on the easy values of k. */
    private static final double EAGER = 10;

    /** From this density and class size on, the first extraction usually makes such a leap. */
    private static final double MIN_DENSITY = 0.25;

    private static final int MIN_CLASS_SIZE = 6;

    /** The least work of an attempt for each pair of vertices. Building the last classes takes nearly half of it. */
    private static final long TICKS_PER_PAIR = 250;

    /** This share of a team starts from a coloring at once. The rest build the next, until they have earned a try. */
    private static final double PROMPT_SHARE = 0.25;

    /** The fewest classes of the team's colorings, the number of the last, and how many subsolvers have got that. */
    private record Progress(int fewestClasses, int number, int takers) {
        Progress with(PlainColorings.Result result) {
            int fewest = Math.min(fewestClasses, result.coloring().colorCount());
            return new Progress(fewest, result.number(), result.number() == number ? takers + 1 : 1);
        }
    }

    private record Table(Shared<Progress> progress) {}

    private final Goal goal;
    private final long unit;
    private final double promptTakers;
    private final PlainColorings colorings;
    private final Shared<Progress> progress;
    private final Deque<Attempt> plan = new ArrayDeque<>();
    private PlainColorings.@Nullable Result latest;
    private int fewestClasses = Integer.MAX_VALUE;
    private long helped;

    /** An attempt gets at least {@code unit} ticks. Subsolvers with the same kind of colorings are judged together. */
    public ExtractionTarget(Goal goal, long unit, PlainColorings colorings, Team team) {
        this.goal = goal;
        long n = goal.problem().graph().size();
        this.unit = Math.max(unit, TICKS_PER_PAIR * n * n);
        this.colorings = colorings;
        promptTakers = Math.max(1, PROMPT_SHARE * team.size());
        Progress none = new Progress(Integer.MAX_VALUE, -1, 0);
        progress = team.shared(Table.class, colorings.getClass().getName(), () -> new Table(new Shared<>(none)))
                .progress();
    }

    @Override
    public double promise(Bounds known) {
        int highest = goal.highest(known);
        if (!ExtractionStrategy.suits(goal.problem(), highest)) {
            return 0;
        }
        if (fewestClasses <= highest) {
            return (1 + PRICE_OF_EQUITY) * fewestClasses < highest ? EAGER : STRONG;
        }
        if (!colorings.oftenWins() || (latest != null && latest.number() + 1 >= TRIALS)) {
            return FAINT;
        }
        Graph graph = goal.problem().graph();
        boolean leaps = graph.density() >= MIN_DENSITY && graph.size() >= (long) MIN_CLASS_SIZE * highest;
        return latest == null && leaps ? EAGER : 1;
    }

    @Override
    public @Nullable Attempt next(Bounds known, Budget budget) {
        while (plan.isEmpty()) {
            long before = budget.spent();
            PlainColorings.Result result = colorings.advance(latest, budget);
            helped += budget.spent() - before;
            Progress now = result == null ? progress.get(budget) : progress.update(old -> old.with(result), budget);
            fewestClasses = now.fewestClasses();
            if (result == null) {
                return null;
            }
            latest = result;
            if (now.takers() <= promptTakers || helped >= unit) {
                makePlan(result.coloring(), now.takers() == 1, goal.highest(known));
                helped = 0;
            }
        }
        Attempt planned = plan.element();
        int k = Math.min(goal.highest(known), known.refuted().nextOpen(Math.max(planned.k(), goal.lowest(known))));
        return new Attempt(k, planned.ticks(), planned.from());
    }

    @Override
    public void failed(@Nullable Assignment candidate) {
        plan.poll();
    }

    /** An attempt stays first, and follows the best k down, until it fails. */
    private void makePlan(Assignment coloring, boolean isFirst, int highest) {
        // A planted coloring would have this many classes. One try shows.
        int large = coloring.largeClassCount();
        if (isFirst && large < highest) {
            plan.add(new Attempt(large, Attempt.ONE_ROUND, coloring));
        }
        int likely = (int) ((1 + PRICE_OF_EQUITY) * coloring.colorCount());
        long ticks = coloring.colorCount() > highest + 1 ? Attempt.ONE_ROUND : Math.max(unit, helped);
        if (likely < highest) {
            plan.add(new Attempt(likely, ticks, coloring));
        }
        plan.add(new Attempt(highest, ticks, coloring));
    }
}
