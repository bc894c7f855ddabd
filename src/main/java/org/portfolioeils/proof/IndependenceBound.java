package org.portfolioeils.proof;

import org.jspecify.annotations.Nullable;
import org.portfolioeils.graph.Graph;
import org.portfolioeils.graph.Statement;

/**
 * Some class holds at least n / k vertices, so k is refuted, with all below it, if no independent set is that large.
 * That holds whatever the imbalance and the pins.
 *
 * <p>The smaller the size, the more its absence refutes, and the more that costs to show. The size that would settle
 * every open k is tried first. If that fails, the sizes come down in strides from the one that the lowest k needs.
 */
final class IndependenceBound implements Method {
    /** The bit rows of the complement then take under a megabyte. */
    private static final int MOST_VERTICES = 2500;

    /** A stride covers one in this many of the sizes that remain: long ones save searches, but may be too dear. */
    private static final int STRIDES = 3;

    /** A search that expects to need more ticks than this is given up for a larger size. */
    private static final double HOPELESS_TICKS = 4 * Account.HORIZON_TICKS;

    /** The work of one step: enough that the look at the forecast costs nothing. */
    private static final long BATCH_TICKS = 20_000;

    private final Graph graph;
    private @Nullable BitMatrix nonEdges;
    private @Nullable SetListing search;

    /** No size up to this is worth a search: a set of it exists, or ruling that out is hopeless. */
    private int futile = 1;

    IndependenceBound(Graph graph) {
        this.graph = graph;
    }

    /** Whether the graph is small enough for this method, and for those that use its matrix. */
    boolean suits() {
        return graph.size() <= MOST_VERTICES;
    }

    /** The complement's matrix, which whoever needs it first must build. */
    BitMatrix nonEdges() {
        if (nonEdges == null) {
            int[] falling = graph.byFallingDegree();
            int[] rising = new int[falling.length];
            for (int i = 0; i < falling.length; i++) {
                rising[i] = falling[falling.length - 1 - i];
            }
            nonEdges = BitMatrix.ofNonEdges(graph, rising);
        }
        return nonEdges;
    }

    /** The fewest vertices that the largest of k classes can have. */
    int largestClass(int k) {
        return (int) (((long) graph.size() + k - 1) / k);
    }

    @Override
    public boolean hasWork(Ledger ledger) {
        return suits() && largestClass(ledger.lowest()) > futile;
    }

    @Override
    public double ticksToFinish(Ledger ledger) {
        if (search == null || search.size() > largestClass(ledger.highest())) {
            return Double.POSITIVE_INFINITY;
        }
        return search.forecast().remainingTicks();
    }

    @Override
    public long step(Ledger ledger) {
        if (!nonEdges().isBuilt()) {
            return nonEdges().step();
        }
        if (search == null || !isWorthFinishing(search.size(), ledger)) {
            search = new SetListing(nonEdges(), nextSize(ledger), 0);
            return 200 + 20L * search.size();
        }
        long ticks = 0;
        while (ticks < BATCH_TICKS && !search.isOver()) {
            ticks += search.step();
        }
        int size = search.size();
        if (search.isComplete()) {
            String reason = "some class would need " + size + " vertices or more, and exhaustive search finds no "
                    + size + " vertices without a conflict";
            ledger.refuteUpTo((graph.size() - 1) / (size - 1), "independent sets", new Statement(reason));
            search = null;
        } else if (search.isOver() || search.forecast().remainingTicksOnceKnown() > HOPELESS_TICKS) {
            futile = size;
            search = null;
        }
        return ticks;
    }

    private boolean isWorthFinishing(int size, Ledger ledger) {
        int decisive = largestClass(ledger.highest());
        return decisive > futile ? size == decisive : size <= largestClass(ledger.lowest());
    }

    private int nextSize(Ledger ledger) {
        int decisive = largestClass(ledger.highest());
        int easiest = largestClass(ledger.lowest());
        return decisive > futile ? decisive : easiest - (easiest - futile) / STRIDES;
    }
}
