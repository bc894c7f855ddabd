package org.portfolioeils.proof;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.portfolioeils.graph.Graph;
import org.portfolioeils.graph.Problem;
import org.portfolioeils.graph.Statement;

/**
 * Refutes k when the classes of a clique's members cannot be filled, by a {@linkplain Routing flow} for each size
 * window. It aims at the lowest open k, and then at the highest, so that the searches can skip a gap. Pins are
 * ignored, which only weakens it.
 */
final class CliqueFlow implements Method {
    /** Greedy cliques are grown from this many vertices of highest degree: a small clique of hubs often says most. */
    private static final int SEEDS = 10;

    /** A part number and at most one holder for each pair of a member and a vertex. */
    private static final int BYTES_PER_PAIR = 8;

    private final Problem problem;
    private final Graph graph;
    private final CliqueBound cliques;
    private final long memory;
    private int[] byDegree = {};

    /** Which clique is in use: the index of its seed, or {@link #SEEDS} for the largest known. */
    private int choice;

    private @Nullable GreedyClique growing;
    private @Nullable CliqueParts parts;
    private @Nullable Routing routing;
    private int k;
    private int window;
    private int failures;
    private int resistantLowest;
    private int resistantHighest;
    private int largestTried;

    CliqueFlow(Problem problem, CliqueBound cliques, long memory) {
        this.problem = problem;
        this.cliques = cliques;
        this.memory = memory;
        graph = problem.graph();
    }

    @Override
    public boolean hasWork(Ledger ledger) {
        // In a large sparse graph only a hub's class can run short.
        boolean suitable = graph.hasRows() || graph.maxDegree() > graph.size() / 4;
        // From n classes up, every vertex can have its own.
        int target = target(ledger);
        return suitable && graph.edgeCount() > 0 && target > 0 && target < graph.size();
    }

    private int target(Ledger ledger) {
        if (ledger.lowest() != resistantLowest || cliques.largest().length > largestTried) {
            return ledger.lowest();
        }
        int highest = ledger.highest();
        return highest != resistantLowest && highest != resistantHighest && ledger.wants(highest) ? highest : 0;
    }

    @Override
    public long step(Ledger ledger) {
        if (k != target(ledger)) {
            aimAt(target(ledger));
        }
        if (parts == null) {
            return chooseClique(ledger);
        }
        if (!parts.isBuilt()) {
            long ticks = parts.step();
            if (parts.isBuilt()) {
                refuteBySmallestClass(parts, ledger);
            }
            return ticks;
        }
        if (routing == null) {
            return openWindow(parts, ledger);
        }
        if (routing.isComplete()) {
            giveUpClique(ledger);
        } else if (routing.isStuck()) {
            routing = null;
            window++;
        } else {
            return routing.step();
        }
        return 1;
    }

    private void aimAt(int target) {
        k = target;
        window = 0;
        failures = 0;
        routing = null;
    }

    private long chooseClique(Ledger ledger) {
        if (byDegree.length == 0) {
            byDegree = graph.byFallingDegree();
            return 10L * graph.size();
        }
        if (choice == SEEDS) {
            return use(cliques.largest(), ledger);
        }
        if (growing == null) {
            growing = new GreedyClique(graph, byDegree[choice % byDegree.length]);
        }
        return growing.isMaximal() ? use(growing.members(), ledger) : growing.step();
    }

    private long use(int[] clique, Ledger ledger) {
        growing = null;
        if (clique.length == 0 || (long) BYTES_PER_PAIR * clique.length * graph.size() > memory) {
            giveUpClique(ledger);
        } else {
            CliqueBound.report(clique, ledger);
            parts = new CliqueParts(graph, clique, byDegree);
        }
        return 500 + 2L * graph.size();
    }

    /** Settles a whole range at once, where the flows would take one k at a time. */
    private void refuteBySmallestClass(CliqueParts built, Ledger ledger) {
        int tightest = 0;
        for (int c = 1; c < built.clique().length; c++) {
            if (built.partCount(c) < built.partCount(tightest)) {
                tightest = c;
            }
        }
        int count = built.partCount(tightest);
        String cause = "the vertices that may share a class with vertex {} "
                + (count == 1 ? "all conflict with each other" : "form " + count + " sets of mutual conflicts");
        Counting.refuteBySmallClass(problem, built.clique()[tightest], count + 1, cause, ledger);
    }

    private long openWindow(CliqueParts built, Ledger ledger) {
        if (k >= built.clique().length && window < problem.windowCount(k)) {
            routing = new Routing(built, k, problem.window(k, window));
            return 200 + 5L * graph.size();
        }
        int[] members = built.clique().clone();
        Arrays.sort(members);
        String reason = "vertices {} all conflict, so each has its own class, and a maximum flow shows that the other"
                + " vertices cannot be shared out to give all classes the required sizes";
        ledger.refuteOnly(k, "clique flow", new Statement(reason, members));
        return 2000;
    }

    private void giveUpClique(Ledger ledger) {
        parts = null;
        routing = null;
        window = 0;
        choice = (choice + 1) % (SEEDS + 1);
        if (++failures > SEEDS) {
            if (k == ledger.lowest()) {
                resistantLowest = k;
                largestTried = cliques.largest().length;
            } else {
                resistantHighest = k;
            }
            k = 0;
        }
    }
}
