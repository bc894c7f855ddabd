package org.portfolioeils.io.read.layout;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.portfolioeils.io.read.ReadOptions;
import org.portfolioeils.io.table.Cells;
import org.portfolioeils.io.table.Expectation;
import org.portfolioeils.io.table.Heading;
import org.portfolioeils.io.table.Row;
import org.portfolioeils.io.table.Schema;
import org.portfolioeils.io.table.Table;

/**
 * Where a matrix has its names.
 *
 * @param above the rows that come before its first row of cells, where it has no header
 * @param top the row with the names of the columns, if any
 * @param names those names, without the corner
 * @param margin the empty columns on the left
 * @param labeled whether each row starts with its name
 */
record MatrixShape(int above, Optional<Row> top, List<String> names, int margin, boolean labeled) {
    /** Three rows of three numbers may as well be three edges with weights. */
    private static final int SMALLEST_BARE = 4;

    /** Takes the header, without cells if there is none, and the rows below it. */
    static MatrixShape of(Row header, List<Row> rows) {
        return header.width() == 0 ? withoutTop(rows) : below(header, rows);
    }

    /** Whether the first cells run 0, 1, 2 or 1, 2, 3. */
    static boolean areCounted(List<Row> rows) {
        int start = rows.get(0).cell(0).equals("0") ? 0 : 1;
        return IntStream.range(0, rows.size()).allMatch(i -> rows.get(i).cell(0).equals(Integer.toString(start + i)));
    }

    private static MatrixShape withoutTop(List<Row> rows) {
        int above = leadingRows(rows);
        List<Row> body = rows.subList(above, rows.size());
        int margin = body.stream().allMatch(row -> row.cell(0).isEmpty()) && areWords(firsts(body, 1)) ? 1 : 0;
        boolean counted = body.size() > 2 && areCounted(body) && body.get(0).span() == body.size() + 1;
        return new MatrixShape(above, Optional.empty(), List.of(), margin, counted || areWords(firsts(body, margin)));
    }

    private static MatrixShape below(Row top, List<Row> body) {
        int margin =
                Math.min(top.margin(), body.stream().mapToInt(Row::margin).min().orElse(0));
        List<String> cells = top.from(margin).cells();
        List<String> labels = firsts(body, margin);
        String first = top.cell(margin);
        boolean shorter = body.stream().allMatch(row -> row.span() > top.span());
        boolean repeated = cells.containsAll(labels) && new HashSet<>(labels).size() == labels.size();
        boolean labeled = first.isBlank() || areWords(labels) || (repeated && (shorter || !Cells.isMark(first)));
        boolean corner = first.isBlank() || (labeled && !shorter && !labels.contains(first));
        return new MatrixShape(
                0, Optional.of(top), cells.stream().skip(corner ? 1 : 0).toList(), margin, labeled);
    }

    private static List<String> firsts(List<Row> rows, int column) {
        return rows.stream().map(row -> row.cell(column)).toList();
    }

    private static boolean areWords(List<String> cells) {
        return 2 * cells.stream().filter(cell -> !Cells.isMark(cell)).count() > cells.size();
    }

    /** A title or the size, above rows that are all wider. */
    private static int leadingRows(List<Row> rows) {
        int count = 0;
        while (count + 1 < rows.size() && count < Heading.MOST_TITLE_ROWS && isLeading(rows.get(count), rows)) {
            count++;
        }
        return count;
    }

    private static boolean isLeading(Row row, List<Row> rows) {
        int span = rows.get(rows.size() - 1).span();
        boolean size = row.span() <= 2 && row.all(row.cell(0)::equals) && Cells.mark(row.cell(0)) > 1;
        boolean triangle = rows.stream().anyMatch(other -> other.span() == 2)
                && rows.get(0).span() == 1
                && rows.size() == span;
        boolean title = row.width() == 1
                && !Cells.isMark(row.cell(0))
                && Cells.isMark(rows.get(rows.size() - 1).cell(0));
        return !triangle && span > row.width() && (title || size);
    }

    /** The column of a row's first cell. */
    int start() {
        return margin + (labeled ? 1 : 0);
    }

    /** Whether a table can be nothing but a matrix. */
    static boolean isEvident(Table table, ReadOptions options) {
        List<Row> rows = table.sample();
        int width = rows.stream().mapToInt(Row::width).max().orElse(0);
        if (width < 3
                || rows.size() > width + (table.isSampledWhole() ? Heading.MOST_TITLE_ROWS : 0)
                || table.kind() == Table.Kind.KEYED
                || !options.columns().isEmpty()
                || !options.conditions().isEmpty()
                || !options.ruleColumns().isEmpty()) {
            return false;
        }
        Expectation matrix = new Expectation(Expectation.Form.MATRIX, options.header(), List.of(), cell -> false);
        int below = new Heading(table, matrix)
                .find()
                .filter(guess -> guess.score() > 0 || options.header().isPresent())
                .map(guess -> guess.index() + 1)
                .orElse(0);
        MatrixShape shape =
                of(below == 0 ? Row.of(0, List.of()) : rows.get(below - 1), rows.subList(below, rows.size()));
        return shape.isFilledBy(rows.subList(below + shape.above, rows.size()), table, width);
    }

    /** Whether a table that is no evident matrix still has only zeros and ones, or zeros on its diagonal. */
    static boolean isLikely(Schema schema) {
        List<Row> rows = schema.sample();
        int width = schema.width();
        boolean binary = rows.size() >= Math.min(width, 100)
                && rows.stream().allMatch(row -> row.all(cell -> cell.matches("[01](\\.0*)?")));
        boolean hollow = width > 3
                && rows.size() == width
                && IntStream.range(0, width).allMatch(i -> rows.get(i).cell(i).matches("0(\\.0*)?"));
        return width > 2
                && rows.size() > 2
                && (binary || hollow || schema.header().from(1).cells().equals(firsts(rows, 0)));
    }

    private boolean isFilledBy(List<Row> body, Table table, int width) {
        int size = top.isPresent() ? names.size() : width - start();
        if (body.size() < 2 || (table.isSampledWhole() && body.size() != size) || !holdsMarks(body)) {
            return false;
        }
        if (top.isPresent() && labeled && names.containsAll(firsts(body, margin))) {
            return true;
        }
        boolean binary = body.stream().allMatch(row -> row.from(start()).all(Cells::isYesOrNo));
        boolean full = body.stream().allMatch(row -> row.span() >= start() + size);
        boolean hollow = top.isPresent()
                && IntStream.range(0, body.size())
                        .allMatch(i -> Cells.mark(body.get(i).cell(start() + i)) == 0);
        return full && size >= (binary || hollow ? SMALLEST_BARE - 1 : SMALLEST_BARE) && isSymmetric(body);
    }

    /** The diagonal may hold anything. */
    private boolean holdsMarks(List<Row> body) {
        return IntStream.range(0, body.size())
                .allMatch(i -> IntStream.range(start(), body.get(i).width())
                        .allMatch(column -> column == start() + i
                                || Cells.isMark(body.get(i).cell(column))));
    }

    private boolean isSymmetric(List<Row> body) {
        for (int i = 0; i < body.size(); i++) {
            for (int j = 0; j < i; j++) {
                if (Cells.mark(body.get(i).cell(start() + j))
                        != Cells.mark(body.get(j).cell(start() + i))) {
                    return false;
                }
            }
        }
        return true;
    }
}
