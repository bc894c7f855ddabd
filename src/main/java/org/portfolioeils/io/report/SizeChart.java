package org.portfolioeils.io.report;

import java.util.Collections;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** How large the groups are: a column for each, or, when they are too many, a count for each size. */
final class SizeChart {
    /** Columns stay two pixels wide on a phone. */
    private static final int MAX_COLUMNS = 120;

    private static final int MAX_LABELS = 12;
    private static final int MAX_ROWS = 8;
    private static final int MAX_SIZES_IN_WORDS = 3;

    private SizeChart() {}

    static void addTo(Markup page, Groups groups) {
        if (groups.count() == 0) {
            return;
        }
        page.section("sizes", "Group sizes").note(summary(groups));
        if (groups.count() <= MAX_COLUMNS) {
            addColumns(page, groups);
        } else {
            addHistogram(page, groups.countsBySize());
        }
        page.add("</section>");
    }

    private static String summary(Groups groups) {
        if (groups.countsBySize().size() > MAX_SIZES_IN_WORDS) {
            return Words.count(groups.count(), "group") + " of " + groups.sizeRange() + " members.";
        }
        return groups.countsBySize().descendingMap().entrySet().stream()
                .map(size -> Words.count(size.getValue(), "group") + " of " + Words.count(size.getKey(), "member"))
                .collect(Collectors.joining(", ", "", "."));
    }

    private static void addColumns(Markup page, Groups groups) {
        CountAxis axis = CountAxis.covering(0, groups.countsBySize().lastKey(), 3);
        axis.openChart(page, "low", "A column for the size of each group. " + summary(groups));
        double pitch = 100.0 / groups.count();
        long labelStep = CountAxis.covering(0, groups.count(), MAX_LABELS).step();
        for (int color = 1; color <= groups.count(); color++) {
            double top = axis.y(groups.size(color));
            page.add("<rect x='{}%' y='{}%' rx='2'", (color - 0.88) * pitch, top);
            page.add(" width='{}%' height='{}%' fill='{}'>", 0.76 * pitch, 100 - top, Palette.group(color));
            page.add("<title>Group {}: {}</title></rect>", color, Words.count(groups.size(color), "member"));
            if (color % labelStep == 0) {
                page.add("<text x='{}%' y='100%' dy='18'>{}</text>", (color - 0.5) * pitch, color);
            }
        }
        page.add("</svg></div>");
    }

    private static void addHistogram(Markup page, NavigableMap<Integer, Integer> countsBySize) {
        int smallest = countsBySize.firstKey();
        int largest = countsBySize.lastKey();
        int width = (largest - smallest) / MAX_ROWS + 1;
        NavigableMap<Integer, Integer> bins = new TreeMap<>();
        countsBySize.forEach((size, count) -> bins.merge(size - (size - smallest) % width, count, Integer::sum));
        double most = Collections.max(bins.values());
        page.table("bars", "Members", "Frequency", "Groups");
        bins.forEach((from, count) ->
                page.barRow(Words.range(from, Math.min(largest, from + width - 1)), count / most, Words.number(count)));
        page.endTable();
    }
}
