package org.portfolioeils.search.costs;

import org.portfolioeils.team.Team;
import org.portfolioeils.work.Budget;

/**
 * How long the rounds of a search are, and how far its stage has come. Rounds grow from one generation to the next, as
 * a run may end at any time. If the run has a limit, these are only trials, and one long round takes most of the rest.
 * On a small problem, luck counts for more than length, so several do.
 */
final class Pace {
    /** Each generation of rounds is so many times as long as the last. */
    static final double GROWTH = 2;

    /** The long round ends with this share used, which leaves time to reheat the team's best. */
    private static final double LONG_END = 0.97;

    /** One that ends early is followed by another, up to this share. */
    private static final double LAST_START = 0.7;

    /**
     * A round is ample with so many ticks for the square of the vertices times the classes, or this share of the run.
     */
    private static final double AMPLE_TICKS = 150;

    private static final double AMPLE_SHARE = 0.04;

    private final Budget meter;
    private final Team team;

    /** The share of the limit that was used when the search began, and the share of the rest that is by now. */
    private final double usedBefore;

    private final double ampleTicks;

    private double used;
    private double roundTicks;

    /** The long round goes by the share of the limit, and any other by ticks. */
    private boolean isLong;

    private boolean wasLong;

    private double stageStart;
    private double stageLength;

    /** The size is the vertices times the classes. */
    Pace(double firstTicks, double size, Budget meter, Team team, Budget budget) {
        roundTicks = firstTicks;
        ampleTicks = AMPLE_TICKS * size * size;
        this.meter = meter;
        this.team = team;
        usedBefore = team.used(budget);
    }

    /** Looks at the limit, and returns the share of the stage that is over. */
    double progress(Budget budget) {
        used = usedBefore < 1 ? Math.max(used, (team.used(budget) - usedBefore) / (1 - usedBefore)) : 1;
        return (now() - stageStart) / stageLength;
    }

    private double now() {
        return isLong ? used : (double) meter.spent();
    }

    double roundTicks() {
        return roundTicks;
    }

    boolean isLong() {
        return isLong;
    }

    /** Whether too little of the limit is left for another generation. */
    boolean isEnding() {
        return used > (wasLong ? LAST_START : LONG_END);
    }

    /**
     * Begins a generation of about so many rounds, each so many times as long as before. If it would take the trials
     * beyond this share of the limit, ample rounds begin instead, or the long one if two of those would not fit.
     */
    void grow(double factor, double rounds, double trials) {
        boolean tried = used * (1 + rounds * factor * roundTicks / meter.spent()) > trials;
        double runTicks = used > 0 ? meter.spent() / used : Double.POSITIVE_INFINITY;
        double ample = Math.max(ampleTicks, AMPLE_SHARE * runTicks);
        isLong = tried && (LONG_END - used) * runTicks < 2 * ample;
        roundTicks = isLong ? roundTicks : tried ? ample : Math.min(ample, factor * roundTicks);
    }

    void endRound() {
        wasLong |= isLong;
        isLong = false;
    }

    /** Begins a stage that is this share of a round. The long round leaves room for so many shares after it. */
    void beginStage(double share, double later) {
        stageStart = now();
        stageLength =
                isLong ? Math.max(Double.MIN_NORMAL, (LONG_END - used) * share / (share + later)) : share * roundTicks;
    }
}
