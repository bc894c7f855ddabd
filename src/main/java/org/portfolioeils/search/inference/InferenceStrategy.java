package org.portfolioeils.search.inference;

import java.util.Arrays;
import java.util.Comparator;
import org.portfolioeils.graph.Graph;
import org.portfolioeils.model.Assignment;
import org.portfolioeils.model.Problem;
import org.portfolioeils.search.Operator;
import org.portfolioeils.search.Recipe;
import org.portfolioeils.search.SearchContext;
import org.portfolioeils.search.Strategy;
import org.portfolioeils.search.Target;
import org.portfolioeils.search.Task;
import org.portfolioeils.search.construct.Greedy;
import org.portfolioeils.search.construct.Repair;
import org.portfolioeils.search.eviction.EvictionSearch;
import org.portfolioeils.search.eviction.EvictionWeights;
import org.portfolioeils.work.Budget;

/**
 * For planted colorings with large classes. {@link MessagePassing} finds most of one in as many colors as it could
 * have, eviction completes that, and first fit merges the classes that were split. Each round starts anew.
 */
public final class InferenceStrategy implements Strategy {
    /** In a denser graph, extraction finds such classes sooner. */
    private static final double MAX_DENSITY = 0.4;

    /** Vertices times colors. On a larger graph a round would take longer than most runs. */
    private static final int MOST_BELIEFS = 1_000_000;

    /** Eviction completes a draft that is mostly right within so many steps for each vertex, at this noise. */
    private static final int STEPS_PER_VERTEX = 30;

    private static final double NOISE = 0.8;

    @Override
    public String name() {
        return "infer";
    }

    @Override
    public boolean suits(Target target) {
        Graph graph = target.graph();
        int most = mostColors(graph);
        return target.k() > 1
                && target.k() <= most
                && graph.density() < MAX_DENSITY
                && (long) most * graph.size() <= MOST_BELIEFS;
    }

    @Override
    public long bytes(Target target) {
        return 2L * Float.BYTES * target.graph().size() * mostColors(target.graph());
    }

    @Override
    public Recipe recipe(Target target, SearchContext context) {
        Graph graph = target.graph();
        Problem plain = new Problem(graph, Problem.ANY_IMBALANCE);
        int k = Math.max(target.k(), Math.min(context.wantedColors(), mostColors(graph)));
        Operator completing = guess -> guess.uncoloredCount() > 0
                ? Task.done(guess)
                : evict(plain, k, Repair.withoutConflicts(plain, guess), context);
        Operator balancing = found -> {
            if (found.uncoloredCount() > 0) {
                return Task.done(target.blank());
            }
            Assignment merged = merged(graph, found);
            return evict(target.problem(), Math.max(target.k(), merged.largeClassCount()), merged, context);
        };
        return new Recipe(
                unused -> new MessagePassing(graph, k, context.rng()), completing, balancing, Recipe.Acceptance.ALWAYS);
    }

    /** With more classes than this, no known method finds a planted coloring in polynomial time. */
    private static int mostColors(Graph graph) {
        return 2 + (int) Math.sqrt(2.0 * graph.edgeCount() / graph.size());
    }

    private static Task evict(Problem problem, int k, Assignment draft, SearchContext context) {
        int n = draft.size();
        Target target = Target.of(problem, k, context.rng()).orElse(null);
        if (target == null) {
            return Task.done(Assignment.blank(k, n));
        }
        Assignment start = target.adapt(draft, context.rng());
        EvictionSearch.Settings settings = new EvictionSearch.Settings((long) STEPS_PER_VERTEX * n, NOISE, NOISE);
        return new EvictionSearch(target.closestTo(start), start, new EvictionWeights(n), settings, context);
    }

    /** First fit, class by class from the largest, which never takes more colors (Culberson, 1992). */
    private static Assignment merged(Graph graph, Assignment coloring) {
        int[] order = Arrays.stream(coloring.classes())
                .sorted(Comparator.comparingInt(members -> -members.length))
                .flatMapToInt(Arrays::stream)
                .toArray();
        return Greedy.firstFit(graph, order, Budget.of(Long.MAX_VALUE)).orElseThrow();
    }
}
