package org.portfolioeils.io.report;

/**
 * A chart's vertical axis, of whole numbers.
 *
 * @param low the value at the bottom, a multiple of the step
 * @param high the value at the top, a larger multiple of the step
 * @param step the distance between grid lines: 1, 2 or 5 times a power of ten
 */
record CountAxis(long low, long high, long step) {
    /** Labels from here up need a wider margin. */
    private static final int WIDE_LABEL = 1000;

    /** The axis over at least this range, with about this many steps. */
    static CountAxis covering(long min, long max, int steps) {
        long step = 1;
        for (int i = 0; step * steps < max - min; i++) {
            step = i % 3 == 1 ? step * 5 / 2 : step * 2;
        }
        long low = min / step * step;
        return new CountAxis(low, Math.max(low + step, (max + step - 1) / step * step), step);
    }

    /** The distance from the top, in percent. */
    double y(long value) {
        return 100.0 * (high - value) / (high - low);
    }

    /** Opens a chart, a {@code div} around an {@code svg}, and draws its grid. */
    void openChart(Markup page, String style, String description) {
        page.add("<div class='chart {} {}'>", style, high >= WIDE_LABEL ? "wide-labels" : "");
        page.add("<svg role='img' aria-label='{}'>", description);
        for (long value = low; value <= high; value += step) {
            page.add("<line x2='100%' y1='{}%' y2='{}%'/>", y(value), y(value));
            page.add("<text class='level' x='-8' y='{}%' dy='4'>{}</text>", y(value), Words.number(value));
        }
    }
}
