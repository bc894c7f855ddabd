package org.portfolioeils.io.report;

import java.util.List;

/** Fills that stand out on a light and on a dark page. No meaning rests on a fill alone: each comes with a label. */
final class Palette {
    static final String UNCOLORED = "#a9b4c6";

    /** All light enough to carry dark digits. */
    private static final List<String> GROUPS = List.of(
            "#6ea8fe", "#ffa94d", "#51cf88", "#ff8087", "#b794f6", "#f5d442", "#4dd4e0", "#f590d0", "#b5d94c",
            "#c9a27e", "#a9b4c6", "#3fb3a0");

    /** Deeper than the groups' fills, so that a strategy is not taken for a group. */
    private static final List<String> STRATEGIES = List.of(
            "#4468d8", "#17998a", "#d08a1d", "#9159cf", "#cf4f6b", "#3d9bd1", "#7a9a2c", "#b5643a", "#c45fb0",
            "#78849a");

    /** Steps of the golden angle keep any run of hues well apart. */
    private static final double HUE_STEP = 137.508;

    private Palette() {}

    /** The fill of a color, counted from 1. */
    static String group(int color) {
        return color <= GROUPS.size() ? GROUPS.get(color - 1) : spread(color, 70 + 6 * (color % 3));
    }

    /** The fill of the strategy with this rank, counted from 0. */
    static String strategy(int rank) {
        return rank < STRATEGIES.size() ? STRATEGIES.get(rank) : spread(rank, 45);
    }

    private static String spread(int index, int lightness) {
        return "hsl(" + Math.round(index * HUE_STEP % 360) + ",68%," + lightness + "%)";
    }
}
