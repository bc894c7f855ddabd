package org.portfolioeils.proof;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.portfolioeils.graph.Graph;
import org.portfolioeils.graph.Statement;
import org.portfolioeils.work.Rng;

/**
 * The members of a clique need a color each. A walk finds large cliques fast; an exact search, which gets as much
 * time, finds hidden ones and ends the method when no clique can raise the bound.
 */
final class CliqueBound implements Method {
    private final Graph graph;
    private final Rng rng;
    private @Nullable Degeneracy degeneracy;
    private @Nullable CliqueWalk walk;
    private @Nullable CliqueSearch search;

    /** Ticks that the walk may run. Its head start gives the flow a large clique even where none raises the bound. */
    private long walkCredit;

    private int[] largest = {};
    private boolean done;

    CliqueBound(Graph graph, long seed) {
        this.graph = graph;
        rng = new Rng(seed);
        walkCredit = StartingClique.ticksFor(graph.size());
        done = graph.edgeCount() == 0;
    }

    /** Refutes every k below the size of the clique. */
    static void report(int[] clique, Ledger ledger) {
        int[] members = clique.clone();
        Arrays.sort(members);
        Statement reason = members.length == 2
                ? Statement.about("vertices {} and {} conflict", members)
                : new Statement("these " + members.length + " vertices all conflict with each other: {}", members);
        ledger.refuteUpTo(members.length - 1, "clique", reason);
    }

    /** The largest clique so far; a new array whenever it grows. Never write to it. */
    int[] largest() {
        return largest;
    }

    @Override
    public long setUpTicks() {
        return Degeneracy.ticksFor(graph);
    }

    @Override
    public boolean hasWork(Ledger ledger) {
        return !done;
    }

    @Override
    public long step(Ledger ledger) {
        if (degeneracy == null) {
            degeneracy = new Degeneracy(graph);
            return 15L * graph.size();
        }
        if (!degeneracy.isDone()) {
            return degeneracy.step();
        }
        if (walk == null || search == null) {
            walk = new CliqueWalk(Adjacency.of(graph), degeneracy.order(), rng);
            search = new CliqueSearch(graph, degeneracy);
            return 10L * graph.size();
        }
        if (walkCredit > 0) {
            long ticks = walk.step();
            walkCredit -= ticks;
            offer(walk.best(), ledger);
            return ticks;
        }
        search.seek(Math.max(ledger.lowest(), largest.length) + 1);
        done = search.isDone();
        long ticks = done ? 1 : search.step();
        walkCredit += ticks;
        offer(search.found(), ledger);
        return ticks;
    }

    private void offer(int[] clique, Ledger ledger) {
        if (clique.length > largest.length) {
            largest = clique;
            if (ledger.isNewBound(clique.length)) {
                report(clique, ledger);
            }
        }
    }
}
