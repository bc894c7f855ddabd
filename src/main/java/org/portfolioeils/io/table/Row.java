package org.portfolioeils.io.table;

import java.util.List;

/** The cells that start on one line. The last cell is never empty. */
public record Row(long line, List<String> cells) {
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
