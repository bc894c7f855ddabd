package org.portfolioeils.io.table;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.portfolioeils.io.text.Quoting;

/**
 * The cells that start on one line.
 *
 * @param cells up to the last one that is not empty
 * @param span the number of cells, with the empty ones at the end
 */
public record Row(long line, List<String> cells, int span) {
    /** The row of these cells, which may end with empty ones. */
    public static Row of(long line, List<String> cells) {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return new Row(line, width == cells.size() ? cells : cells.subList(0, width), cells.size());
    }

    /** Sets a cell of a row in the making, which grows by empty ones as needed. */
    public static void set(List<String> cells, int column, String text) {
        while (cells.size() <= column) {
            cells.add("");
        }
        cells.set(column, text);
    }

    /** The cell in this column, counted from 0, or "" beyond the row's end. */
    public String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    public int width() {
        return cells.size();
    }

    /** The number of empty cells on the left. */
    public int margin() {
        return (int) cells.stream().takeWhile(String::isEmpty).count();
    }

    /** The cells that are not empty. */
    public List<String> filled() {
        return cells.stream().filter(cell -> !cell.isEmpty()).toList();
    }

    /** The row without the cells before this column. */
    public Row from(int column) {
        return of(line, cells.subList(Math.min(column, width()), width()));
    }

    public boolean all(Predicate<String> test) {
        return cells.stream().allMatch(test);
    }

    /** The row with each cell changed. */
    public Row with(UnaryOperator<String> change) {
        return new Row(line, of(line, cells.stream().map(change).toList()).cells(), span);
    }

    /** The row for a message. */
    public String cite() {
        return Quoting.cite(String.join(", ", filled()));
    }
}
