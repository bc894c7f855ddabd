package org.portfolioeils.search.costs;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.portfolioeils.model.Assignment;
import org.portfolioeils.model.Cost;
import org.portfolioeils.model.Placement;
import org.portfolioeils.model.Problem;
import org.portfolioeils.search.Classes;
import org.portfolioeils.work.Budget;
import org.portfolioeils.work.Rng;

/**
 * A walk of shifts and swaps on a {@link LooseColoring}, through conflicts and uneven loads at a rising price. Among
 * valid colorings, the many light vertices lock the heavy ones in before these have found their places; here they give
 * way. A conflict costs more for as long as it lasts, so that it is gone in the end.
 */
final class LooseWalk {
    /** Quantiles of the exponential distribution, as a logarithm would take most of a visit's time. */
    private static final double[] ALLOWANCES = IntStream.range(0, 4096)
            .mapToDouble(i -> -StrictMath.log((i + 0.5) / 4096))
            .toArray();

    /**
     * A cooling schedule. Most vertices freeze between the top and the bottom, and the light ones before the end.
     *
     * @param pressure what a mean weight outside the window of loads costs at first, in temperatures
     */
    private record Plan(double top, double bottom, double end, double pressure) {
        Plan inUnitsOf(double unit) {
            return new Plan(unit * top, unit * bottom, unit * end, pressure);
        }
    }

    /** In {@linkplain LooseColoring#typicalGap typical gaps}. */
    private static final Plan BY_GAPS = new Plan(2, 0.2, 0.016, 0.3);

    /** In cheap conflicts, as only those remain when conflicts are minimized. They even the loads by themselves. */
    private static final Plan BY_CONFLICTS = new Plan(0.8, 0.2, 0.07, 0.03);

    /** The share of a round from the top to the bottom. */
    private static final double MAIN_SHARE = 0.72;

    /** The pressure grows by this factor in a round, so that loads are nearly even at its end. */
    private static final double PRESSURE_GROWTH = 17;

    /** A fine starts at half the bottom, and rises by so many temperatures if its conflict lasts a whole round. */
    private static final double RISE = 100;

    /** The last conflicts go round many pairs. So they share the rises of so many more, at the start and the end. */
    private static final double FIRST_HASTE = 12;

    private static final double LAST_HASTE = 900;

    /** The temperature falls and fines rise in one sweep of so many, as finding the conflicts takes a pass. */
    private static final int FINING = 16;

    /** Once the round is over, rise and pressure grow by this factor with each sweep, and so many sweeps are left. */
    private static final double INSISTENCE = 1.015;

    private static final int LAST_SWEEPS = 1000;

    /** All other fines then rise too, by this share, or a conflict that is dear would be given up for many. */
    private static final double DETERRENCE = 0.02;

    /** A vertex that moves in more than this share of the sweeps has nothing to decide yet, and sits some out. */
    private static final float RESTLESS = 0.15f;

    /** The weight of one sweep in that share. */
    private static final float MEMORY = 0.01f;

    /** A vertex that the loads keep out of a class tries so many swaps with its members. */
    private static final int PARTNERS = 4;

    /** The chance that a sweep tries to trade two whole classes, if a cost tells colors apart. */
    private static final double RELABELING = 0.3;

    private final Placement placement;
    private final int k;
    private final boolean ordered;
    private final Problem problem;
    private final Rng rng;
    private final Budget meter;
    private final LooseColoring coloring;
    private final Classes classes;
    private final LoadWindow window;
    private final float[] restlessness;
    private final int[] candidates;

    /** It places each vertex as in the start, in its first steps. */
    private final Assignment start;

    private Plan plan = BY_GAPS;
    private double temperature;
    private double pressure;
    private long excess;

    /** What this sweep adds to the fine of each conflict, and how many the last one that did so has met. */
    private double rise;

    private int conflicts;
    private double lastProgress;
    private long sweeps;
    private int lateSweeps;
    private int placed;
    private int next;

    LooseWalk(CostedColoring from, Rng rng) {
        this.rng = rng;
        problem = from.problem;
        placement = problem.placement();
        ordered = problem.hasCostsOnColors();
        meter = from.meter;
        start = from.classes.snapshot();
        k = start.colorCount();
        coloring = new LooseColoring(problem, k, meter);
        classes = coloring.classes;
        window = new LoadWindow(problem.loads(), classes, start.size());
        restlessness = new float[start.size()];
        candidates = new int[k];
        conflicts = start.size();
    }

    /** Walks for about so many ticks, with so much of the round behind it. Returns whether it has ended. */
    boolean walk(long ticks, double progress) {
        int n = start.size();
        for (long end = meter.spent() + ticks; meter.spent() < end; next = next + 1 == n ? 0 : next + 1) {
            if (placed < n) {
                coloring.move(placed, start.colorOf(placed));
                if (++placed == n) {
                    begin();
                }
                continue;
            }
            if (next == 0) {
                if (progress >= 1 && (isValid() || lateSweeps++ == LAST_SWEEPS)) {
                    return true;
                }
                beginSweep(Math.min(1, progress));
            }
            visit(next);
        }
        return false;
    }

