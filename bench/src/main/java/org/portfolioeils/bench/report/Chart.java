package org.portfolioeils.bench.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.csv.CSVRecord;
import org.portfolioeils.bench.run.Outcome.Step;

/** Draws k against time as SVG: one panel a graph, one line a solver, in the reader's light or dark scheme. */
public final class Chart {
    private static final int COLUMNS = 5;
    private static final int PANEL_WIDTH = 200;
    private static final int PANEL_HEIGHT = 190;
    private static final int LEGEND_HEIGHT = 44;
    private static final int MARGIN = 12;
    private static final int LEFT = 30;
    private static final int RIGHT = PANEL_WIDTH - 34;
    private static final int TOP = 30;
    private static final int BOTTOM = PANEL_HEIGHT - 30;
    private static final int LABEL_HEIGHT = 13;
    private static final int LINE_STYLES = 3;

    /** The time axis is logarithmic, and no JVM answers before this. */
    private static final double FIRST_SECOND = 0.1;

    /** Dashes tell the lines apart without color, and where they overlap. */
    private static final String STYLE = """
            <style>
            text { font: 11px system-ui, sans-serif; fill: #57606a }
            .page { fill: #ffffff } .grid { stroke: #e3e7ec }
            .title { font-size: 13px; font-weight: 600; fill: #1f2328 }
            .s0 { color: #0b62d6 } .s1 { color: #c75300 } .s2 { color: #12805c }
            .line { fill: none; stroke: currentColor; stroke-width: 1.7; stroke-linejoin: round }
            .line.s0 { stroke-width: 2.5 } .line.s1 { stroke-dasharray: 6 3 } .line.s2 { stroke-dasharray: 2 2 }
            .mark { fill: currentColor; font-size: 12px; font-weight: 600 }
            @media (prefers-color-scheme: dark) {
              text { fill: #9aa4af } .page { fill: #0d1117 } .grid { stroke: #262c35 } .title { fill: #e6edf3 }
              .s0 { color: #58a6ff } .s1 { color: #ffa657 } .s2 { color: #4cd3a0 }
            }
            </style>
            """;

    private final StringBuilder svg = new StringBuilder();
    private final Map<String, Map<String, List<Step>>> panels = new LinkedHashMap<>();
    private final List<String> solvers = new ArrayList<>();
    private double lastSecond = 1;

    private Chart(Sheet trace) {
        for (CSVRecord row : trace.rows()) {
            String solver = row.get("solver");
            Step step = new Step(Double.parseDouble(row.get("seconds")), Integer.parseInt(row.get("k")));
            panels.computeIfAbsent(row.get(0), name -> new LinkedHashMap<>())
                    .computeIfAbsent(solver, name -> new ArrayList<>())
                    .add(step);
            if (!solvers.contains(solver)) {
                solvers.add(solver);
            }
            lastSecond = Math.max(lastSecond, step.seconds());
        }
    }

    /** Draws a sheet with the columns {@code instance, solver, seconds, k}. A line's last row marks its end. */
    public static String draw(Sheet trace) {
        return new Chart(trace).page();
    }

    private String page() {
        int width = COLUMNS * PANEL_WIDTH + 2 * MARGIN;
        int height = LEGEND_HEIGHT + (panels.size() + COLUMNS - 1) / COLUMNS * PANEL_HEIGHT + MARGIN;
        svg.append("<svg xmlns='http://www.w3.org/2000/svg' role='img' viewBox='0 0 " + width + " " + height + "'>\n");
        svg.append("<title>Colors against time</title>\n" + STYLE);
        svg.append("<rect class='page' width='100%' height='100%' rx='8'/>\n");
        legend(width);
        int index = 0;
        for (Map.Entry<String, Map<String, List<Step>>> panel : panels.entrySet()) {
            int x = MARGIN + index % COLUMNS * PANEL_WIDTH;
            int y = LEGEND_HEIGHT + index++ / COLUMNS * PANEL_HEIGHT;
            svg.append("<g transform='translate(" + x + " " + y + ")'>\n");
            text("title", LEFT, TOP - 12, "start", panel.getKey());
            panel(panel.getValue());
            svg.append("</g>\n");
        }
        return svg.append("</svg>\n").toString();
    }

