package org.portfolioeils.io.read.layout;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.portfolioeils.ConflictGraph;
import org.portfolioeils.io.TableLayout;
import org.portfolioeils.io.read.NameCheck;
import org.portfolioeils.io.table.Cells;
import org.portfolioeils.io.table.Column;
import org.portfolioeils.io.table.Purpose;
import org.portfolioeils.io.table.Reading;
import org.portfolioeils.io.table.Row;
import org.portfolioeils.io.table.Table;
import org.portfolioeils.io.table.Titles.Cue;
import org.portfolioeils.io.text.BadInput;
import org.portfolioeils.io.text.Quoting;
import org.portfolioeils.io.text.Remarks;

/** Each row lists the nodes of a mesh element. Elements are numbered from 1, and conflict if they share a node. */
final class ElementsLayout {
    private ElementsLayout() {}

    /** The given columns, or a series such as n1 and n2, or all but one that numbers the elements. */
    static Reading<TableLayout> propose(LayoutContext context) {
        List<Column> series = context.schema.series();
        Column first = context.schema.column(0);
        boolean id = context.kind() == Table.Kind.KEYED
                || (context.schema.hasHeader() && (first.isCounter() || first.says(Cue.ELEMENT)));
        List<Column> nodes = series.isEmpty() ? context.schema.columns(column -> !id || column.index() > 0) : series;
        return context.reading(TableLayout.ELEMENTS)
                .with(Purpose.LIST, context.given.isEmpty() ? nodes : context.given);
    }

    static ConflictGraph read(LayoutContext context, Reading<TableLayout> reading) throws IOException {
        List<Row> sample = context.schema.sample();
        // Many programs write the number of elements first.
        boolean counted = sample.size() > 1
                && sample.get(0).width() == 1
                && Cells.isDigits(sample.get(0).cell(0))
                && sample.get(1).width() > 1;
        Row count = counted ? context.schema.next() : null;
        List<Column> columns = reading.report("").all(Purpose.LIST);
        if (context.given.isEmpty()
                && columns.contains(context.schema.column(0))
                && context.schema.series().isEmpty()) {
            doubtFirstColumn(sample.subList(counted ? 1 : 0, sample.size()), context.remarks);
        }
        SharedSets nodes = new SharedSets(context.sink);
        Placeholders placeholders = new Placeholders(context.remarks);
        long rows = 0;
        for (Row row = context.schema.next(); row != null; row = context.schema.next()) {
            String element = Long.toString(++rows);
            if (context.keeps(row)) {
                List<String> own = nodes(row, columns, context);
                context.sink.vertex(element, row.line());
                context.remember(row, element);
                placeholders.notice(own, row);
                for (String node : own) {
                    nodes.add(node, element, row.line());
                }
            }
        }
        if (count != null && !count.cell(0).equals(Long.toString(rows))) {
            throw new BadInput(
                    count.line(),
                    count.cite() + " looks like the number of elements, but " + rows
                            + " follow; if it is something else, use --skip-lines");
        }
        placeholders.checkZeros();
        NameCheck.checkFillers(nodes.names(), context.remarks);
        return context.finish(
                TableLayout.ELEMENTS, nodes.addEdges(node -> "both have the node " + node, context::count));
    }

    /** The first number of a row may be the element's own, or the number of its nodes. */
    private static void doubtFirstColumn(List<Row> rows, Remarks remarks) {
        boolean sizes = rows.stream().allMatch(row -> row.cell(0).equals(Integer.toString(row.width() - 1)));
        boolean strip = rows.stream().allMatch(row -> Cells.mark(row.cell(1)) == Cells.mark(row.cell(0)) + 1);
        if (rows.size() > 1 && (sizes || (MatrixShape.areCounted(rows) && !strip))) {
            remarks.warn("took the first column for nodes; if it "
                    + (sizes ? "counts the nodes" : "numbers the elements") + ", name the others with --columns");
        }
    }

    private static List<String> nodes(Row row, List<Column> columns, LayoutContext context) throws BadInput {
        List<String> nodes = new ArrayList<>(row.width());
        for (String cell : context.cells(row, columns)) {
            boolean plain = Cells.isDigits(cell);
            for (String word : plain ? List.of(cell) : Cells.split(Cells.withoutBrackets(cell), " ,;\n")) {
                if (!context.isBlank(word)) {
                    nodes.add(plain ? word : node(word, row));
                }
            }
        }
        return nodes;
    }

    /** NumPy and MATLAB save whole numbers with a point and an exponent. */
    private static String node(String word, Row row) throws BadInput {
        Optional<BigDecimal> number = Cells.number(word).map(BigDecimal::stripTrailingZeros);
        if (number.isPresent() && number.get().scale() > 0) {
            throw new BadInput(
                    row.line(),
                    "expected a node, but found " + Quoting.cite(word) + "; name the columns of nodes with --columns");
        }
        return number.map(BigDecimal::toPlainString).orElse(word);
    }
}