    private void begin() {
        window.center(1);
        plan = problem.minimizesFirst(Cost.Kind.CONFLICTS)
                ? BY_CONFLICTS.inUnitsOf(problem.conflicts().cheapWeight())
                : BY_GAPS.inUnitsOf(coloring.typicalGap());
        coloring.raiseAllFines(plan.bottom / 2);
    }

    private void beginSweep(double progress) {
        rise = 0;
        if (sweeps++ % FINING == 0 || lateSweeps > 0) {
            setPrices(progress);
        }
        if (ordered && rng.nextDouble() < RELABELING) {
            tryRelabeling(rng.nextInt(k), rng.nextInt(k));
        }
    }

    private void setPrices(double progress) {
        temperature = progress < MAIN_SHARE
                ? Schedule.between(plan.top, plan.bottom, progress / MAIN_SHARE)
                : Schedule.between(plan.bottom, plan.end, (progress - MAIN_SHARE) / (1 - MAIN_SHARE));
        double scale = Math.max(temperature, plan.bottom);
        double insistence = StrictMath.pow(INSISTENCE, lateSweeps);
        pressure = scale * insistence * plan.pressure * StrictMath.pow(PRESSURE_GROWTH, progress);
        double haste = Schedule.between(FIRST_HASTE, LAST_HASTE, progress) / (conflicts + 1);
        rise = lateSweeps > 0 ? plan.top * insistence : scale * (progress - lastProgress) * RISE * (1 + haste);
        if (lateSweeps > 0) {
            coloring.raiseAllFines(DETERRENCE * rise);
        }
        conflicts = rise > 0 ? 0 : conflicts;
        lastProgress = progress;
        meter.spend(600);
    }

    /** The temperature at which most vertices have frozen. */
    double bottom() {
        return plan.bottom;
    }

    boolean isValid() {
        return excess == 0 && IntStream.range(0, start.size()).allMatch(v -> coloring.raiseFines(v, 0) == 0);
    }

    Assignment coloring() {
        return classes.snapshot();
    }

    private double allowance() {
        return temperature * ALLOWANCES[rng.nextInt(ALLOWANCES.length)];
    }

    private void tryRelabeling(int one, int other) {
        if (one == other
                || coloring.relabeling(one, other) + loadCost(one, other, classes.load(one) - classes.load(other))
                        > allowance()) {
            return;
        }
        int[] members = IntStream.concat(
                        Arrays.stream(classes.members(one), 0, classes.size(one)),
                        Arrays.stream(classes.members(other), 0, classes.size(other)))
                .toArray();
        if (Arrays.stream(members).allMatch(v -> placement.allows(v, one + other - classes.colorOf(v)))) {
            Arrays.stream(members).forEach(v -> step(v, one + other - classes.colorOf(v)));
        }
    }

    /** Draws what a move may cost, and takes a random class among those that cost no more. */
    private void visit(int v) {
        if (rise > 0) {
            conflicts += coloring.raiseFines(v, rise);
        }
        // Arithmetic on numbers next to 0 is slow.
        restlessness[v] = restlessness[v] * (1 - MEMORY) + 1e-9f;
        meter.spend(5);
        if (restlessness[v] > RESTLESS && lateSweeps == 0) {
            return;
        }
        int from = classes.colorOf(v);
        double allowance = allowance();
        double limit = coloring.due(v, from) + allowance;
        for (int c = 0; c < k && lateSweeps > 0; c++) {
            // Prices are now far above the temperature, and only the best class will do.
            limit = placement.allows(v, c) ? Math.min(limit, coloring.due(v, c) + allowance) : limit;
        }
        // The last loads that stray may take a move that the table alone would never offer.
        limit += lateSweeps > 0 && excess > 0 ? pressure * window.inVertices(classes.weight(v)) : 0;
        int count = 0;
        for (int c = 0; c < k; c++) {
            candidates[count] = c;
            count += coloring.due(v, c) <= limit && c != from ? 1 : 0;
        }
        meter.spend(25 + k);
        int to = count == 0 ? from : candidates[rng.nextInt(count)];
        if (to != from && placement.allows(v, to)) {
            shiftOrSwap(v, to, allowance);
        }
    }

    private void shiftOrSwap(int v, int to, double allowance) {
        int from = classes.colorOf(v);
        double change = coloring.due(v, to) - coloring.due(v, from);
        meter.spend(35);
        if (change + loadCost(from, to, classes.weight(v)) <= allowance) {
            step(v, to);
            return;
        }
        for (int i = 0; i < Math.min(PARTNERS, classes.size(to)); i++) {
            int u = classes.members(to)[rng.nextInt(classes.size(to))];
            meter.spend(15);
            // A pair of the two is priced as if either stayed, which matters little unless pairs are dense.
            double both = change + coloring.due(u, from) - coloring.due(u, to);
            if (both <= allowance
                    && both + loadCost(from, to, classes.weight(v) - classes.weight(u)) <= allowance
                    && placement.allows(u, from)) {
                step(v, to);
                step(u, from);
                return;
            }
        }
    }

    private void step(int v, int to) {
        excess += window.straying(classes.colorOf(v), to, classes.weight(v));
        restlessness[v] += MEMORY;
        coloring.move(v, to);
    }

    private double loadCost(int from, int to, long load) {
        return pressure * window.inVertices(window.straying(from, to, load));
    }
}
