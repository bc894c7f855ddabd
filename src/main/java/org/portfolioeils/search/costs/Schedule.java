package org.portfolioeils.search.costs;

import java.util.Arrays;

/**
 * The temperatures of one kind of round. Time pays only where vertices freeze, and the more, the hotter they do, as a
 * wrong choice then costs more. So a round notes when each vertex last climbed, and the next hurries through the rest.
 */
final class Schedule {
    /** At this temperature, in units of a cost, nothing climbs any more. */
    static final double COLDEST = 0.05;

    /** A move that costs less than this share of the temperature is as good as level. */
    static final double CLIMB = 0.1;

    /** The shares of a round that are spent above and below the range in which vertices freeze. */
    private static final double ABOVE = 0.05;

    private static final double BELOW = 0.1;

    /** The shares of the vertices, weighted by their freezing points, that may freeze above and below that range. */
    private static final double EARLY = 0.06;

    private static final double LATE = 0.05;

    /** A vertex has made its choice well before its last climb, and a longer round has later ones. */
    private static final double HEADROOM = 1.5;

    /** How far the range follows what one round has shown. */
    private static final double TRUST = 0.7;

    /** Where any single move is likely. */
    final double melted;

    /** The range in which vertices freeze, and what its top never exceeds. */
    double top;

    double bottom = COLDEST;
    private final double ceiling;

    private final float[] freezingPoints;
    private double start;
    private double temperature;

    Schedule(int n, double melted, double ceiling) {
        this.melted = melted;
        this.ceiling = ceiling;
        top = ceiling;
        freezingPoints = new float[n];
    }

    void startAt(double first) {
        start = first;
        Arrays.fill(freezingPoints, 0);
    }

    /** Sets the temperature for so much of the round, and returns it. It falls geometrically in each of three parts. */
    double advanceTo(double progress) {
        double high = Math.min(start, top);
        double low = Math.min(start, bottom);
        temperature = progress < ABOVE
                ? between(start, high, progress / ABOVE)
                : progress < 1 - BELOW
                        ? between(high, low, (progress - ABOVE) / (1 - ABOVE - BELOW))
                        : between(low, Math.max(COLDEST, low / 100), Math.min(1, (progress - 1 + BELOW) / BELOW));
        return temperature;
    }

    static double between(double from, double to, double share) {
        return from * StrictMath.pow(to / from, share);
    }

    /** Hears that v has moved uphill. */
    void climbed(int v) {
        freezingPoints[v] = (float) temperature;
    }

    /** Moves the range towards what a round from the melt has shown. */
    void learn() {
        Arrays.sort(freezingPoints);
        double total = 0;
        for (float point : freezingPoints) {
            total += point;
        }
        double sum = 0;
        double low = bottom;
        double high = top;
        for (float point : freezingPoints) {
            low = sum <= LATE * total && point > 0 ? point / HEADROOM : low;
            high = sum <= (1 - EARLY) * total && point > 0 ? HEADROOM * point : high;
            sum += point;
        }
        top = Math.min(ceiling, between(top, high, TRUST));
        bottom = Math.min(top, between(bottom, low, TRUST));
    }
}