    private void legend(int width) {
        double x = MARGIN + LEFT;
        for (String solver : solvers) {
            path("line " + style(solver), "M" + number(x) + " 24h26");
            text("mark " + style(solver), x + 32, 28, "start", solver);
            x += 56 + 7.5 * solver.length();
        }
        text(
                "",
                width - MARGIN - (PANEL_WIDTH - RIGHT),
                28,
                "end",
                "colors against time since launch; lower is better");
    }

    /** The colors that a panel spans. */
    private record Range(int low, int high, int tick) {
        /** Shows all final values, and first answers unless they would squeeze those together. */
        static Range of(Iterable<List<Step>> lines) {
            int best = Integer.MAX_VALUE;
            int worst = 0;
            int first = 0;
            for (List<Step> line : lines) {
                best = Math.min(best, last(line).colors());
                worst = Math.max(worst, last(line).colors());
                first = Math.max(first, line.get(0).colors());
            }
            int high = Math.max(worst + 1, Math.min(first, worst + Math.max(4, (worst - best) / 2)));
            int tick = 1;
            for (int i = 0; (high - best) / tick > 4; i++) {
                tick = i % 3 == 1 ? tick * 5 / 2 : tick * 2;
            }
            return new Range((best - 1) / tick * tick, (high + tick - 1) / tick * tick, tick);
        }

        double y(int colors) {
            return BOTTOM - (double) (BOTTOM - TOP) * (colors - low) / (high - low);
        }
    }

    private void panel(Map<String, List<Step>> lines) {
        Range range = Range.of(lines.values());
        for (int k = range.low(); k <= range.high(); k += range.tick()) {
            path("grid", "M" + LEFT + " " + number(range.y(k)) + "H" + RIGHT);
            text("", LEFT - 6, range.y(k) + 4, "end", Integer.toString(k));
        }
        for (double second = FIRST_SECOND; second <= lastSecond; second *= 10) {
            path("grid", "M" + number(x(second)) + " " + TOP + "V" + (BOTTOM + 4));
            text("", x(second), BOTTOM + 16, "middle", (second < 1 ? number(second) : Math.round(second)) + " s");
        }
        List<String> fromWorst = new ArrayList<>(lines.keySet());
        fromWorst.sort(Comparator.comparing(
                solver -> -last(lines.getOrDefault(solver, List.of())).colors()));
        double labelY = 0;
        for (String solver : fromWorst) {
            List<Step> line = lines.getOrDefault(solver, List.of());
            line(style(solver), line, range);
            labelY = Math.max(labelY + LABEL_HEIGHT, range.y(last(line).colors()) + 4);
            text(
                    "mark " + style(solver),
                    RIGHT + 6,
                    labelY,
                    "start",
                    Integer.toString(last(line).colors()));
        }
    }

    /** Steps above the range are left out, so such a line enters from the top. A dot marks its last improvement. */
    private void line(String style, List<Step> steps, Range range) {
        StringBuilder outline = new StringBuilder();
        for (Step step : steps) {
            if (step.colors() <= range.high()) {
                String x = number(x(step.seconds()));
                double entry = step.equals(steps.get(0)) ? range.y(step.colors()) : TOP;
                outline.append(outline.isEmpty() ? "M" + x + " " + number(entry) : "H" + x);
                outline.append("V" + number(range.y(step.colors())));
            }
        }
        path("line " + style, outline.toString());
        Step best = steps.stream().min(Comparator.comparing(Step::colors)).orElseThrow();
        svg.append("<circle class='mark " + style + "' r='3.5' cx='" + number(x(best.seconds())) + "' cy='"
                + number(range.y(best.colors())) + "'/>\n");
    }

    private double x(double seconds) {
        double share = Math.log(Math.max(1, seconds / FIRST_SECOND)) / Math.log(lastSecond / FIRST_SECOND);
        return LEFT + (RIGHT - LEFT) * share;
    }

    private String style(String solver) {
        return "s" + solvers.indexOf(solver) % LINE_STYLES;
    }

    private void path(String style, String outline) {
        svg.append("<path class='" + style + "' d='" + outline + "'/>\n");
    }

    private void text(String style, double x, double y, String anchor, String content) {
        svg.append("<text class='" + style + "' x='" + number(x) + "' y='" + number(y) + "' text-anchor='" + anchor);
        svg.append("'>" + content.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;") + "</text>\n");
    }

    private static Step last(List<Step> line) {
        return line.get(line.size() - 1);
    }

    private static String number(double value) {
        return String.format(Locale.ROOT, "%.1f", value);
    }
}
