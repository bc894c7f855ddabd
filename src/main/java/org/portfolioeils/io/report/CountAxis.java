package org.portfolioeils.io.report;

import java.math.BigDecimal;
import java.util.stream.Stream;

/**
 * A chart's vertical axis, of whole units.
 *
 * @param low the value at the bottom, a multiple of the step
 * @param high the value at the top, a larger multiple of the step
 * @param step the distance between grid lines: 1, 2 or 5 times a power of ten
 * @param scale the decimal places of a unit
 */
record CountAxis(long low, long high, long step, int scale) {
    /** Labels of more characters need a wider margin. */
    private static final int NARROW_LABEL = 3;

    private static final int WIDE_LABEL = 7;

    /** The axis over at least this range, with about this many steps. */
    static CountAxis covering(long min, long max, int steps, int scale) {
        long step = 1;
        for (int i = 0; step * steps < max - min; i++) {
            step = i % 3 == 1 ? step * 5 / 2 : step * 2;
        }
        long low = min / step * step;
        return new CountAxis(low, Math.max(low + step, (max + step - 1) / step * step), step, scale);
    }

    /** The distance from the top, in percent. */
    double y(long value) {
        return 100.0 * (high - value) / (high - low);
    }

    /** Opens a chart, a {@code div} around an {@code svg}, and draws its grid. */
    void openChart(Markup page, String style, String description) {
        int longest = Math.max(label(high).length(), label(high - step).length());
        String margin = longest > WIDE_LABEL ? "widest-labels" : longest > NARROW_LABEL ? "wide-labels" : "";
        page.add("<div class='chart {} {}'>", style, margin);
        page.add("<svg role='img' aria-label='{}'>", description);
        for (long value = low; value <= high; value += step) {
            page.add("<line x2='100%' y1='{}%' y2='{}%'/>", y(value), y(value));
            page.add("<text class='level' x='-8' y='{}%' dy='4'>{}</text>", y(value), label(value));
        }
    }

    String label(long value) {
        return Words.number(BigDecimal.valueOf(value, scale));
    }

    /** The decimal places of the largest unit in which all these are whole. */
    static int scaleOf(Stream<BigDecimal> values) {
        return values.mapToInt(BigDecimal::scale).reduce(0, Math::max);
    }

    static long units(BigDecimal value, int scale) {
        return value.movePointRight(scale).longValue();
    }
}
