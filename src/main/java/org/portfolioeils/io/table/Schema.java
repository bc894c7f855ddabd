package org.portfolioeils.io.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.portfolioeils.io.table.Titles.Topic;
import org.portfolioeils.io.text.BadInput;
import org.portfolioeils.io.text.Quoting;
import org.portfolioeils.io.text.Remarks;

/** A table with its header and its typed columns, which are found once. Then it hands out the rows below. */
public final class Schema implements Rows {
    /** A second reading, which stands unless a row beyond the sample refutes it. */
    private record Doubt(String taken, String offer, Predicate<Row> refutation) {}

    private final Table table;
    private final Remarks remarks;
    private final Expectation expected;
    private final List<Row> sample;
    private final List<Column> all = new ArrayList<>();
    private final List<Column> series;
    private final List<Doubt> doubts = new ArrayList<>();
    private List<Column> columns;
    private Row header = Row.of(0, List.of());
    private boolean repeatable;
    private long count;

    public Schema(Table table, Expectation expected, Remarks remarks) {
        this.table = table;
        this.expected = expected;
        this.remarks = remarks;
        skipParameters();
        Heading heading = new Heading(table, expected);
        Optional<Heading.Guess> guess = heading.find();
        if (guess.isPresent()
                && (guess.get().score() >= Heading.ENOUGH || expected.header().isPresent())) {
            take(guess.get());
        } else if (guess.isPresent()
                && (expected.form() == Expectation.Form.ANY || expected.form() == Expectation.Form.LISTS)) {
            doubtTop(guess.get(), heading.titleRows());
        }
        sample = List.copyOf(table.sample());
        int width = sample.stream().mapToInt(Row::width).reduce(header.width(), Math::max);
        IntStream.range(0, width).forEach(index -> all.add(new Column(header, sample, index)));
        columns = all.stream()
                .filter(column -> !column.title().isEmpty() || !column.isEmpty())
                .toList();
        series = columns.stream()
                .filter(column -> !column.words().isEmpty())
                .filter(column -> column.index() > 0 || !column.isCounter() || Cells.isDigits(column.title()))
                .collect(Collectors.groupingBy(
                        column -> Titles.stem(column.title()), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(same -> same.size() > 1)
                .max(Comparator.comparingInt(List::size))
                .orElse(List.of());
    }

    /** Benchmark files start with their sizes and a word or two, above rows of numbers that are all narrower. */
    private void skipParameters() {
        List<Row> rows = table.sample();
        if (table.isSpaced()
                && expected.header().isEmpty()
                && rows.size() > Heading.MOST_TITLE_ROWS
                && rows.get(0).width() > rows.get(1).width()
                && Cells.isDigits(rows.get(0).cell(0))
                && !rows.get(0).all(Cells::isNumber)
                && rows.stream().skip(1).allMatch(row -> row.width() == 3 && Cells.isDigits(row.cell(1)))) {
            remarks.note("parameters on line " + rows.get(0).line() + " skipped");
            table.skip(1);
        }
    }

    private void doubtTop(Heading.Guess guess, int titles) {
        List<Row> rows = table.sample();
        if (titles > 0) {
            doubt(
                    rows.get(titles - 1),
                    "if it is a title, use --skip-lines " + rows.get(titles - 1).line());
        }
        if (guess.score() > 0) {
            doubt(rows.get(guess.index()), "if it is a header, use --header yes");
        }
    }

    private void take(Heading.Guess guess) {
        List<Row> rows = table.sample();
        Row row = rows.get(guess.index());
        for (Row title : rows.subList(0, guess.index())) {
            if (title.filled().size() > 1 && !table.isSpaced()) {
                remarks.warn("skipped line " + title.line() + ", " + title.cite() + ", which stands above the header");
            } else {
                remarks.note("title " + title.cite() + " skipped");
            }
        }
        if (row.line() > 0) {
            remarks.note("header on line " + row.line());
        }
        boolean unsure = guess.score()
                <= Heading.ENOUGH + (row.width() == 1 || expected.form() == Expectation.Form.RULES ? 1 : 0);
        if (unsure && expected.header().isEmpty()) {
            remarks.warn("took line " + row.line() + ", " + row.cite() + ", for a header"
                    + (expected.form() == Expectation.Form.RULES ? "" : "; if it is data, use --header no"));
        }
        table.skip(guess.index() + 1);
        repeatable = guess.score() >= Heading.ENOUGH || row.cells().stream().noneMatch(Cells::isNumber);
        header = expected.form() == Expectation.Form.MATRIX ? row : aligned(row, table.sample());
    }

    private void doubt(Row row, String offer) {
        doubt(
                "took line " + row.line() + ", " + row.cite() + ", for data",
                offer,
                later -> !Collections.disjoint(later.cells(), row.filled()));
    }

    /** Warns at the end that one thing was taken, and offers another. */
    public void doubt(String taken, String offer, Predicate<Row> refutation) {
        doubts.add(new Doubt(taken, offer, refutation));
    }

    /** R and pandas print the number of each row, but no title for it. */
    private Row aligned(Row titles, List<Row> body) {
        List<String> cells =
                Stream.concat(Stream.of(""), titles.cells().stream()).toList();
        Row shifted = Row.of(titles.line(), cells);
        if (body.stream().anyMatch(row -> row.span() != titles.span() + 1) || !new Column(shifted, body, 0).isIndex()) {
            return titles;
        }
        if (Cells.isNumber(body.get(0).cell(1)) && expected.titles().isEmpty()) {
            remarks.warn(
                    "the rows have one cell more than the header; if the first only numbers them, use --columns 2,3");
        }
        return Cells.isNumber(body.get(0).cell(1)) ? titles : shifted;
    }

    public Table table() {
        return table;
    }

    public Remarks remarks() {
        return remarks;
    }

    public boolean hasHeader() {
        return header.width() > 0;
    }

    /** Without cells if there is none. */
    public Row header() {
        return header;
    }

    /** The first rows below the header. */
    public List<Row> sample() {
        return sample;
    }

    public int width() {
        return all.size();
    }

    /** The columns that a reading should explain: those with a title or a cell, unless an option has claimed them. */
    public List<Column> columns() {
        return columns;
    }

    public List<Column> columns(Predicate<Column> test) {
        return columns.stream().filter(test).toList();
    }

    public Optional<Column> first(Predicate<Column> test) {
        return columns.stream().filter(test).findFirst();
    }

    /** Takes a column that an option reads out of {@link #columns}. */
    public void claim(Column claimed) {
        columns = columns(column -> !claimed.covers(column));
    }

    /** The column with this index from 0, which may be beyond the last. */
    public Column column(int index) {
        return index < all.size() ? all.get(index) : new Column(header, sample, index);
    }

    /** One column of the cells of these, with spaces between them. */
    public Column joined(List<Column> parts) {
        int[] places = parts.stream().flatMapToInt(Column::places).toArray();
        return parts.size() == 1 ? parts.get(0) : new Column(header, sample, places);
    }

    /** The longest series of titles, such as "Choice 1" and "Choice 2", or none. */
    public List<Column> series() {
        return series;
    }

    /** The columns with titles such as "First name" and "Last name", joined. */
    public Optional<Column> fullName() {
        Optional<Column> last =
                first(column -> String.join("", column.words()).matches("(last|family|sur)name|nachname|last|nom"));
        return first(column -> String.join("", column.words()).matches("(first|given|fore)name|vorname|first|prénom"))
                .flatMap(given -> last.filter(name -> name.is(Topic.NAME)).map(name -> joined(List.of(given, name))));
    }

    /** The column that an option names: by title, by number from 1, or as several of these with "+" between them. */
    public Column named(String name, String option) throws BadInput {
        int[] places = places(header, name);
        if (places.length == 0 || IntStream.of(places).anyMatch(place -> place >= width())) {
            throw new BadInput(option + " names " + Quoting.cite(name) + ", but there is no such column"
                    + (hasHeader() ? Nearest.hint(name, header.filled()) + "; the titles are " + header.cite() : ""));
        }
        return joined(IntStream.of(places).mapToObj(this::column).toList());
    }

    /** The same, or else the columns of a list such as "A,B", or the series "Friend 1" and "Friend 2" for "Friend". */
    public List<Column> allNamed(String name, String option) throws BadInput {
        List<Column> found = new ArrayList<>();
        for (String part : places(header, name).length > 0 ? List.of(name) : List.of(name.split(",", -1))) {
            List<Column> alike = all.stream()
                    .filter(column ->
                            !part.isBlank() && Titles.stem(column.title()).equals(Titles.words(part)))
                    .toList();
            found.addAll(places(header, part).length == 0 && !alike.isEmpty() ? alike : List.of(named(part, option)));
        }
        return found;
    }

    static boolean isPosition(String name) {
        return name.strip().matches("[1-9]\\d{0,5}( *\\+ *[1-9]\\d{0,5})*+");
    }

    /** Where this header has the column of this name, or nowhere. */
    static int[] places(Row header, String name) {
        boolean position = name.strip().matches("[1-9]\\d{0,5}");
        int number = position ? Integer.parseInt(name.strip()) : Integer.MAX_VALUE;
        int[] titled = IntStream.range(0, header.width())
                .filter(column -> Cells.keyword(header.cell(column)).equals(Cells.keyword(name)))
                .limit(1)
                .toArray();
        if (position && (titled.length == 0 || number <= header.width())) {
            return new int[] {number - 1};
        }
        if (titled.length > 0 || !name.contains("+")) {
            return titled;
        }
        List<int[]> parts = Stream.of(name.split("\\+", -1))
                .map(part -> places(header, part))
                .toList();
        return parts.stream().anyMatch(part -> part.length == 0)
                ? titled
                : parts.stream().flatMapToInt(IntStream::of).toArray();
    }

    /** The next row that is no repeat of the header. */
    @Override
    public @Nullable Row next() throws IOException {
        Row row = table.next();
        while (row != null && repeatable && row.cells().equals(header.cells())) {
            if (expected.header().isEmpty()) {
                remarks.warn("skipped line " + row.line() + ", which repeats the header");
            }
            row = table.next();
        }
        Row next = row;
        if (next != null && ++count > sample.size() && !doubts.isEmpty()) {
            doubts.removeIf(doubt -> doubt.refutation().test(next));
        }
        return row;
    }

    /** Whether the row holds sums, which is then reported. */
    public boolean isTotal(Row row) {
        boolean total = row.width() > 1
                && Cells.isTotal(row.cell(0))
                && !expected.known().test(row.cell(0))
                && row.filled().stream().skip(1).allMatch(Quantities::isAmount);
        if (total) {
            remarks.warn("skipped line " + row.line() + ", " + row.cite() + ", as a row of sums");
        }
        return total;
    }

    /** Warns of the doubts that no row has settled. */
    public void finish() {
        Map<String, String> offers = new LinkedHashMap<>();
        doubts.forEach(doubt -> offers.merge(doubt.taken(), doubt.offer(), (one, other) -> one + "; " + other));
        offers.forEach((taken, offer) -> remarks.warn(taken + "; " + offer));
        doubts.clear();
    }
}
