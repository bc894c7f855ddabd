package org.portfolioeils.io.read.layout;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.portfolioeils.ConflictGraph;
import org.portfolioeils.io.TableLayout;
import org.portfolioeils.io.table.Cells;
import org.portfolioeils.io.table.Row;
import org.portfolioeils.io.text.BadInput;
import org.portfolioeils.io.text.Limit;
import org.portfolioeils.io.text.Quoting;
import org.portfolioeils.io.text.Remarks;

/** A square matrix, or one triangle of it. Two columns conflict if either of their cells is ticked or not zero. */
final class MatrixLayout {
    private static final String ADVICE =
            "; if the rows are other things than the columns, use --layout choices or uses";

    /** The cells of a row that are not zero, by rising column, with NaN for the first that is no number or tick. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Marks(long line, String label, int width, int[] columns, double[] values, String stray) {
        double at(int column) {
            int index = Arrays.binarySearch(columns, column);
            return index < 0 ? 0 : values[index];
        }
    }

    private final LayoutContext context;
    private final MatrixShape shape;
    private final List<Marks> rows = new ArrayList<>();
    private int widest;

    private MatrixLayout(LayoutContext context) {
        this.context = context;
        shape = MatrixShape.of(context.schema.header(), context.schema.sample());
    }

    static ConflictGraph read(LayoutContext context) throws IOException {
        if (!context.options.columns().isEmpty()
                || !context.options.conditions().isEmpty()) {
            throw new BadInput("a matrix is read whole, so --columns and --where do not apply");
        }
        MatrixLayout matrix = new MatrixLayout(context);
        matrix.takeRows();
        List<String> names = matrix.names();
        for (String name : names) {
            int known = context.sink.vertices();
            if (name.isEmpty() || context.sink.vertex(name, 0) < known) {
                throw new BadInput("the matrix has "
                        + (name.isEmpty() ? "a column without a name" : Quoting.cite(name) + " twice"));
            }
        }
        Marks[] ordered = matrix.inOrder(names);
        return context.finish(
                TableLayout.MATRIX, context.areWishes(TableLayout.MATRIX) ? "" : matrix.addEdges(ordered, names));
    }

    static BadInput stray(String cell, long line) {
        return new BadInput(
                line,
                "expected a number or a tick, but found " + Quoting.cite(cell)
                        + "; if it stands for nothing, use --blank " + Quoting.cite(cell));
    }

    private void takeRows() throws IOException {
        for (Row row : context.schema.sample().subList(0, shape.above())) {
            context.remarks.note(row.cite() + " above the matrix skipped");
            context.schema.next();
        }
        long marked = 0;
        for (Row row = context.next(); row != null; row = context.next()) {
            rows.add(marks(row));
            context.remember(row, rows.get(rows.size() - 1).label());
            marked += rows.get(rows.size() - 1).columns().length;
            Limit.EDGES.check(marked, row.line());
            if (rows.size() > Limit.COLUMNS.most()) {
                throw new BadInput(row.line(), "the matrix has more rows than it can have columns" + ADVICE);
            }
        }
    }

    private Marks marks(Row row) {
        int width = Math.max(0, row.width() - shape.start());
        int[] columns = new int[width];
        double[] values = new double[width];
        int count = 0;
        List<String> strays = new ArrayList<>();
        for (int column = 0; column < width; column++) {
            columns[count] = column;
            values[count] = Cells.mark(row.cell(shape.start() + column));
            if (Double.isNaN(values[count]) && (strays.isEmpty() || column != rows.size())) {
                strays.add(column == rows.size() ? strays.size() : 0, row.cell(shape.start() + column));
            }
            count += values[count] == 0 ? 0 : 1;
        }
        widest = Math.max(widest, row.span() - shape.start());
        return new Marks(
                row.line(),
                shape.labeled() ? row.cell(shape.margin()) : "",
                context.schema.table().isSpaced() ? row.span() - shape.start() : width,
                Arrays.copyOf(columns, count),
                Arrays.copyOf(values, count),
                strays.isEmpty() ? "" : strays.get(0));
    }

    private List<String> names() throws BadInput {
        if (shape.top().isPresent()) {
            return shape.names();
        }
        if (widest < rows.size() - 1) {
            throw notSquare(widest);
        }
        return IntStream.range(0, rows.size())
                .mapToObj(i -> shape.labeled() ? rows.get(i).label() : Integer.toString(i + 1))
                .toList();
    }

    private BadInput notSquare(int columns) {
        return new BadInput("the matrix has " + Remarks.count(rows.size(), "row") + " but "
                + Remarks.count(columns, "column") + ADVICE + ", or see to --header and --skip-lines");
    }

    /** The rows in the order of the columns. */
    private Marks[] inOrder(List<String> names) throws BadInput {
        int n = names.size();
        Marks[] ordered = new Marks[n];
        Arrays.fill(ordered, new Marks(0, "", 0, new int[0], new double[0], ""));
        boolean named = shape.labeled() && !(areCounted() && names.stream().noneMatch(Cells::isDigits));
        long first = shape.top().map(row -> row.line() + 1).orElse(0L);
        boolean gaps = hasEmptyRows(first, n);
        if (rows.size() != n && !gaps && !(named && rows.size() < n)) {
            throw notSquare(n);
        }
        for (int i = 0; i < rows.size(); i++) {
            Marks row = rows.get(i);
            int index = named ? indexOf(row) : gaps ? (int) (row.line() - first) : i;
            if (row.width() > n) {
                throw notSquare(row.width());
            }
            if (ordered[index].line() > 0) {
                throw new BadInput(row.line(), "the matrix has two rows for " + Quoting.cite(row.label()));
            }
            ordered[index] = aligned(row, index, n);
        }
        if (named && rows.size() < n - 1) {
            context.remarks.warn("only " + rows.size() + " of the " + n + " columns have a row" + ADVICE);
        }
        return ordered;
    }

