package org.portfolioeils.io.rules;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.portfolioeils.io.table.Cells;
import org.portfolioeils.io.table.Column;
import org.portfolioeils.io.table.Expectation;
import org.portfolioeils.io.table.Purpose;
import org.portfolioeils.io.table.Quantities;
import org.portfolioeils.io.table.Reading;
import org.portfolioeils.io.table.Row;
import org.portfolioeils.io.table.Schema;
import org.portfolioeils.io.table.Table;
import org.portfolioeils.io.table.Titles.Topic;
import org.portfolioeils.io.table.source.Sources;
import org.portfolioeils.io.text.BadInput;
import org.portfolioeils.io.text.Input;
import org.portfolioeils.io.text.Lines;
import org.portfolioeils.io.text.Remarks;

/** A table of rules, read whole. The names that it may use are known, and show which columns hold what. */
public final class RuleTable {
    /** What may stand between the items in a cell, from the sign that names hold least often. */
    private static final List<String> SEPARATORS = List.of("\n\t;|", ",，、");

    private static final Pattern JOINT = Pattern.compile("[:/&+>]| and ");
    private static final List<String> CONJUNCTIONS = List.of("&", "+", "and", ">");

    /** No name between blanks has more words, which keeps the search for names linear. */
    private static final int MOST_WORDS = 12;

    /** A name and its list. Under titles that are the items, each has its mark. */
    record Entry(Row row, String name, List<String> items, List<String> marks) {}

    final RuleSource source;
    final Remarks remarks;
    final Schema schema;
    final List<Row> rows = new ArrayList<>();
    private final Predicate<String> known;

    /** Takes the cells that are data. Between blanks, the words of such a cell are joined again. */
    RuleTable(RuleSource source, Table table, Predicate<String> known) throws IOException {
        this.source = source;
        this.known = known;
        remarks = source.remarks();
        if (table.isSpaced()) {
            table.rewrite(row -> Row.of(row.line(), joinWords(row.cells(), known)));
        }
        schema = new Schema(table, Expectation.of(Expectation.Form.RULES, known), remarks);
        for (Row row = schema.next(); row != null; row = schema.next()) {
            if (schema.header().width() > 1
                    && !table.isSpaced()
                    && row.width() > schema.header().span()
                    && isWidthFixed()) {
                throw new BadInput(row.line(), "the row " + row.cite() + " has more cells than the header");
            }
            if (!schema.isTotal(row)) {
                rows.add(row);
            }
        }
        if (rows.isEmpty()) {
            remarks.warn(schema.hasHeader() ? "the table has a header, but no rows" : "the file is empty");
        }
    }

    /** A list may go on beyond its title. An amount may not: a decimal comma has then cut it in two. */
    private boolean isWidthFixed() {
        return schema.column(schema.header().width() - 1).topic() == Topic.QUANTITY;
    }

    /** A table in which the vertices are the only known names. */
    static RuleTable of(RuleSource source) throws IOException {
        return new RuleTable(source, open(source), source::isVertex);
    }

    static Table open(RuleSource source) throws IOException {
        return source.open(Optional.empty(), Sources.Hint.NONE);
    }

    /** Any table; or of a DIMACS file the lines with this letter, unless the letter names a vertex. */
    static Table open(RuleSource source, char letter) throws IOException {
        String mark = source.isVertex(String.valueOf(letter)) ? "" : "|" + letter + "[ \\t]+\\d+[ \\t]+\\d";
        Pattern dimacs = Pattern.compile("(?m)^(p[ \\t]+[a-z]+[ \\t]+\\d+[ \\t]+\\d" + mark + ")");
        Optional<Lines> text = source.text()
                .filter(input -> dimacs.matcher(input.headText()).find())
                .map(Input::lines);
        if (text.isEmpty()) {
            return open(source);
        }
        Lines lines = text.get();
        Table table = Table.of(
                () -> {
                    while (lines.next()) {
                        if (lines.take(letter)) {
                            return Row.of(lines.line(), Cells.split(lines.rest(), " \t"));
                        }
                    }
                    return null;
                },
                Table.Kind.KEYED);
        if (table.sample().isEmpty()) {
            throw new BadInput("this DIMACS file has no \"" + letter + "\" lines");
        }
        return table;
    }

    /** The first of these columns that holds mostly vertices. Later numbers are amounts, whatever the names are. */
    public static Column names(Schema schema, List<Column> columns, Predicate<String> isVertex) {
        List<Column> own = columns.stream()
                .filter(column ->
                        !schema.hasHeader() || !column.title().isBlank() || columns.size() < 3 || !column.isIndex())
                .toList();
        Stream<Column> candidates = own.stream()
                .filter(column -> column.equals(own.get(0)) || column.is(Topic.NAME) || !column.is(Column.Type.NUMBER));
        return Stream.concat(schema.fullName().stream(), candidates)
                .filter(column -> column.mostly(isVertex) && !column.is(Topic.AVOID, Topic.LIKE))
                .findFirst()
                .orElseGet(() -> own.stream()
                        .filter(column -> column.is(Topic.NAME))
                        .findFirst()
                        .orElse(own.isEmpty() ? schema.column(0) : own.get(0)));
    }

    Column names() {
        return source.isColumn() ? schema.column(0) : names(schema, schema.columns(), source::isVertex);
    }

    /** The amounts that this finds in the rows. */
    Quantities amounts(Function<Row, String> cell) {
        return new Quantities(
                rows.stream().map(cell).filter(text -> !text.isEmpty()).toList(), remarks);
    }

