package org.portfolioeils.search.costs;

import static org.portfolioeils.model.Assignment.NONE;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.portfolioeils.search.Classes;
import org.portfolioeils.work.Rng;

/**
 * A random walk over valid colorings. It visits two classes at a time, estimates all their {@link Blocks} in one pass,
 * and tries each alone and with one from the other side. The first costs may be held: no trade raises them. The others
 * add up to an energy, in temperatures, and a trade is made by Barker's rule: the more it saves, the likelier.
 *
 * <p>Under a {@link #pressure}, loads may stray for a while. Single shifts then add up to chains through many classes.
 */
final class TradeWalk {
    /** Quantiles of the logistic distribution, as a logarithm would take most of a block's time. */
    private static final double[] ALLOWANCES = IntStream.range(0, 4096)
            .mapToDouble(i -> StrictMath.log((i + 0.5) / (4095.5 - i)))
            .toArray();

    /** A block looks at the estimates of so many partners, and prices the swap with so many of those. */
    private static final int PARTNERS = 64;

    private static final int PRICED_PARTNERS = 4;

    /** One visit in so many first tries to trade the whole classes, if a cost tells colors apart. */
    private static final int RELABELING = 16;

    /** Where loads may give, so many single shifts are tried for each visit. */
    private static final int SHIFTS = 200;

    /** The weight of a held cost in estimates: more than any allowance. */
    static final double HELD = 1e3;

    /** The weight of each cost that is not held, per unit. */
    final double[] weights;

    /** How many costs are held. */
    int held;

    /** Whether held costs may not fall either. */
    boolean level;

    /** The energy of a mean weight outside the window of loads, or 0 if loads may not leave it. */
    double pressure;

    private final CostedColoring coloring;
    private final Classes classes;
    private final Blocks blocks;
    private final Trade trade;
    private final LoadWindow window;
    private final Rng rng;
    private final boolean ordered;

    /** By vertex as they stand in the blocks, and then by block. Infinite for a block that has been traded. */
    private final double[] estimates;

    /** The blocks that take load from the other class to the one, and the least of their estimates. */
    private final int[] partners;

    /** Hears which vertices climb. */
    private @Nullable Schedule schedule;

    private int partnerCount;
    private double bestPartner;
    private boolean additive;
    private int nextBlock;

    /** The block of this visit that is priced whatever its estimate, so that no trade is out of reach. */
    private int wildBlock;

    /** The window slides now and then, so rarely that this takes little of the time. */
    private long nextSlide;

    /** The range of the load that may flow from the one class to the other. */
    private long leastFlow;

    private long mostFlow;

    /** The coloring must have two classes or more. */
    TradeWalk(CostedColoring coloring, Rng rng) {
        this.coloring = coloring;
        this.rng = rng;
        classes = coloring.classes;
        blocks = coloring.blocks;
        trade = coloring.trade;
        window = new LoadWindow(coloring.problem.loads(), classes, blocks.vertices.length);
        ordered = coloring.problem.hasCostsOnColors();
        weights = new double[coloring.costs.length];
        estimates = new double[blocks.vertices.length];
        partners = new int[blocks.vertices.length];
    }

    /** Must follow any change to the coloring that is not the walk's own. */
    void restart(Schedule listener) {
        schedule = listener;
        blocks.count = 0;
        nextSlide = 0;
    }

    /** Walks for about so many ticks of the coloring's meter. Returns the number of trades made. */
    int walk(long ticks) {
        int trades = 0;
        for (long end = coloring.meter.spent() + ticks; coloring.meter.spent() < end; ) {
            if (nextBlock >= blocks.count) {
                visit();
            }
            for (; nextBlock < blocks.count && coloring.meter.spent() < end; nextBlock++) {
                trades += tryBlock(nextBlock) ? 1 : 0;
            }
        }
        return trades;
    }

    private void visit() {
        if (coloring.meter.spent() >= nextSlide && coloring.excess == 0) {
            window.center(rng.nextInt(3));
            coloring.meter.spend(2L * classes.count());
            nextSlide = coloring.meter.spent() + 100L * classes.count();
        }
        boolean narrow = pressure > 0 && rng.nextInt(SHIFTS) > 0;
        int v = chooseClasses(narrow);
        if (narrow) {
            shift(v);
            return;
        }
        boolean allFree = blocks.cut(trade.one, trade.other);
        limitFlow();
        int size = blocks.starts[blocks.count];
        if (ordered
                && allFree
                && rng.nextInt(RELABELING) == 0
                && fits(classes.load(trade.one) - classes.load(trade.other))) {
            Arrays.stream(blocks.vertices, 0, size).forEach(trade::add);
            if (tryTrade(allowance())) {
                blocks.count = 0;
                return;
            }
        }
        estimate(size);
        nextBlock = 0;
        wildBlock = additive ? -1 : rng.nextInt(blocks.count);
        coloring.meter.spend(80 + 2L * size + 6L * blocks.count);
    }

    /** Where loads may give, a vertex can go alone, and is tried without a look at the rest of the classes. */
    private void shift(int v) {
        coloring.meter.spend(200);
        blocks.count = 0;
        if (v != NONE
                && (classes.colorOf(v) == trade.one || classes.colorOf(v) == trade.other)
                && blocks.cutAt(v, trade.one, trade.other)) {
            limitFlow();
            tryBlocks(0, 0, allowance());
            blocks.count = 0;
        }
    }

