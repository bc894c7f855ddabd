package org.portfolioeils.io.table;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.portfolioeils.io.text.BadInput;
import org.portfolioeils.io.text.Quoting;
import org.portfolioeils.io.text.Remarks;

/** Finds a table's header, and moves past it and any title above it. */
public final class Heading {
    /** More rows than this above a header are data rather than a title. */
    private static final int MOST_TITLE_ROWS = 20;

    private final Table table;
    private final List<Row> rows;
    private final Remarks remarks;

    public Heading(Table table, Remarks remarks) {
        this.table = table;
        this.remarks = remarks;
        rows = table.sample();
    }

    /** Takes the header if the content shows one. */
    public Optional<Row> detect() {
        for (int i = 0; i < Math.min(rows.size(), MOST_TITLE_ROWS); i++) {
            Row row = rows.get(i);
            if (Titles.directed(row).isPresent() && (i == 0 || areStrangers(rows.subList(0, i), i))) {
                return Optional.of(take(i, !areStrangers(List.of(row), i + 1)));
            }
        }
        int first = firstWideRow();
        if (first + 1 < rows.size() && hasIndexColumn(first)) {
            return Optional.of(take(first, false));
        }
        if (first + 1 < rows.size() && areStrangers(rows.subList(0, first + 1), first + 1)) {
            if (hasTitleWords(first) || titlesNumbers(first, 2)) {
                return Optional.of(take(first, false));
            }
            if (titlesNumbers(first, 0) && titlesNumbers(first, 1)) {
                return Optional.of(take(first, Titles.numbered(rows.get(first)).isEmpty()));
            }
        }
        return belowWideRows(first);
    }

    /** Titles may also stand below export details, or below a row that groups the columns. */
    private Optional<Row> belowWideRows(int first) {
        for (int i = first + 1; i < Math.min(rows.size() - 1, MOST_TITLE_ROWS) && !table.isSpaced(); i++) {
            if (rows.get(i).filled().size() > 1 && hasTitleWords(i) && areStrangers(rows.subList(0, i + 1), i + 1)) {
                return Optional.of(take(i, false));
            }
        }
        return Optional.empty();
    }

    /** Whether the last row is the only one with two cells, and reads like titles. Nothing below it can tell. */
    public boolean endsWithTitles() {
        return !rows.isEmpty() && firstWideRow() == rows.size() - 1 && hasTitleWords(rows.size() - 1);
    }

    /** Takes the header that the user says is there. */
    public Optional<Row> require() {
        return detect().or(() ->
                firstWideRow() < rows.size() ? Optional.of(take(firstWideRow(), false)) : Optional.empty());
    }

    /** Takes the first row that has a cell with this title. */
    public Row requireWith(String title) throws BadInput {
        for (int i = 0; i < Math.min(rows.size(), MOST_TITLE_ROWS); i++) {
            if (rows.get(i).width() > 1 && Columns.indexOf(rows.get(i), title) >= 0) {
                return take(i, false);
            }
        }
        throw new BadInput("--columns names " + Quoting.cite(title) + ", but no column has that title");
    }

    private Row take(int index, boolean doubtful) {
        for (Row title : rows.subList(0, index)) {
            if (title.filled().size() > 1 && !table.isSpaced()) {
                remarks.warn("skipped line " + title.line() + ", " + cite(title) + ", which stands above the header");
            } else {
                remarks.note("title " + cite(title) + " skipped");
            }
        }
        Row header = rows.get(index);
        remarks.note("header on line " + header.line());
        if (doubtful) {
            remarks.warn("took line " + header.line() + ", " + cite(header)
                    + ", for a header; if it is an edge, use --header no");
        }
        table.skip(index + 1);
        return header;
    }

    /** A row for a message. */
    public static String cite(Row row) {
        return Quoting.cite(String.join(", ", row.filled()));
    }

    private int firstWideRow() {
        int index = 0;
        while (index < rows.size() && rows.get(index).filled().size() < 2) {
            index++;
        }
        return index < MOST_TITLE_ROWS ? index : rows.size();
    }

    /** Whether no name in these rows comes back from that index on, repeats of a whole row aside. */
    private boolean areStrangers(List<Row> above, int from) {
        Set<String> names = above.stream()
                .flatMap(row -> row.filled().stream())
                .filter(cell -> !Titles.isNumber(cell))
                .collect(Collectors.toSet());
        List<String> last = above.get(above.size() - 1).cells();
        return above.stream()
                        .noneMatch(
                                row -> row.width() > 1 && row.filled().stream().allMatch(Titles::isNumber))
                && below(from - 1).stream()
                        .filter(row -> !row.cells().equals(last))
                        .allMatch(row -> row.cells().stream().noneMatch(names::contains));
    }

    /** Exam 1 and Exam 2 are titles above Algebra and Biology, but names above Exam 3 and Exam 4. */
    private boolean hasTitleWords(int index) {
        Row row = rows.get(index);
        List<String> titles = Titles.numbered(row)
                .map(twins -> List.of(row.cell(twins.first()), row.cell(twins.second())))
                .orElse(row.filled().subList(0, 2));
        Set<String> shapes = titles.stream().map(Titles::shape).collect(Collectors.toSet());
        return titles.stream().allMatch(Titles::isGeneric)
                && below(index).stream()
                        .flatMap(data -> data.filled().stream())
                        .noneMatch(cell -> shapes.contains(Titles.shape(cell)));
    }

    /** Whether this column has a word in this row and only numbers below. */
    private boolean titlesNumbers(int index, int column) {
        Predicate<Row> numeric = row -> Titles.isNumber(row.cell(column));
        Row row = rows.get(index);
        return !row.cell(column).isEmpty()
                && row.filled().stream().noneMatch(Titles::isNumber)
                && below(index).stream().anyMatch(numeric)
                && below(index).stream()
                        .allMatch(numeric.or(data -> data.cell(column).isEmpty()));
    }

    /** Data frames write their row numbers first, under an empty title or one such as "id". */
    private boolean hasIndexColumn(int index) {
        String title = rows.get(index).cell(0);
        return Titles.isCounter(title) && !Titles.isNumber(title) && Columns.countsRows(below(index));
    }

    private List<Row> below(int index) {
        return rows.subList(index + 1, rows.size());
    }
}