    private boolean areCounted() {
        return IntStream.range(0, rows.size())
                .allMatch(i -> Cells.mark(rows.get(i).label())
                        == Cells.mark(rows.get(0).label()) + i);
    }

    /** Without names or zeros, the row of a vertex with no conflict is empty, and only the line numbers show it. */
    private boolean hasEmptyRows(long first, int n) {
        return !shape.labeled()
                && rows.size() < n
                && rows.stream()
                        .allMatch(row -> row.line() >= first && row.line() - first < n && row.columns().length > 0)
                && rows.stream().anyMatch(row -> row.width() < n);
    }

    private int indexOf(Marks row) throws BadInput {
        int known = context.sink.vertices();
        int index = context.sink.vertex(row.label(), row.line());
        if (index == known) {
            throw new BadInput(row.line(), "no column has the name of the row " + Quoting.cite(row.label()) + ADVICE);
        }
        return index;
    }

    /** Between blanks no cell is empty, so a short row must be part of a triangle. */
    private Marks aligned(Marks row, int index, int n) throws BadInput {
        boolean lower = rows.get(0).width() < rows.get(rows.size() - 1).width();
        boolean triangle = rows.get(0).width() != rows.get(rows.size() - 1).width();
        if (!context.schema.table().isSpaced() || (!triangle && row.width() == n)) {
            return row;
        }
        int beyond = row.width() - (lower ? index : n - 1 - index);
        int first = rows.get(0).width() - (lower ? 0 : n - 1);
        if (!triangle || beyond != first || beyond < 0 || beyond > 1) {
            throw new BadInput(row.line(), "the row has " + row.width() + " cells where " + n + " were expected");
        }
        int shift = lower ? 0 : n - row.width();
        int[] columns =
                IntStream.of(row.columns()).map(column -> column + shift).toArray();
        return new Marks(row.line(), row.label(), row.width(), columns, row.values(), row.stray());
    }

    /** Adds each conflict once, with the larger of its two cells, and words one. */
    private String addEdges(Marks[] matrix, List<String> names) throws BadInput {
        String example = "no cell is ticked";
        long[] oneWay = new long[2];
        for (int u = 0; u < matrix.length; u++) {
            for (int v : matrix[u].columns()) {
                double mark = matrix[u].at(v);
                double mirror = matrix[v].at(u);
                if (u != v && Double.isNaN(mark)) {
                    throw stray(matrix[u].stray(), matrix[u].line());
                }
                if (u < v || (u > v && mirror == 0)) {
                    oneWay[u < v ? 0 : 1] += mirror == 0 ? 1 : 0;
                    if (context.sink.listed() == 0) {
                        example = LayoutContext.because(names.get(u), names.get(v), "their cell is ticked or not zero");
                    }
                    double weight = mirror == 0 ? mark : Math.max(mark, mirror);
                    context.sink.edge(u, v, context.sink.isWeighted() ? Double.toString(weight) : "", 0);
                }
            }
        }
        report(oneWay, matrix.length);
        return example;
    }

    private void report(long[] oneWay, int n) {
        long edges = context.sink.listed();
        boolean triangle = oneWay[0] == edges || oneWay[1] == edges;
        if (!triangle && oneWay[0] + oneWay[1] > 0) {
            context.remarks.warn("the matrix is not symmetric: it marks "
                    + Remarks.count(oneWay[0] + oneWay[1], "conflict") + " in one direction only, which count too");
        }
        if (values().anyMatch(value -> value < 0)) {
            context.remarks.warn("took negative and positive cells alike for conflicts; if they "
                    + "are wishes, give this file to --prefer or --avoid too");
        }
        if (n > 3 && 2 * edges == (long) n * (n - 1) && values().distinct().count() > 2) {
            context.remarks.warn("no cell off the diagonal is zero, so all conflict; "
                    + "if these are distances, first set those that are no conflict to 0");
        }
    }

    private DoubleStream values() {
        return rows.stream().flatMapToDouble(row -> DoubleStream.of(row.values()));
    }
}
