package org.portfolioeils.search.costs;

import org.portfolioeils.team.Team;
import org.portfolioeils.work.Budget;

/**
 * How long the rounds of a search are, and how far its stage has come. Rounds grow from one generation to the next, as
 * a run may end at any time. If the run has a limit, these are only trials, and one long round takes most of the rest.
 */
final class Pace {
    /** Each generation of rounds is so many times as long as the last. */
    static final double GROWTH = 2;

    /** The long round ends with this share used, which leaves time to reheat the team's best. */
    private static final double LONG_END = 0.97;

    /** One that ends early is followed by another, up to this share. */
    private static final double LAST_START = 0.7;

    private final Budget meter;
    private final Team team;

    /** The share of the limit that was used when the search began, and the share of the rest that is by now. */
    private final double usedBefore;

    private double used;
    private double roundTicks;

    /** The long round goes by the share of the limit, and any other by ticks. */
    private boolean isLong;

    private double stageStart;
    private double stageLength;

    Pace(double firstTicks, Budget meter, Team team, Budget budget) {
        roundTicks = firstTicks;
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
        return used > LAST_START;
    }

    /**
     * Begins a generation of about so many rounds, each so many times as long as before. If it would take the trials
     * beyond this share of the limit, the long round begins instead.
     */
    void grow(double factor, double rounds, double trials) {
        isLong = used * (1 + rounds * factor * roundTicks / meter.spent()) > trials;
        roundTicks *= isLong ? 1 : factor;
    }

    void endRound() {
        isLong = false;
    }

    /** Begins a stage that is this share of a round. The long round leaves room for so many shares after it. */
    void beginStage(double share, double later) {
        stageStart = now();
        stageLength =
                isLong ? Math.max(Double.MIN_NORMAL, (LONG_END - used) * share / (share + later)) : share * roundTicks;
    }
}