    /** All columns but these. */
    List<Column> besides(List<Column> taken) {
        return schema.columns(column -> taken.stream().noneMatch(own -> own.covers(column)));
    }

    /** Whether the titles are the items, and the cells below them ticks or numbers. */
    boolean isGrid(Predicate<String> isItem) {
        List<Column> grid = besides(List.of(names()));
        return !source.isColumn()
                && grid.size() > 1
                && grid.stream().allMatch(column -> isItem.test(column.title()) && column.all(Cells::isMark));
    }

    /** Under titles, the columns with items, unless they are about the opposite or only describe the row. */
    List<Column> listColumns(List<Column> taken, Predicate<String> isItem, Topic opposite) {
        List<Column> others = besides(taken);
        List<Column> plain = others.stream()
                .filter(column -> !column.isAside()
                        && !column.is(opposite)
                        && !column.isIndex()
                        && (!column.isAliasOf(taken.get(0)) || schema.series().contains(column)))
                .toList();
        List<Column> lists = plain.stream()
                .filter(column ->
                        column.title().isEmpty() || schema.series().contains(column) || holdsItems(column, isItem))
                .toList();
        return source.isColumn() || !schema.hasHeader() || isGrid(isItem)
                ? others
                : !lists.isEmpty() ? lists : plain.isEmpty() ? others : plain;
    }

    boolean holdsItems(Column column, Predicate<String> isItem) {
        return column.any(cell -> items(List.of(cell)).stream().anyMatch(isItem));
    }

    /** Each row's name and its list. An empty first cell repeats the name above. */
    List<Entry> entries(List<Column> lists, Optional<Column> weight, Predicate<String> isItem) throws BadInput {
        Column names = names();
        boolean grid = isGrid(isItem);
        Purpose role = grid ? Purpose.MARKS : Purpose.LIST;
        report(reading(Purpose.NAME, List.of(names)).with(role, lists).with(Purpose.WEIGHT, weight), isItem);
        List<Entry> entries = new ArrayList<>();
        String name = "";
        for (Row row : rows) {
            List<String> own = schema.header().width() > 1 ? List.of(names.cell(row)) : items(List.of(names.cell(row)));
            name = own.isEmpty() || own.get(0).isEmpty() ? name : own.get(0);
            List<String> items = new ArrayList<>(own.subList(Math.min(1, own.size()), own.size()));
            List<String> marks = new ArrayList<>();
            if (grid) {
                for (Column column : lists) {
                    if (Cells.mark(column.cell(row)) != 0) {
                        items.add(column.title());
                        marks.add(column.cell(row));
                    }
                }
            } else {
                items.addAll(items(cells(row, lists)));
            }
            if (source.admits(name, row.line())) {
                entries.add(new Entry(row, name, items, marks));
            }
        }
        return entries;
    }

    /** A list may go on beyond the columns of the sample. */
    List<String> cells(Row row, List<Column> columns) {
        List<String> cells = new ArrayList<>();
        columns.forEach(column -> cells.add(column.cell(row)));
        cells.addAll(row.from(schema.width()).cells());
        return cells;
    }

    /** The one reading of this table, which starts with a role for these columns. */
    Reading<Purpose> reading(Purpose role, List<Column> columns) {
        return new Reading<>(schema, role).with(role, columns);
    }

    /** Names the columns that are left out, and warns of those that hold what the rule is about. */
    void report(Reading<?> reading, Predicate<String> isItem) {
        reading.suspecting(column -> !column.isAside()
                        && !column.isIndex()
                        && !column.is(Topic.AVOID, Topic.LIKE)
                        && holdsItems(column, isItem))
                .report(source.isColumn() ? "" : "to choose a column of the main table, write column:TITLE");
        schema.finish();
    }

    /** A cell that is not a known name is split into such names if it can be. "None" and the like are no items. */
    List<String> items(List<String> cells) {
        List<String> items = new ArrayList<>();
        cells.forEach(cell -> addItems(cell, 0, items));

        return items;
    }

    private void addItems(String text, int level, List<String> items) {
        int colon = text.indexOf(':');
        if (known.test(text)) {
            items.add(text);
        } else if (text.isEmpty() || Cells.isPlaceholder(text) || CONJUNCTIONS.contains(text)) {
            return;
        } else if (level < SEPARATORS.size()) {
            Cells.split(Cells.withoutBrackets(text), SEPARATORS.get(level))
                    .forEach(part -> addItems(part, level + 1, items));
        } else if (items.isEmpty() && colon > 0 && known.test(text.substring(0, colon))) {
            items.add(text.substring(0, colon));
            addItems(text.substring(colon + 1), 0, items);
        } else {
            // A message is to cite "Mon 9:15" whole, and not one of its words.
            items.addAll(Stream.of(
                            joinWords(Cells.split(text, " \u00A0"), known),
                            JOINT.splitAsStream(text).map(String::strip).toList())
                    .filter(parts -> parts.stream().allMatch(known.or(CONJUNCTIONS::contains)))
                    .findFirst()
                    .map(parts -> parts.stream().filter(known).toList())
                    .orElse(List.of(text)));
        }
    }

    /** Joins each longest run of words that is a known name. */
    private static List<String> joinWords(List<String> words, Predicate<String> known) {
        List<String> names = new ArrayList<>();
        int from = 0;
        while (from < words.size()) {
            int to = Math.min(words.size(), from + MOST_WORDS);
            while (to > from + 1 && !known.test(String.join(" ", words.subList(from, to)))) {
                to--;
            }
            names.add(String.join(" ", words.subList(from, to)));
            from = to;
        }
        return names;
    }
}
