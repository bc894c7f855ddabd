package org.portfolioeils.search.eviction;

import static org.portfolioeils.model.Assignment.NONE;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.portfolioeils.graph.Bits;
import org.portfolioeils.graph.Graph;
import org.portfolioeils.model.Assignment;
import org.portfolioeils.model.Loads;
import org.portfolioeils.model.Problem;
import org.portfolioeils.model.SizeWindow;
import org.portfolioeils.search.PartialColoring;
import org.portfolioeils.search.SearchContext;
import org.portfolioeils.search.Target;
import org.portfolioeils.search.Task;
import org.portfolioeils.work.Budget;
import org.portfolioeils.work.Rng;

/**
 * Weighted eviction: the uncolored vertices wait in a queue, and each in turn takes the class that is cheapest to
 * clear, by the {@link EvictionWeights} and some noise. Those that it evicts join the queue.
 *
 * <p>A step takes time linear in the vertex's degree, however large k and the classes are, and the memory is linear in
 * n + k. So this search runs on any graph. From a blank draft it is also the greedy construction.
 *
 * <p>On a graph with bit rows it can {@linkplain #lookingAhead look one move ahead}.
 */
public final class EvictionSearch implements Task {
    /** Members of a full class among which the lightest is sought. */
    private static final int SAMPLE = 16;

    /** Classes that a step weighs beyond twice the degree; more would nearly all be alike. */
    private static final int EXTRA_CLASSES = 256;

    /** For each vertex. An exchange of weights then costs less than a hundredth of the work. */
    private static final int STEPS_BETWEEN_EXCHANGES = 10;

    /** A loose vertex costs this part of its weight. At no cost at all, the search would use up every way out. */
    private static final int LOOSE_DIVISOR = 3;

    /** The cost of a class that is out of the question: more than all neighbors can weigh. */
    private static final long BARRED = 1L << 56;

    /**
     * The knobs of a run.
     *
     * @param steps its length
     * @param firstNoise a random amount of up to this many times the vertex's own weight is added to each cost, at the
     *     first step
     * @param lastNoise the same at the last step; the noise moves evenly in between
     */
    public record Settings(long steps, double firstNoise, double lastNoise) {}

    private final PartialColoring coloring;
    private final Graph graph;
    private final EvictionWeights weights;
    private final Settings settings;
    private final SearchContext context;
    private final Rng rng;
    /** For each vertex its weight (high half) and color plus one (low half): one cache miss a neighbor, not two. */
    private final long[] states;
    /** For the vertex at hand, the cost of class c at c + 1. Slot 0 absorbs its uncolored neighbors. */
    private final long[] costs;

    private final NeighborCosts neighborCosts = new NeighborCosts();
    private final int[] candidates;
    private final int[] queue;
    private @Nullable FreeClasses freeClasses;

    /** The last vertex that was evicted, until the free classes hear of it together with the one that replaces it. */
    private int leaving = NONE;

    private long lookAheadTicks;
    private int fewestLeft = Integer.MAX_VALUE;
    private int head;
    private int tail;
    private long now;
    private long nextExchange;

    public EvictionSearch(
            Target target, Assignment start, EvictionWeights weights, Settings settings, SearchContext context) {
        this.weights = weights;
        this.settings = settings;
        this.context = context;
        rng = context.rng();
        graph = target.graph();
        coloring = new PartialColoring(target, start);
        states = new long[graph.size()];
        costs = new long[target.k() + 1];
        candidates = new int[target.k() + 1];
        queue = new int[graph.size() + 1];
        refreshStates();
        for (int v : graph.byFallingDegree()) {
            if (coloring.colorOf(v) == NONE) {
                queue[tail++] = v;
            }
        }
    }

