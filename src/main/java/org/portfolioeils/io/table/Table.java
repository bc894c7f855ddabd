package org.portfolioeils.io.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.portfolioeils.io.text.Input;
import org.portfolioeils.io.text.Lines;

/** A stream of rows, whose first rows can be studied beforehand. Comments and empty rows are left out. */
public final class Table {
    /** Enough rows to tell a header from data, and few enough to cost nothing. */
    private static final int SAMPLE_ROWS = 1000;

    /** Keeps the sample small when the rows are huge. */
    private static final int SAMPLE_CELLS = 100_000;

    private final Rows rows;
    private final char delimiter;
    private final List<Row> sample = new ArrayList<>();
    private int next;

    private Table(Rows rows, char delimiter) {
        this.rows = rows;
        this.delimiter = delimiter;
    }

    public static Table open(Input input, char delimiter, int skipLines) throws IOException {
        Lines lines = input.lines();
        int skipped = Math.max(skipLines, Delimiter.hinted(input).isPresent() ? 1 : 0);
        while (skipped > 0 && lines.next()) {
            skipped--;
        }
        Table table = new Table(
                delimiter == Delimiter.BLANKS ? new WordRows(lines) : CsvRows.open(lines, delimiter), delimiter);
        table.takeSample();
        input.remarks().note(Delimiter.describe(delimiter));
        return table;
    }

    private void takeSample() throws IOException {
        int cells = 0;
        while (sample.size() < SAMPLE_ROWS && cells < SAMPLE_CELLS) {
            Row row = read();
            if (row == null) {
                return;
            }
            sample.add(row);
            cells += row.width();
        }
    }

    /** Leaves out the fences around text that was copied from Markdown. */
    private @Nullable Row read() throws IOException {
        Row row = rows.next();
        while (row != null && row.width() == 1 && row.cell(0).startsWith("```")) {
            row = rows.next();
        }
        return row;
    }

    /** Whether blanks separate the cells. */
    public boolean isSpaced() {
        return delimiter == Delimiter.BLANKS;
    }

    /** The first rows that {@link #next} has not yet returned. */
    public List<Row> sample() {
        return Collections.unmodifiableList(sample.subList(next, sample.size()));
    }

    /** Passes over this many rows of the sample. */
    void skip(int count) {
        next += count;
    }

    /** The next row, or null at the end. */
    public @Nullable Row next() throws IOException {
        return next < sample.size() ? sample.get(next++) : read();
    }
}
