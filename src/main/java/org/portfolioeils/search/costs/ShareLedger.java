package org.portfolioeils.search.costs;

import static org.portfolioeils.model.Assignment.NONE;

import java.util.Arrays;
import org.portfolioeils.model.ShareCost;
import org.portfolioeils.work.Rng;

/** Prices a {@link ShareCost} from the count of each trait in each class. */
final class ShareLedger extends Ledger {
    /** A suggestion looks at so many classes for one that is off its share. */
    private static final int LOOKS = 16;

    /** What the search gives for the square of each surplus. It spreads a fault thin, until it meets its opposite. */
    private static final double EVENNESS = 1;

    private final int[][] traits;
    private final int[] heads;
    private final int[] totals;
    private final long allHeads;
    private final int[][] counts;
    private final int[] sizes;

    /** For one price: how often each trait goes from the one class to the other. */
    private final int[] flows;

    /** What the trade that was priced last adds to the squares of all surpluses. */
    private double squares;

    ShareLedger(CostedColoring coloring, ShareCost term) {
        super(coloring);
        traits = term.traits();
        heads = term.heads();
        totals = term.totals();
        allHeads = Arrays.stream(heads).sum();
        counts = new int[classes.count()][totals.length];
        sizes = new int[classes.count()];
        flows = new int[totals.length];
    }

    /** By how much a class exceeds its exact share, times all heads. */
    private long surplus(int c, int trait) {
        return counts[c][trait] * allHeads - (long) totals[trait] * sizes[c];
    }

    /** The price of a change in surplus. Most are within their share, and need no division. */
    private long price(long surplus, long change) {
        long before = Math.abs(surplus);
        long after = Math.abs(surplus + change);
        return (after < allHeads ? 0 : after < 2 * allHeads ? 1 : after / allHeads)
                - (before < allHeads ? 0 : before / allHeads);
    }

    /** Counts only what a vertex mends, since a partner with the same trait makes up for what it mars. */
    @Override
    void estimate(int[] vertices, int count, double weight, double[] estimates) {
        for (int i = 0; i < count; i++) {
            int v = vertices[i];
            int from = classes.colorOf(v);
            int to = trade.destination(v);
            int mended = 0;
            for (int trait : traits[v]) {
                mended += (surplus(from, trait) >= allHeads ? 1 : 0) + (surplus(to, trait) <= -allHeads ? 1 : 0);
            }
            estimates[i] -= weight * mended;
            meter.spend(4 + 4L * traits[v].length);
        }
    }

    @Override
    long price() {
        squares = 0;
        long headFlow = 0;
        for (int i = 0; i < trade.size; i++) {
            int v = trade.vertices[i];
            int direction = trade.direction(v);
            headFlow += (long) direction * heads[v];
            for (int trait : traits[v]) {
                flows[trait] += direction;
            }
            meter.spend(5 + 10L * traits[v].length);
        }
        long sum = 0;
        if (headFlow != 0) {
            // All shares change with the sizes.
            for (int trait = 0; trait < totals.length; trait++) {
                sum += settle(trait, headFlow);
            }
            meter.spend(10L * totals.length);
            return sum;
        }
        for (int i = 0; i < trade.size; i++) {
            for (int trait : traits[trade.vertices[i]]) {
                sum += flows[trait] == 0 ? 0 : settle(trait, 0);
            }
        }
        return sum;
    }

    /** Prices the flow of a trait, and clears it. */
    private long settle(int trait, long headFlow) {
        long change = flows[trait] * allHeads - totals[trait] * headFlow;
        flows[trait] = 0;
        long one = surplus(trade.one, trait);
        long other = surplus(trade.other, trait);
        squares += 2.0 * change * (other - one + change);
        return price(one, -change) + price(other, change);
    }

    @Override
    double guide(long price) {
        return price + EVENNESS * squares / allHeads / allHeads;
    }

    @Override
    void move(int v, int from, int to) {
        count(v, to, 1);
        if (from != NONE) {
            count(v, from, -1);
        }
        meter.spend(5 + 3L * traits[v].length);
    }

    private void count(int v, int c, int sign) {
        sizes[c] += sign * heads[v];
        for (int trait : traits[v]) {
            counts[c][trait] += sign;
        }
    }

    /** A class that is off its share. */
    @Override
    int suggest(Rng rng) {
        for (int i = 0; i < LOOKS; i++) {
            trade.one = rng.nextInt(sizes.length);
            meter.spend(5 + 2L * totals.length);
            for (int trait = 0; trait < totals.length; trait++) {
                if (Math.abs(surplus(trade.one, trait)) >= allHeads) {
                    return NONE;
                }
            }
        }
        return NONE;
    }
}