    /**
     * A search that ignores the sizes of the classes. A vertex that could move to another class is then cheap to evict,
     * and moves at once. That solves the hardest sparse graphs several times as fast.
     */
    static EvictionSearch lookingAhead(
            Target target, Assignment start, EvictionWeights weights, Settings settings, SearchContext context) {
        Problem plain = new Problem(
                target.graph(),
                Loads.even(Problem.ANY_IMBALANCE),
                target.problem().placement(),
                List.of());
        Target anySizes = new Target(plain, target.k(), new SizeWindow(0, start.size()));
        EvictionSearch search = new EvictionSearch(anySizes, start, weights, settings, context);
        FreeClasses free = new FreeClasses(target.graph(), target.k(), search::refreshState);
        search.freeClasses = free;
        for (int v = 0; v < start.size(); v++) {
            int c = search.coloring.colorOf(v);
            search.lookAheadTicks += c == NONE ? 0 : free.exchange(c, v, NONE);
        }
        return search;
    }

    @Override
    public @Nullable Assignment advance(Budget budget) {
        long before = now;
        fewestLeft = Math.min(fewestLeft, coloring.uncoloredCount());
        double slope = (settings.lastNoise() - settings.firstNoise()) / settings.steps();
        // Beyond the caches, each neighbor is a wait for memory.
        int neighborTicks = graph.hasRows() ? 1 : 4 + Math.min(16, graph.size() / 50_000);
        while (!isOver() && !budget.isExhausted()) {
            if (now == nextExchange) {
                nextExchange += (long) STEPS_BETWEEN_EXCHANGES * states.length;
                if (weights.exchange(budget)) {
                    refreshStates();
                }
            }
            int v = queue[head];
            head = head + 1 == queue.length ? 0 : head + 1;
            place(v, settings.firstNoise() + slope * now++);
            fewestLeft = Math.min(fewestLeft, coloring.uncoloredCount());
            budget.spend(100 + (long) neighborTicks * graph.degree(v) + 2L * span(v) + lookAheadTicks);
            lookAheadTicks = 0;
        }
        context.report(now - before, fewestLeft);
        return isOver() ? Task.done(coloring.snapshot()).advance(budget) : null;
    }

    private boolean isOver() {
        return head == tail || now == settings.steps();
    }

    private void place(int v, double noise) {
        int[] neighbors = graph.neighbors(v);
        neighborCosts.add(neighbors, states, costs);
        int k = coloring.count();
        int span = span(v);
        int first = span == k ? 0 : rng.nextInt(k - span + 1);
        if (coloring.placement().isListed(v)) {
            barOutside(coloring.placement().allowed()[v]);
        }
        int c = span == k ? NONE : findFreeClass(v, neighbors.length + 1);
        if (c == NONE) {
            c = cheapestClass(v, first, first + span, (long) (noise * (states[v] >>> 32)));
        }
        boolean mustEvict = costs[c + 1] != 0;
        Arrays.fill(costs, first + 1, first + span + 1, 0);
        for (int i = 0; span < k && i < neighbors.length; i++) {
            costs[(int) states[neighbors[i]]] = 0;
        }
        if (mustEvict && !makeRoom(v, c)) {
            enqueue(v);
            lookAhead(c, NONE);
            return;
        }
        coloring.add(v, c);
        states[v] += c + 1;
        lookAhead(c, v);
    }

    private void barOutside(int[] allowed) {
        for (int c = 0, next = 0; c < coloring.count(); c++) {
            if (next < allowed.length && allowed[next] == c) {
                next++;
            } else {
                costs[c + 1] = BARRED;
            }
        }
    }

    private void lookAhead(int c, int joining) {
        if (freeClasses == null) {
            return;
        }
        lookAheadTicks += freeClasses.exchange(c, joining, leaving);
        leaving = NONE;
        if (joining != NONE) {
            refreshState(joining);
        }
    }

    private boolean isLoose(int v) {
        return freeClasses != null && coloring.colorOf(v) != NONE && freeClasses.isLoose(v);
    }

    private int span(int v) {
        long wanted = 2L * graph.degree(v) + EXTRA_CLASSES;
        return wanted >= coloring.count() || coloring.placement().isListed(v) ? coloring.count() : (int) wanted;
    }

