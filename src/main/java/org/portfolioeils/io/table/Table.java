package org.portfolioeils.io.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A stream of rows, whose first rows can be studied beforehand. Comments and empty rows are left out. */
public final class Table implements Rows {
    /** What the source tells about its rows. */
    public enum Kind {
        /** Cells in columns, as in a spreadsheet. */
        GRID,
        /** Words between blanks, so that no cell is empty and a name may have been cut in two. */
        SPACED,
        /** A grid whose first row is known to be the header. */
        TITLED,
        /** A name, and then the items of its list. */
        KEYED
    }

    /** Enough rows to tell a header from data, and few enough to cost nothing. */
    private static final int SAMPLE_ROWS = 1000;

    /** Keeps the sample small when the rows are huge. */
    private static final int SAMPLE_CELLS = 100_000;

    /** The fences around text that was copied from Markdown, and the count below a query's result. */
    private static final Pattern FRAME = Pattern.compile("```.*|\\(\\d+ rows?\\)");

    private final Rows rows;
    private final Kind kind;
    private final List<String> declared;
    private final List<Row> sample = new ArrayList<>();
    private UnaryOperator<Row> rewriting = UnaryOperator.identity();
    private boolean whole;
    private int next;

    private Table(Rows rows, Kind kind, List<String> declared) throws IOException {
        this.rows = rows;
        this.kind = kind;
        this.declared = declared;
        takeSample();
    }

    public static Table of(Rows rows, Kind kind) throws IOException {
        return new Table(rows, kind, List.of());
    }

    /** For rows in memory, whose source may list the vertices apart from them. */
    public static Table of(List<Row> rows, Kind kind, List<String> declared) throws IOException {
        Iterator<Row> rest = rows.iterator();
        return new Table(() -> rest.hasNext() ? rest.next() : null, kind, declared);
    }

    private void takeSample() throws IOException {
        int cells = 0;
        while (sample.size() < SAMPLE_ROWS && cells < SAMPLE_CELLS) {
            Row row = read();
            if (row == null) {
                whole = true;
                return;
            }
            sample.add(row);
            cells += row.width();
        }
    }

    private @Nullable Row read() throws IOException {
        for (Row row = rows.next(); row != null; row = rows.next()) {
            if (row.width() > 1
                    || (row.width() == 1 && !FRAME.matcher(row.cell(0)).matches())) {
                return rewriting.apply(row);
            }
        }
        return null;
    }

    /** Passes every row through this from now on, the sample included. */
    public void rewrite(UnaryOperator<Row> rewriting) {
        UnaryOperator<Row> earlier = this.rewriting;
        this.rewriting = row -> rewriting.apply(earlier.apply(row));
        sample.replaceAll(rewriting);
    }

    public Kind kind() {
        return kind;
    }

    /** Whether blanks separate the cells. */
    public boolean isSpaced() {
        return kind == Kind.SPACED;
    }

    /** The vertices that the source lists apart from the rows. */
    public List<String> declared() {
        return declared;
    }

    /** The first rows that {@link #next} has not yet returned. */
    public List<Row> sample() {
        return Collections.unmodifiableList(sample.subList(next, sample.size()));
    }

    /** Whether no row follows the sample. */
    public boolean isSampledWhole() {
        return whole;
    }

    /** Passes over this many rows of the sample. */
    public void skip(int count) {
        next += count;
    }

    @Override
    public @Nullable Row next() throws IOException {
        if (next < sample.size()) {
            return sample.get(next++);
        }
        return whole ? null : read();
    }
}
