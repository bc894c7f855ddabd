package org.portfolioeils.io.report;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** How large or heavy the groups are: a column for each, or, when they are too many, a histogram. */
final class SizeChart {
    /** Columns stay two pixels wide on a phone. */
    private static final int MAX_COLUMNS = 120;

    private static final int MAX_LABELS = 12;
    private static final int MAX_ROWS = 8;
    private static final int MAX_SIZES_IN_WORDS = 3;

    private SizeChart() {}

    static void addTo(Markup page, Tally groups) {
        if (groups.count() == 0) {
            return;
        }
        page.section("sizes", groups.isWeighted() ? "Group loads" : "Group sizes")
                .note(summary(groups));
        if (groups.count() <= MAX_COLUMNS) {
            addColumns(page, groups);
        } else {
            addHistogram(page, groups);
        }
        page.add("</section>");
    }

    private static String summary(Tally groups) {
        if (groups.isWeighted()) {
            return Words.count(groups.count(), "group") + " with a load of " + groups.range(true) + ".";
        }
        if (groups.frequencies(false).size() > MAX_SIZES_IN_WORDS) {
            return Words.count(groups.count(), "group") + " of " + groups.range(false) + " members.";
        }
        return groups.frequencies(false).descendingMap().entrySet().stream()
                .map(size -> Words.count(size.getValue(), "group") + " of "
                        + Words.count(size.getKey().longValue(), "member"))
                .collect(Collectors.joining(", ", "", "."));
    }

    private static void addColumns(Markup page, Tally groups) {
        List<BigDecimal> loads =
                IntStream.rangeClosed(1, groups.count()).mapToObj(groups::load).toList();
        int scale = CountAxis.scaleOf(loads.stream());
        CountAxis axis = CountAxis.covering(0, CountAxis.units(Collections.max(loads), scale), 3, scale);
        BigDecimal ceiling = BigDecimal.valueOf(axis.high(), scale);
        IntFunction<Optional<BigDecimal>> capacity =
                color -> groups.capacity(color).filter(limit -> limit.compareTo(ceiling) <= 0);
        if (IntStream.rangeClosed(1, groups.count()).mapToObj(capacity).anyMatch(Optional::isPresent)) {
            page.add("<p class='legend'><span>Capacity</span></p>");
        }
        axis.openChart(page, "low", "A column for the size of each group. " + summary(groups));
        double pitch = 100.0 / groups.count();
        long labelStep = CountAxis.covering(0, groups.count(), MAX_LABELS, 0).step();
        for (int color = 1; color <= groups.count(); color++) {
            double top = axis.y(CountAxis.units(groups.load(color), scale));
            page.add("<rect x='{}%' y='{}%' rx='2'", (color - 0.88) * pitch, top);
            page.add(" width='{}%' height='{}%' fill='{}'>", 0.76 * pitch, 100 - top, Palette.group(color));
            page.add("<title>{}: {}</title></rect>", groups.title(color), groups.content(color));
            double middle = (color - 0.5) * pitch;
            capacity.apply(color)
                    .map(limit -> axis.y(CountAxis.units(limit, scale)))
                    .ifPresent(y -> page.add(
                            "<line class='capacity' x1='{}%' x2='{}%' y1='{}%' y2='{}%'><title>Capacity</title></line>",
                            middle - pitch / 2, middle + pitch / 2, y, y));
            if (color % labelStep == 0) {
                page.add("<text x='{}%' y='100%' dy='18'>{}</text>", middle, color);
            }
        }
        page.add("</svg></div>");
    }

    private static void addHistogram(Markup page, Tally groups) {
        NavigableMap<BigDecimal, Integer> counts = groups.frequencies(true);
        int scale = CountAxis.scaleOf(counts.keySet().stream());
        long smallest = CountAxis.units(counts.firstKey(), scale);
        long largest = CountAxis.units(counts.lastKey(), scale);
        long width = (largest - smallest) / MAX_ROWS + 1;
        NavigableMap<Long, Integer> bins = new TreeMap<>();
        counts.forEach((load, count) ->
                bins.merge(smallest + (CountAxis.units(load, scale) - smallest) / width * width, count, Integer::sum));
        double most = Collections.max(bins.values());
        page.table("bars", groups.isWeighted() ? "Load" : "Members", "Frequency", "Groups");
        bins.forEach((from, count) -> {
            BigDecimal to = BigDecimal.valueOf(Math.min(largest, from + width - 1), scale);
            page.barRow(Words.range(BigDecimal.valueOf(from, scale), to), count / most, Words.number(count));
        });
        page.endTable();
    }
}
