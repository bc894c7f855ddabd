package org.portfolioeils.io.table;

import java.util.List;

/**
 * The cells that start on one line.
 *
 * @param cells up to the last one that is not empty
 * @param span the number of cells, with the empty ones at the end
 */
public record Row(long line, List<String> cells, int span) {
    /** The cell in this column, counted from 0, or "" beyond the row's end. */
    public String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    public int width() {
        return cells.size();
    }

    /** The cells that are not empty. */
    public List<String> filled() {
        return cells.stream().filter(cell -> !cell.isEmpty()).toList();
    }
}
