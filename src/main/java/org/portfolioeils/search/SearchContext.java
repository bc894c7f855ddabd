package org.portfolioeils.search;

import org.jspecify.annotations.Nullable;
import org.portfolioeils.model.Assignment;
import org.portfolioeils.model.Score;
import org.portfolioeils.team.Team;
import org.portfolioeils.work.Rng;

/** What the operators of one search know of their run, and what they report back. One thread has it at a time. */
public final class SearchContext {
    private final Rng rng;
    private final Team team;
    private double strength;
    private int wantedColors = Integer.MAX_VALUE;
    private boolean exact;
    private Score best = Score.WORST;
    private @Nullable Assignment bestColoring;
    private long steps;
    private int fewestLeft = Integer.MAX_VALUE;

    /**
     * Creates a context that takes any number of colors.
     *
     * @param strength the share of the vertices that a perturbation displaces
     */
    public SearchContext(Rng rng, double strength, Team team) {
        this.rng = rng;
        this.strength = strength;
        this.team = team;
    }

    /** The source of all random choices. */
    public Rng rng() {
        return rng;
    }

    /** The share of the vertices that a perturbation displaces. */
    public double strength() {
        return strength;
    }

    /** Takes on the strength of the worker that runs the search now. */
    public void setStrength(double share) {
        strength = share;
    }

    /** The workers, with the tables that they share. */
    public Team team() {
        return team;
    }

    /** Says which colorings would be news: those with at most, or with exactly, this many colors. */
    public void want(int colors, boolean exactly) {
        wantedColors = colors;
        exact = exactly;
    }

    /** Tells the search the run's best coloring and its score. */
    public void setBest(@Nullable Assignment coloring, Score score) {
        bestColoring = coloring;
        best = score;
    }

    /** The run's best coloring, if there is one. */
    public @Nullable Assignment bestColoring() {
        return bestColoring;
    }

    /** The score that a coloring must fall below. */
    public Score best() {
        return best;
    }

    /** The most colors that a useful coloring has. A search may aim lower and let its balancing add some. */
    public int wantedColors() {
        return wantedColors;
    }

    /** Whether fewer than the wanted colors are of no use. */
    public boolean isExact() {
        return exact;
    }

    /** Records steps of a local search, and the fewest vertices that they left uncolored. */
    public void report(long stepsMade, int left) {
        steps += stepsMade;
        fewestLeft = Math.min(fewestLeft, left);
    }

    /** All steps so far. */
    public long steps() {
        return steps;
    }

    /** The fewest uncolored vertices since {@link #forgetProgress}. */
    public int fewestLeft() {
        return fewestLeft;
    }

    /** Starts that count anew. */
    public void forgetProgress() {
        fewestLeft = Integer.MAX_VALUE;
    }
}
