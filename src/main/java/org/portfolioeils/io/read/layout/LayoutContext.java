package org.portfolioeils.io.read.layout;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.portfolioeils.ConflictGraph;
import org.portfolioeils.io.TableLayout;
import org.portfolioeils.io.read.GraphSink;
import org.portfolioeils.io.read.NameCheck;
import org.portfolioeils.io.read.ReadOptions;
import org.portfolioeils.io.read.Reuse;
import org.portfolioeils.io.table.Cells;
import org.portfolioeils.io.table.Column;
import org.portfolioeils.io.table.Expectation;
import org.portfolioeils.io.table.MainTable;
import org.portfolioeils.io.table.Purpose;
import org.portfolioeils.io.table.Reading;
import org.portfolioeils.io.table.Row;
import org.portfolioeils.io.table.Schema;
import org.portfolioeils.io.table.Table;
import org.portfolioeils.io.table.Titles.Topic;
import org.portfolioeils.io.text.BadInput;
import org.portfolioeils.io.text.Quoting;
import org.portfolioeils.io.text.Remarks;

/** What every layout works with: the table's schema under the user's options, and the sink for what it finds. */
final class LayoutContext {
    static final String COLUMNS_ADVICE = "choose the columns with --columns, the row's name first";

    /** Alone these are ticks; beside check marks they say no. */
    private static final String CROSSES = "×✗✘❌";

    final Schema schema;
    final ReadOptions options;
    final Remarks remarks;
    final GraphSink sink;

    /** The layout that the user has stated, or that of a matrix which can be nothing else. */
    final Optional<TableLayout> stated;

    /** The columns of {@code --columns}. */
    final List<Column> given = new ArrayList<>();

    /** The columns that rules read. */
    final List<Column> claimed = new ArrayList<>();

    private final RowFilter filter;
    private final Set<String> otherSpellings = new HashSet<>();
    private final IdentityHashMap<Row, Row> written = new IdentityHashMap<>();
    private final List<MainTable.Entry> entries = new ArrayList<>();
    private final Map<String, List<Column>> ruleColumns = new HashMap<>();
    private int[] counts = new int[0];

    LayoutContext(Table table, Optional<TableLayout> layout, ReadOptions options, Remarks remarks) throws BadInput {
        this.options = options;
        this.remarks = remarks;
        sink = new GraphSink(0, remarks).weighing(options, true);
        for (String name : table.declared()) {
            sink.vertex(name, 0);
        }
        blankOut(table);
        stated = layout.isEmpty() && MatrixShape.isEvident(table, options) ? Optional.of(TableLayout.MATRIX) : layout;
        Expectation.Form form =
                switch (stated.orElse(TableLayout.PAIRS)) {
                    case PAIRS -> Expectation.Form.ANY;
                    case MATRIX -> Expectation.Form.MATRIX;
                    default -> Expectation.Form.LISTS;
                };
        List<String> titles = Stream.of(
                        options.columns().stream(),
                        options.conditions().stream().map(RowFilter::columnOf),
                        options.ruleColumns().keySet().stream())
                .flatMap(names -> names)
                .toList();
        schema = new Schema(table, new Expectation(form, options.header(), titles, cell -> false), remarks);
        if (!schema.hasHeader() && table.kind() == Table.Kind.GRID && form != Expectation.Form.MATRIX) {
            remarks.note("no header");
        }
        for (String name : options.columns()) {
            given.add(schema.named(name, "--columns"));
        }
        if (given.stream().flatMapToInt(Column::places).distinct().count()
                < given.stream().flatMapToInt(Column::places).count()) {
            throw new BadInput("--columns names the same column twice");
        }
        for (Map.Entry<String, String> rule : options.ruleColumns().entrySet()) {
            ruleColumns.put(rule.getKey(), schema.allNamed(rule.getKey(), rule.getValue()));
        }
        ruleColumns.values().forEach(claimed::addAll);
        claimed.forEach(schema::claim);
        filter = new RowFilter(options.conditions(), schema);
    }

    private void blankOut(Table table) {
        boolean crossed = hasCell(table, "√✓✔✅☑") && hasCell(table, CROSSES);
        if (crossed) {
            remarks.warn("took the check marks for yes and the crosses for no; for "
                    + "the reverse, use --blank with the check mark");
        }
        if (crossed || !options.blanks().isEmpty()) {
            table.rewrite(row -> {
                Row read = row.with(cell -> isBlank(cell) ? "" : crossed && isOneOf(CROSSES, cell) ? "no" : cell);
                if (options.keepsRows()) {
                    written.put(read, row);
                }
                return read;
            });
        }
    }

    private boolean hasCell(Table table, String signs) {
        return table.sample().stream()
                .flatMap(row -> row.cells().stream())
                .anyMatch(cell -> isOneOf(signs, cell) && !options.blanks().contains(cell));
    }

    private static boolean isOneOf(String signs, String cell) {
        return !cell.isEmpty() && signs.indexOf(cell.charAt(0)) >= 0 && Cells.isMark(cell);
    }

    /** Whether {@code --blank} has this word, in any case. */
    boolean isBlank(String cell) {
        for (String word : options.blanks()) {
            if (word.equalsIgnoreCase(cell)) {
                if (!options.blanks().contains(cell) && otherSpellings.add(cell)) {
                    remarks.warn("took " + Quoting.cite(cell) + " for the --blank word " + Quoting.cite(word));
                }
                return true;
            }
        }
        return false;
    }

