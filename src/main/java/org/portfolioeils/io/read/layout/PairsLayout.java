package org.portfolioeils.io.read.layout;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.portfolioeils.ConflictGraph;
import org.portfolioeils.io.TableLayout;
import org.portfolioeils.io.table.Cells;
import org.portfolioeils.io.table.Column;
import org.portfolioeils.io.table.Purpose;
import org.portfolioeils.io.table.Reading;
import org.portfolioeils.io.table.Row;
import org.portfolioeils.io.table.Schema;
import org.portfolioeils.io.table.Titles;
import org.portfolioeils.io.table.Titles.Topic;
import org.portfolioeils.io.text.BadInput;
import org.portfolioeils.io.text.Quoting;
import org.portfolioeils.io.text.Remarks;

/** Two names in a row are an edge, and one name is a vertex. */
final class PairsLayout {
    /** Enough names from rows that are no edges to notice a pattern among them. */
    private static final int MOST_KEPT = 100_000;

    private final LayoutContext context;
    private final Column first;
    private final Column second;
    private final Optional<Column> weights;
    private final Set<String> leftOut = new LinkedHashSet<>();
    private final List<Row> lone = new ArrayList<>();

    private PairsLayout(LayoutContext context, Reading<TableLayout> reading) throws BadInput {
        this.context = context;
        first = reading.first(Purpose.NAME).orElseThrow();
        second = reading.first(Purpose.PARTNER).orElseThrow();
        List<Column> numeric = reading.leftOut().stream()
                .filter(column -> context.options.weighsConflicts() && column.any(Cells::isNumber))
                .filter(column -> !context.schema.hasHeader() || !column.isCounter())
                .toList();
        weights = Reading.pick(context.schema, Purpose.WEIGHT, numeric, column -> false, "title it \"weight\"");
        weights.ifPresent(column -> reading.with(Purpose.WEIGHT, column));
    }

    /** The given columns, or those with the titles of an edge's ends, or else the first two after any row counter. */
    static Reading<TableLayout> propose(LayoutContext context) {
        Schema schema = context.schema;
        List<Column> columns = context.columns();
        boolean free = context.given.isEmpty();
        boolean counted = free
                && schema.hasHeader()
                && columns.size() > 2
                && columns.get(0).isIndex();
        List<Column> ends = new ArrayList<>(Titles.ends(free ? columns : List.of())
                .orElse(columns.stream().skip(counted ? 1 : 0).limit(2).toList()));
        while (ends.size() < 2) {
            ends.add(schema.column(schema.width() + ends.size()));
        }
        Column first = ends.get(0);
        boolean spaced = !schema.hasHeader() && schema.table().isSpaced() && !first.is(Column.Type.NUMBER);
        return context.reading(TableLayout.PAIRS)
                .with(Purpose.NAME, first)
                .with(Purpose.PARTNER, ends.get(1))
                .suspecting(column -> column.is(Topic.AVOID, Topic.LIKE)
                        ? column.is(Column.Type.NAME, Column.Type.LIST) && first.isNamedIn(column)
                        : spaced && column.is(Column.Type.NAME));
    }

    static ConflictGraph read(LayoutContext context, Reading<TableLayout> reading) throws IOException {
        if (!context.given.isEmpty() && context.given.size() != 2) {
            throw new BadInput("--columns must name two columns for pairs; say what the columns "
                    + "mean with --layout neighbors, choices, uses or intervals");
        }
        PairsLayout layout = new PairsLayout(context, reading);
        layout.refuseOtherNotations();
        if (context.schema.width() > 2) {
            context.remarks.note("edges from columns " + (layout.first.index() + 1) + " and "
                    + (layout.second.index() + 1) + " of " + context.schema.width());
        }
        layout.weights.ifPresent(column -> context.remarks.note("weights from column " + column));
        context.report(reading);
        layout.addRows(new SideColumns(context, reading, false));
        ConflictGraph graph = context.finish();
        if (context.options.delimiter().isEmpty()
                && context.schema.table().declared().isEmpty()) {
            layout.explainLoneRows(graph);
        }
        layout.explainOtherRows(graph);
        return graph;
    }

    /** The remains of JSON, tuples, Pajek or adjacency lists. */
    private void refuseOtherNotations() throws BadInput {
        List<Row> rows = context.schema.sample();
        if (!context.options.describesTable()
                && !rows.isEmpty()
                && (rows.get(0).cell(0).matches("(?is)\\([^)]*|\\[[^\\]]*|\\{[^}]*|\\*vertices|\\*network")
                        || rows.stream().allMatch(row -> row.cell(0).endsWith(":")))) {
            throw new BadInput(
                    rows.get(0).line(),
                    rows.get(0).cite() + " does not look like an edge in any known format; "
                            + "list two names on each line, or use --header no to take it as it is");
        }
    }