    /** Returns a vertex of either class that is worth a try, or NONE. */
    private int chooseClasses(boolean narrow) {
        int v = NONE;
        int k = classes.count();
        trade.one = k > estimates.length ? classes.colorOf(rng.nextInt(estimates.length)) : rng.nextInt(k);
        trade.other = rng.nextInt(k);
        // A visit follows any cost half of the time, and a shift the first that has a vertex in mind.
        int first = narrow ? 0 : rng.nextInt(2 * weights.length);
        for (int rank = first; rank < weights.length && v == NONE && (narrow || rank == first); rank++) {
            Ledger[] terms = coloring.ledgers[rank];
            v = terms[rng.nextInt(terms.length)].suggest(rng);
        }
        coloring.open(trade.one, trade.other != trade.one ? trade.other : (trade.one + 1 + rng.nextInt(k - 1)) % k);
        return v != NONE || classes.size(trade.one) == 0
                ? v
                : classes.members(trade.one)[rng.nextInt(classes.size(trade.one))];
    }

    private void estimate(int size) {
        Arrays.fill(estimates, 0, size, 0);
        additive = true;
        for (int rank = 0; rank < weights.length; rank++) {
            double weight = rank < held ? HELD : weights[rank];
            for (int i = 0; weight > 0 && i < coloring.ledgers[rank].length; i++) {
                coloring.ledgers[rank][i].estimate(blocks.vertices, size, weight, estimates);
                additive &= coloring.ledgers[rank][i].isAdditive();
            }
        }
        partnerCount = 0;
        bestPartner = Double.POSITIVE_INFINITY;
        for (int block = 0; block < blocks.count; block++) {
            double sum = estimates[blocks.starts[block]];
            for (int i = blocks.starts[block] + 1; i < blocks.starts[block + 1]; i++) {
                sum += estimates[i];
            }
            estimates[block] = sum;
            if (blocks.flows[block] < 0) {
                partners[partnerCount++] = block;
                bestPartner = sum < bestPartner ? sum : bestPartner;
            }
        }
    }

    private boolean tryBlock(int block) {
        double allowance = allowance();
        double spare = (block == wildBlock ? Double.MAX_VALUE : allowance) - estimates[block];
        long flow = blocks.flows[block];
        if (fits(flow)) {
            if (spare >= 0 && tryBlocks(block, block, allowance)) {
                return true;
            }
            if (additive) {
                return false;
            }
        }
        return flow >= 0 && spare >= bestPartner && trySwaps(block, spare, allowance);
    }

    private boolean trySwaps(int block, double spare, double allowance) {
        int at = rng.nextInt(partnerCount);
        int looks = 0;
        for (int priced = 0; looks < Math.min(partnerCount, PARTNERS) && priced < PRICED_PARTNERS; looks++) {
            at = at + 1 == partnerCount ? 0 : at + 1;
            int partner = partners[at];
            if (estimates[partner] <= spare && fits(blocks.flows[block] + blocks.flows[partner])) {
                priced++;
                if (tryBlocks(block, partner, allowance)) {
                    return true;
                }
            }
        }
        coloring.meter.spend(15L + looks);
        return false;
    }

    /** Tries two blocks, or one if they are the same. */
    private boolean tryBlocks(int block, int partner, double allowance) {
        for (int i = blocks.starts[block]; i < blocks.starts[block + 1]; i++) {
            trade.add(blocks.vertices[i]);
        }
        for (int i = blocks.starts[partner]; partner != block && i < blocks.starts[partner + 1]; i++) {
            trade.add(blocks.vertices[i]);
        }
        boolean made = tryTrade(allowance);
        if (made) {
            estimates[block] = Double.POSITIVE_INFINITY;
            estimates[partner] = Double.POSITIVE_INFINITY;
        }
        return made;
    }

    private boolean tryTrade(double allowance) {
        coloring.meter.spend(20 + 2L * trade.size);
        long flow = 0;
        for (int i = 0; i < trade.size && pressure > 0; i++) {
            flow += trade.direction(trade.vertices[i]) * classes.weight(trade.vertices[i]);
        }
        long straying = pressure == 0 ? 0 : window.straying(trade.one, trade.other, flow);
        boolean made = accepts(allowance - pressure * window.inVertices(straying));
        if (made) {
            coloring.excess += straying;
            coloring.makeTrade();
            limitFlow();
        }
        trade.clear();
        return made;
    }

    private boolean accepts(double allowance) {
        for (int rank = 0; rank < held; rank++) {
            long price = coloring.price(rank);
            if (price != 0) {
                return price < 0 && !level;
            }
        }
        double energy = 0;
        for (int rank = held; rank < weights.length; rank++) {
            energy += weights[rank] == 0 ? 0 : weights[rank] * coloring.guide(rank);
        }
        for (int i = 0; schedule != null && energy > Schedule.CLIMB && energy <= allowance && i < trade.size; i++) {
            schedule.climbed(trade.vertices[i]);
        }
        return energy <= allowance;
    }

    /** What a move may cost, in temperatures. */
    private double allowance() {
        return ALLOWANCES[rng.nextInt(ALLOWANCES.length)];
    }

    private boolean fits(long flow) {
        return pressure > 0 || (leastFlow <= flow && flow <= mostFlow);
    }

    private void limitFlow() {
        leastFlow = -window.mostFlow(trade.other, trade.one);
        mostFlow = window.mostFlow(trade.one, trade.other);
    }
}
