package org.portfolioeils.io.read.named;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.portfolioeils.ConflictGraph;
import org.portfolioeils.io.read.GraphSink;
import org.portfolioeils.io.read.LabeledGraph;
import org.portfolioeils.io.read.Overlaps;
import org.portfolioeils.io.read.Parser;
import org.portfolioeils.io.read.ReadOptions;
import org.portfolioeils.io.text.BadInput;
import org.portfolioeils.io.text.Input;
import org.portfolioeils.io.text.Lines;
import org.portfolioeils.io.text.Quoting;

/** BED: a chromosome, a start, an end and perhaps a name. Intervals conflict when they share a base. */
public final class BedParser implements Parser {
    /** Chromosomes lie side by side on one axis, this far apart. A position has at most twelve digits. */
    private static final long CHROMOSOME_SPAN = 1_000_000_000_000L;

    /** So many chromosomes fit on that axis. */
    private static final long MOST_CHROMOSOMES = Long.MAX_VALUE / CHROMOSOME_SPAN;

    @Override
    public Match match(Input input) throws IOException {
        Lines head = input.head();
        boolean found = false;
        while (head.nextData("#")) {
            String first = head.keyword();
            if (!isSetting(first)) {
                long start = head.tryNumber();
                if (!first.startsWith("chr")
                        || !first.matches("chr[^a-z].*")
                        || start < 0
                        || head.tryNumber() < start) {
                    return Match.NO;
                }
                found = true;
            }
        }
        return found ? Match.LIKELY : Match.NO;
    }

    /** Whether a line with this first word is meant for a genome browser. */
    private static boolean isSetting(String word) {
        return word.equals("track") || word.equals("browser");
    }

    @Override
    public ConflictGraph parse(Input input, ReadOptions options) throws IOException {
        Lines lines = input.lines();
        Map<String, Long> origins = new HashMap<>();
        Set<String> places = new HashSet<>();
        LabeledGraph named = new LabeledGraph();
        Overlaps<Long> overlaps = new Overlaps<>();
        int primers = 0;
        while (lines.nextData("#")) {
            String text = lines.rest().strip();
            List<String> cells = cells(text);
            if (isSetting(cells.get(0))
                    || (places.isEmpty() && text.matches("(?i)\\S+\\s+\\w*start\\s+\\w*end\\b.*"))) {
                continue;
            }
            long start = position(cells, 1, lines);
            long end = position(cells, 2, lines);
            if (end < start) {
                throw lines.fault("the interval ends before it starts");
            }
            long origin = origins.computeIfAbsent(cells.get(0), absent -> origins.size() * CHROMOSOME_SPAN);
            if (origins.size() > MOST_CHROMOSOMES) {
                throw lines.fault("the input exceeds the limit of " + MOST_CHROMOSOMES + " chromosomes");
            }
            overlaps.add(places.size(), origin + start, origin + end);
            String place = cells.get(0) + ":" + start + "-" + end;
            String id = places.contains(place) ? place + " (line " + lines.line() + ")" : place;
            places.add(id);
            String name = cells.size() < 4 || cells.get(3).equals(".") ? "" : cells.get(3);
            named.declare(id, lines.line()).label(name);
            primers += Position.PRIMER.matcher(name).find() ? 1 : 0;
        }
        if (primers > 1 && 2 * primers > places.size()) {
            input.remarks()
                    .warn("the names are those of primers, and each counts as an interval; to pool "
                            + "amplicons, give each one line, from its left primer to its right");
        }
        input.remarks().note("intervals conflict when they overlap on a chromosome");
        GraphSink sink = named.vertices(input.remarks());
        overlaps.addEdgesTo(sink);
        return sink.build();
    }

    /** Any run of blanks parts two fields. Between tabs, a name may have spaces, or be empty before a score. */
    private static List<String> cells(String text) {
        List<String> cells = List.of(text.split(" *\t *", -1));
        boolean gap = cells.size() > 3 && cells.subList(0, 4).contains("");
        if (gap && !text.matches("([^\t]+\t){3}\t[\\d.]+(\t.*)?")) {
            cells = cells.stream().filter(cell -> !cell.isEmpty()).toList();
        }
        boolean tabbed = cells.size() >= 3 && !(cells.get(1) + cells.get(2)).contains(" ");
        return tabbed ? cells : List.of(text.split("\\s+", -1));
    }

    private static long position(List<String> cells, int column, Lines lines) throws BadInput {
        String cell = column < cells.size() ? cells.get(column) : "";
        if (!Position.PATTERN.matcher(cell).matches()) {
            throw lines.fault(
                    "expected BED's chromosome, start and end, but found " + Quoting.cite(cell) + " for a position");
        }
        return Math.round(Double.parseDouble(cell));
    }

    /** Apart, so that only BED files pay for the patterns. R writes round numbers such as 1e+05. */
    private static final class Position {
        static final Pattern PATTERN = Pattern.compile("\\d{1,12}|\\d(\\.\\d{1,9})?e\\+(0\\d|1[01])");

        /** As in ARTIC's schemes: nCoV_1_LEFT, nCoV_1_RIGHT_alt2. */
        static final Pattern PRIMER =
                Pattern.compile("(?i)[_.-](left|right|[fr]|fwd?|rev|forward|reverse)([_-]?(alt)?\\d*)$");
    }
}
