package org.portfolioeils.proof;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.portfolioeils.graph.Graph;
import org.portfolioeils.graph.Problem;
import org.portfolioeils.graph.Snapshot;
import org.portfolioeils.graph.Statement;
import org.portfolioeils.work.Rng;

/**
 * Decides the lowest open k by {@linkplain Dsatur branch and bound} on the whole problem, one size window after
 * another. It is complete: given time, it finds a coloring or refutes k.
 */
final class ExactSearch implements Method {
    private static final String METHOD = "exact search";

    /** Every node looks at all uncolored vertices, which above this takes too long for one step. */
    private static final int MOST_VERTICES = 20_000;

    /** Closing all classes at once may touch each vertex and color, which above this takes too long. */
    private static final long MOST_PAIRS = 1 << 20;

    private final Problem problem;
    private final Graph graph;
    private final Rng rng;
    private final long memory;
    private int[][] neighbors = {};
    private @Nullable StartingClique clique;
    private @Nullable Dsatur search;
    private int k;
    private int window;

    ExactSearch(Problem problem, long seed, long memory) {
        this.problem = problem;
        this.memory = memory;
        graph = problem.graph();
        rng = new Rng(seed);
    }

    @Override
    public boolean hasWork(Ledger ledger) {
        int n = graph.size();
        return n > 0
                && n <= MOST_VERTICES
                && (long) n * ledger.lowest() <= MOST_PAIRS
                && Dsatur.bytes(n, ledger.lowest()) <= memory;
    }

    @Override
    public double ticksToFinish(Ledger ledger) {
        if (search == null || k != ledger.lowest()) {
            return Double.POSITIVE_INFINITY;
        }
        return ledger.forAllOpen(search.ticksToFinish() * (problem.windowCount(k) - window));
    }

    @Override
    public long step(Ledger ledger) {
        if (clique == null) {
            neighbors = Adjacency.of(graph);
            clique = new StartingClique(neighbors, graph.byFallingDegree(), rng);
            return 100 + 20L * graph.size();
        }
        if (!clique.isChosen() && !problem.hasPins()) {
            return clique.step();
        }
        if (k != ledger.lowest()) {
            k = ledger.lowest();
            window = 0;
            search = null;
        }
        if (search == null) {
            return openWindow(clique.members(), ledger);
        }
        long ticks = search.step();
        if (search.isColored()) {
            ledger.found(search.snapshot(), METHOD);
            search = null;
        } else if (search.isRefuted()) {
            window++;
            search = null;
        }
        return ticks;
    }

    private long openWindow(int[] members, Ledger ledger) {
        if (members.length > k) {
            CliqueBound.report(members, ledger);
            return 500;
        }
        if (window < problem.windowCount(k)) {
            int[] first = problem.hasPins() ? pinned() : members;
            search = new Dsatur(neighbors, k, problem.window(k, window), first, problem::pin);
            return 200 + (15L + k / 8) * graph.size();
        }
        Statement reason = new Statement("exhaustive search finds none");
        if (problem.isPlain()) {
            ledger.refuteUpTo(k, METHOD, reason);
        } else {
            ledger.refuteOnly(k, METHOD, reason);
        }
        return 500;
    }

    private int[] pinned() {
        return IntStream.range(0, graph.size())
                .filter(v -> problem.pin(v) != Snapshot.NONE)
                .toArray();
    }
}
