package org.portfolioeils.io.coloring;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.portfolioeils.io.rules.RuleSource;
import org.portfolioeils.io.rules.RuleTable;
import org.portfolioeils.io.table.Cells;
import org.portfolioeils.io.table.Column;
import org.portfolioeils.io.table.Expectation;
import org.portfolioeils.io.table.MainTable;
import org.portfolioeils.io.table.Purpose;
import org.portfolioeils.io.table.Reading;
import org.portfolioeils.io.table.Row;
import org.portfolioeils.io.table.Schema;
import org.portfolioeils.io.table.Table;
import org.portfolioeils.io.table.Titles.Cue;
import org.portfolioeils.io.table.source.Delimiter;
import org.portfolioeils.io.table.source.Sources;
import org.portfolioeils.io.text.BadInput;
import org.portfolioeils.io.text.Lines;
import org.portfolioeils.io.text.Quoting;

/** Reads a vertex and its color from each row of a spreadsheet, or from each line of a list typed by hand. */
final class PairsReader {
    private static final List<String> OWN_TITLES = List.of("vertex", "color");

    /** What people put between a name and its color. */
    private static final List<String> SIGNS = List.of("->", ":", "=");

    private PairsReader() {}

    static void read(RuleSource source, Entries entries) throws IOException {
        Optional<Character> delimiter = source.text().map(input -> Delimiter.detect(input, 0));
        if (delimiter.equals(Optional.of(Delimiter.BLANKS))) {
            readList(source.text().orElseThrow().lines(), entries);
            return;
        }
        Table table = source.open(delimiter, Sources.Hint.NONE);
        // The solver's own titles stand even above a group or a vertex that is named "color".
        boolean own = !table.sample().isEmpty() && table.sample().get(0).cells().equals(OWN_TITLES);
        Predicate<String> isVertex = cell -> source.isVertex(CsvColoring.unguard(cell));
        Predicate<String> known = isVertex.or(cell -> entries.isGroup(colorIn(cell, entries)));
        Optional<MainTable> main = source.book().table();
        boolean kept = !table.sample().isEmpty()
                && main.isPresent()
                && repeats(table.sample().get(0), main.get());
        List<String> titles = own ? OWN_TITLES : kept ? List.of("group") : List.of();
        Schema schema = new Schema(
                table, new Expectation(Expectation.Form.RULES, Optional.empty(), titles, known), source.remarks());
        Column colors = schema.column(kept ? schema.header().width() - 1 : 1);
        Column names = schema.column(0);
        if (kept) {
            names = main.flatMap(MainTable::names).orElse(RuleTable.names(schema, schema.columns(), isVertex));
        } else if (schema.hasHeader() && !own && !source.isColumn()) {
            Column chosen = colors(schema, entries);
            names = RuleTable.names(schema, schema.columns(column -> !column.equals(chosen)), isVertex);
            colors = chosen;
            new Reading<>(schema, chosen)
                    .with(Purpose.NAME, names)
                    .with(Purpose.GROUP, chosen)
                    .report("");
        }
        schema.finish();
        readRows(schema, names, colors, !own && (source.isColumn() || schema.width() > 2), entries);
    }

    /** Whether these are the titles of an answer that repeats the main table's rows. */
    private static boolean repeats(Row top, MainTable main) {
        return top.width() > main.titles().size()
                && top.cell(top.width() - 1).equals("group")
                && !main.titles().isEmpty()
                && IntStream.range(0, main.titles().size())
                        .allMatch(i -> CsvColoring.unguard(top.cell(i))
                                .endsWith(main.titles().get(i)));
    }

    /** The first column holds the names, unless its title says otherwise. */
    private static Column colors(Schema schema, Entries entries) throws BadInput {
        List<Column> candidates = schema.columns(column -> column.index() > 0 || column.says(Cue.COLOR, Cue.GROUP));
        Predicate<Column> known =
                column -> !column.isEmpty() && column.all(cell -> entries.isColor(colorIn(cell, entries)));
        Column colors = Reading.pick(schema, Purpose.GROUP, candidates, known, "title it \"color\"")
                .orElse(schema.column(1));
        if (colors.isAside() && !colors.says(Cue.GROUP)) {
            schema.remarks().warn("took the groups from the column " + colors + ", which has no such title");
        }
        return colors;
    }

    /** A table with further columns may have several rows for one vertex, or leave its name to the row above. */
    private static void readRows(Schema schema, Column names, Column colors, boolean wide, Entries entries)
            throws IOException {
        Set<List<String>> seen = new HashSet<>();
        for (Row row = schema.table().next(); row != null; row = schema.table().next()) {
            String name = names.cell(row.with(CsvColoring::unguard));
            String color = colors.cell(row);
            // Below a header, an empty color cell leaves the vertex free.
            if (schema.hasHeader()
                    && ((color.isEmpty() && isName(name))
                            || (wide && (name.isEmpty() || !seen.add(List.of(name, color)))))) {
                continue;
            }
            boolean shifted =
                    row.width() > Math.max(2, schema.header().width()) && entries.isColor(row.cell(row.width() - 1));
            if (names.cell(row).isEmpty() || color.isEmpty() || shifted) {
                throw new BadInput(row.line(), "expected a vertex and its color, but found " + row.cite());
            }
            entries.add(name, colorIn(color, entries), row.line());
        }
    }

    private static String colorIn(String cell, Entries entries) {
        return entries.isGroup(CsvColoring.unguard(cell)) ? CsvColoring.unguard(cell) : cell.strip();
    }

    /** Whether a lone cell is a name, rather than a pair with another delimiter. */
    private static boolean isName(String cell) {
        return !cell.matches("(?s).*[,;\t] ?\\d+");
    }

    private static void readList(Lines lines, Entries entries) throws IOException {
        boolean first = true;
        while (lines.next()) {
            String text = lines.peek() == '#' || lines.peek() == '%' ? "" : withoutComment(lines.rest());
            if (text.isEmpty()) {
                continue;
            }
            int split = entries.colorStart(text);
            if (!entries.isGroup(Spelling.read(text.substring(split))) && !text.endsWith("\"")) {
                split = Math.max(split, Math.max(text.lastIndexOf(':'), text.lastIndexOf('=')) + 1);
            }
            String color = Spelling.read(text.substring(split));
            if (!first
                    || entries.isGroup(color)
                    || Stream.of(Cue.COLOR, Cue.GROUP).noneMatch(cue -> cue.has(Cells.keyword(color)))) {
                if (split == 0) {
                    entries.addNext(color, lines.line());
                } else {
                    entries.add(name(Quoting.trim(text.substring(0, split))), color, lines.line());
                }
            }
            first = false;
        }
    }

    private static String withoutComment(String line) {
        int comment = line.indexOf(" # ", line.lastIndexOf('"') + 1);
        return Quoting.trim(comment < 0 ? line : line.substring(0, comment));
    }

    private static String name(String text) {
        String sign = SIGNS.stream().filter(text::endsWith).findFirst().orElse("");
        return Spelling.read(text.substring(0, text.length() - sign.length()));
    }
}