    /** A class with room for v and without its neighbors, among that many open ones, or NONE. */
    private int findFreeClass(int v, int tries) {
        int c = rng.nextInt(coloring.count());
        for (int i = 0; i < tries && c >= 0; i++) {
            c = Bits.nextCyclic(coloring.openClasses(), c + 1);
            if (c >= 0 && costs[c + 1] == 0 && coloring.fits(v, c)) {
                return c;
            }
        }
        return NONE;
    }

    /** Noise is drawn only for the few classes that it could bring to the front. It never spoils a free place. */
    private int cheapestClass(int v, int from, int to, long noise) {
        long[] cost = costs;
        long lowest = Long.MAX_VALUE;
        for (int c = from; c < to; c++) {
            if (cost[c + 1] == 0 && !coloring.fits(v, c)) {
                cost[c + 1] = coloring.size(c) == 0 ? BARRED : states[lightMember(c)] >>> 32;
            }
            long excess = cost[c + 1] - lowest;
            lowest += excess & (excess >> 63);
        }
        long limit = lowest == 0 ? 0 : lowest + noise;
        int count = 0;
        for (int c = from; c < to; c++) {
            candidates[count] = c;
            count += (int) ((cost[c + 1] - limit - 1) >>> 63);
        }
        int cheapest = candidates[0];
        double lowestPrice = Double.MAX_VALUE;
        for (int i = 0; i < count && count > 1; i++) {
            double price = cost[candidates[i] + 1] + (noise + 1) * rng.nextDouble();
            if (price < lowestPrice) {
                lowestPrice = price;
                cheapest = candidates[i];
            }
        }
        return cheapest;
    }

    /** The lightest in a sample of the class. It is the same vertex throughout a step. */
    private int lightMember(int c) {
        int[] members = coloring.members(c);
        int sample = Math.min(SAMPLE, coloring.size(c));
        long hash = ((now + c) * 0x9e3779b97f4a7c15L) >>> 32;
        int from = (int) ((hash * (coloring.size(c) - sample + 1)) >>> 32);
        int lightest = members[from];
        for (int i = from + 1; i < from + sample; i++) {
            lightest = states[members[i]] < states[lightest] ? members[i] : lightest;
        }
        return lightest;
    }

    /** Evicts v's neighbors from c, and further members until v fits. False if a rule is in the way. */
    private boolean makeRoom(int v, int c) {
        boolean scanClass = graph.hasRows() && coloring.size(c) < graph.degree(v);
        boolean cleared = coloring.placement().allows(v, c);
        if (scanClass) {
            int[] members = coloring.members(c);
            long[] row = graph.row(v);
            for (int i = coloring.size(c) - 1; i >= 0; i--) {
                if (Bits.contains(row, members[i])) {
                    cleared &= evict(members[i]);
                }
            }
        } else {
            for (int u : graph.neighbors(v)) {
                if ((int) states[u] == c + 1) {
                    cleared &= evict(u);
                }
            }
        }
        while (cleared && !coloring.fits(v, c)) {
            cleared = coloring.size(c) > 0 && evict(lightMember(c));
        }
        return cleared;
    }

    private boolean evict(int u) {
        if (coloring.isPinned(u)) {
            return false;
        }
        boolean loose = isLoose(u);
        if (leaving != NONE) {
            lookAhead(coloring.colorOf(u), NONE);
        }
        leaving = u;
        coloring.remove(u);
        if (loose) {
            head = head == 0 ? queue.length - 1 : head - 1;
            queue[head] = u;
        } else {
            enqueue(u);
            if (weights.countEviction(u)) {
                refreshStates();
            }
        }
        states[u] = (long) weights.of(u) << 32;
        return true;
    }

    private void enqueue(int v) {
        queue[tail] = v;
        tail = tail + 1 == queue.length ? 0 : tail + 1;
    }

    private void refreshStates() {
        for (int v = 0; v < states.length; v++) {
            refreshState(v);
        }
    }

    private void refreshState(int v) {
        long weight = isLoose(v) ? weights.of(v) / LOOSE_DIVISOR : weights.of(v);
        states[v] = ((coloring.isPinned(v) ? EvictionWeights.PINNED : weight) << 32) | (coloring.colorOf(v) + 1);
    }
}