    /** The given columns, or else all that no other option reads. */
    List<Column> columns() {
        return given.isEmpty() ? schema.columns() : given;
    }

    Table.Kind kind() {
        return schema.table().kind();
    }

    Reading<TableLayout> reading(TableLayout layout) {
        return new Reading<>(schema, layout);
    }

    /** Names the columns that the reading leaves out, and any that people would expect to bring rows together. */
    void report(Reading<TableLayout> reading) {
        reading.report(given.isEmpty() ? COLUMNS_ADVICE : "");
        boolean conflicts = Set.of(TableLayout.PAIRS, TableLayout.NEIGHBORS).contains(reading.meaning())
                && !areWishes(reading.meaning());
        reading.all(Purpose.PARTNER, Purpose.LIST).stream()
                .filter(column -> conflicts && given.isEmpty())
                .filter(column -> reading.first(Purpose.NAME)
                        .map(name -> holdsWishes(column, name))
                        .orElse(column.is(Topic.LIKE)))
                .findFirst()
                .ifPresent(column ->
                        remarks.warn("took the column " + column + " for conflicts; if it holds wishes, give it to "
                                + "--prefer or --friends as column:TITLE, and if not, name it with --columns"));
    }

    /** Under a title such as "First choice", the names of other people are wishes too. */
    private static boolean holdsWishes(Column column, Column name) {
        return column.is(Topic.LIKE)
                ? !name.is(Topic.LIKE)
                : column.is(Topic.CHOICE)
                        && name.isPersonal()
                        && name.isNamedIn(column)
                        && !name.is(Column.Type.NUMBER);
    }

    /** Whether an option reads this layout's pairs as wishes, so that they are no conflicts. */
    boolean areWishes(TableLayout layout) {
        return options.isReusedAs(Reuse.AVOIDED)
                || (options.isReusedAs(Reuse.PREFERRED) && layout != TableLayout.NEIGHBORS);
    }

    /** The next row that meets the conditions and is no row of sums, or null at the end. */
    @Nullable
    Row next() throws IOException {
        Row row = schema.next();
        while (row != null && (schema.isTotal(row) || !keeps(row))) {
            row = schema.next();
        }
        return row;
    }

    /** The filled cells of a list in these columns. Unless the user chose them, it may go on beyond them. */
    List<String> cells(Row row, List<Column> columns) {
        List<String> cells = new ArrayList<>(Math.min(columns.size(), row.width()));
        for (int i = 0; i < columns.size() && (columns.get(i).index() < row.width() || !given.isEmpty()); i++) {
            String cell = columns.get(i).cell(row);
            if (!cell.isEmpty()) {
                cells.add(cell);
            }
        }
        if (given.size() < 2 && row.width() > schema.width()) {
            cells.addAll(row.from(schema.width()).filled());
        }
        return cells;
    }

    /** Whether the row meets the conditions. */
    boolean keeps(Row row) throws BadInput {
        boolean kept = filter.keeps(row);
        if (!kept) {
            remember(row, "");
        }
        return kept;
    }

    /** Keeps the row for those who read the main table again. */
    void remember(Row row, String vertex) {
        if (options.keepsRows()) {
            entries.add(new MainTable.Entry(written.getOrDefault(row, row), vertex, row));
        }
    }

    /** Counts a row or a set that names this vertex. */
    void count(int vertex) {
        if (vertex >= counts.length) {
            counts = Arrays.copyOf(counts, 2 * vertex + 1);
        }
        counts[vertex]++;
    }

    MainTable mainTable(Optional<Column> names, boolean chosen) {
        int[] all = counts;
        return new MainTable(
                schema.header().cells(), entries, names, v -> v < all.length ? all[v] : 0, chosen, ruleColumns);
    }

    /** Builds the graph, and says how the table was understood. */
    ConflictGraph finish(TableLayout layout, String example) throws BadInput {
        ConflictGraph graph = finish();
        remarks.note("layout " + layout + ": "
                + (areWishes(layout) ? "read again as wishes, so nothing conflicts" : example));
        if (graph.edgeCount() == 0 && graph.vertexCount() > 0 && layout != TableLayout.NAMES && !areWishes(layout)) {
            remarks.warn("found no conflicts with --layout " + layout
                    + "; if there are some, see to --columns and --delimiter");
        }
        return graph;
    }

    ConflictGraph finish() throws BadInput {
        filter.report(remarks);
        schema.finish();
        ConflictGraph graph = sink.build();
        if (graph.vertexCount() == 0 && schema.hasHeader()) {
            remarks.warn("the table has a header, but no rows");
        }
        NameCheck.run(graph, remarks);
        return graph;
    }

    /** The example of a conflict, with its reason. */
    static String because(String one, String other, String reason) {
        return brief(one) + " and " + brief(other) + " conflict, because " + reason;
    }

    /** A name within a sentence: in quotes only where it could be mistaken for part of it. */
    static String brief(String name) {
        String cited = Quoting.cite(name);
        return cited.length() == name.length() + 2 && !name.contains(",") && !name.contains(";") ? name : cited;
    }
}