    private void addRows(SideColumns sides) throws IOException {
        Schema schema = context.schema;
        // Between blanks, further columns are often free text. A spreadsheet pads its header to the widest row.
        boolean free = !context.given.isEmpty() || (schema.table().isSpaced() && schema.width() > 2);
        List<Row> models = schema.hasHeader() ? List.of(schema.header()) : schema.sample();
        int widest =
                free ? Integer.MAX_VALUE : models.stream().mapToInt(Row::span).reduce(2, Math::max);
        boolean wishes = context.areWishes(TableLayout.PAIRS);
        for (Row row = schema.next(); row != null; row = schema.next()) {
            if (row.width() > widest) {
                throw new BadInput(
                        row.line(),
                        "the row has " + row.width() + " cells where " + widest + " were expected; put names "
                                + "that hold the delimiter in quotes, or say what a row means "
                                + "with --layout, --columns or --input-format cliques");
            }
            if (context.keeps(row)) {
                add(row, wishes);
                sides.notice(row);
            } else if (leftOut.size() < MOST_KEPT) {
                leftOut.addAll(List.of(first.cell(row), second.cell(row)));
            }
        }
        if (wishes) {
            context.remarks.note("read again as wishes, so nothing conflicts");
        }
        sides.report();
    }

    private void add(Row row, boolean wishes) throws BadInput {
        context.remember(row, context.claimed.isEmpty() ? "" : first.cell(row));
        int u = vertex(first.cell(row), row);
        int v = vertex(second.cell(row), row);
        if (u >= 0 && v >= 0 && !wishes) {
            // A tick counts as 1.
            String weight = weights.isEmpty() ? "" : weights.get().cell(row);
            context.sink.edge(u, v, Cells.mark(weight) == 1 ? "" : weight, row.line());
        } else if ((u < 0) != (v < 0) && lone.size() < MOST_KEPT) {
            lone.add(row);
        }
    }

    private int vertex(String name, Row row) throws BadInput {
        if (name.isEmpty()) {
            return -1;
        }
        int vertex = context.sink.vertex(name, row.line());
        context.count(vertex);
        return vertex;
    }

    /** A row with one name may be an edge with another delimiter. */
    private void explainLoneRows(ConflictGraph graph) throws BadInput {
        for (Row row : lone) {
            String name = row.filled().get(0);
            String[] parts = name.split("[\\s,;|]+", 3);
            boolean delimited = row.width() == 1 && name.matches("[^\\s;,]+[;,\t][^\\s;,]+");
            if (parts.length > 1
                    && graph.indexOf(parts[0]).isPresent()
                    && (delimited || graph.indexOf(parts[1]).isPresent())
                    && graph.neighbors(graph.indexOf(name).orElse(0)).length == 0) {
                throw new BadInput(
                        row.line(),
                        Quoting.cite(name) + " may be an edge with another delimiter; "
                                + "use the same throughout, or state it with --delimiter if this is one name");
            }
        }
        if (context.sink.listed() == 0 && !lone.isEmpty() && !context.areWishes(TableLayout.PAIRS)) {
            context.remarks.warn("found no edges; if the lines hold pairs, name what separates them with --delimiter; "
                    + "if each is one name, say so with --layout names");
        }
    }

    /** Accounts for the rows that --where left out, and for a first row that may count the others. */
    private void explainOtherRows(ConflictGraph graph) {
        leftOut.removeIf(name -> name.isEmpty() || graph.indexOf(name).isPresent());
        if (!leftOut.isEmpty()) {
            context.remarks.warn("left out " + Remarks.count(leftOut.size(), "name") + " that no row kept by --where "
                    + "has, such as " + Quoting.cite(leftOut.iterator().next()) + ", unless --vertices lists them");
        }
        Row top = context.schema.sample().isEmpty()
                ? Row.of(0, List.of())
                : context.schema.sample().get(0);
        long edges = context.sink.listed() - 1;
        if (!context.schema.hasHeader()
                && context.options.header().isEmpty()
                && edges > 2
                && Cells.mark(top.cell(1)) == edges
                && Math.abs(graph.vertexCount() - 1 - Cells.mark(top.cell(0))) <= 1) {
            context.remarks.warn("took line " + top.line() + ", " + top.cite()
                    + ", for an edge; if it counts the vertices and edges, use --header yes");
        }
    }
}
