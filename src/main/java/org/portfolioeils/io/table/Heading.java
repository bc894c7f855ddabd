package org.portfolioeils.io.table;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.portfolioeils.io.table.Titles.Topic;

/** Finds the header of any table, by adding up each row's signs of being one. It changes nothing. */
public final class Heading {
    /** More rows than this above a header are data rather than a title. */
    public static final int MOST_TITLE_ROWS = 20;

    /** From this score on a row is the header, and above it there is no doubt. */
    static final int ENOUGH = 6;

    /** For a word of the vocabulary. It takes two, or one and another sign. */
    private static final int TITLE = 4;

    /** For a word above numbers or ticks. One alone may be the end of an edge. */
    private static final int CONTRAST = 3;

    /** Among fewer rows, one stands apart by chance. */
    private static final int FEWEST_LISTS = 5;

    /** Further cells add nothing to the verdict. */
    private static final int MOST_CELLS = 50;

    /** A row of the sample, with its score. */
    public record Guess(int index, int score) {}

    private final Table table;
    private final List<Row> rows;
    private final Expectation expected;

    /** The last row that has each cell, and each shape of a cell. */
    private final Map<String, Integer> lastRow = new HashMap<>();

    private final Map<String, Integer> lastShape = new HashMap<>();

    /** The first row with two cells, or -1 in a single column. */
    private final int firstWide;

    public Heading(Table table, Expectation expected) {
        this.table = table;
        this.expected = expected;
        rows = table.sample();
        int wide = (int) rows.stream().takeWhile(row -> row.filled().size() < 2).count();
        firstWide = wide < Math.min(rows.size(), MOST_TITLE_ROWS) ? wide : -1;
        // Files that were joined repeat their header, which says nothing against it.
        Set<List<String>> seen = new HashSet<>();
        for (int i = 0; i < rows.size(); i++) {
            for (String cell : seen.add(rows.get(i).cells()) ? rows.get(i).filled() : List.<String>of()) {
                lastRow.put(cell, i);
            }
        }
        lastRow.forEach(
                (cell, row) -> lastShape.merge(Cells.isDigits(cell) ? "0" : Titles.shape(cell), row, Math::max));
    }

    /** The likeliest header. It is one if its score is enough, or the user says that there is one. */
    public Optional<Guess> find() {
        if (rows.isEmpty() || expected.header().equals(Optional.of(false))) {
            return Optional.empty();
        }
        boolean stated = expected.header().isPresent();
        if (table.kind() == Table.Kind.KEYED && !stated && expected.titles().isEmpty()) {
            return Optional.empty();
        }
        for (int i = 0; i < Math.min(rows.size(), MOST_TITLE_ROWS); i++) {
            if ((i == 0 && table.kind() == Table.Kind.TITLED) || hasNamedTitle(rows.get(i))) {
                return Optional.of(new Guess(i, 2 * ENOUGH));
            }
        }
        Guess best = best();
        // In a single column, only an empty line sets a title apart.
        boolean titled = stated && best.score < ENOUGH && firstWide < 0 && titleRows() > 1;
        return Optional.of(titled ? new Guess(titleRows(), 0) : best);
    }

    /** The first row that scores enough, unless a wider one does better, down to the first row of data. */
    private Guess best() {
        Guess best = new Guess(Math.max(0, firstWide), 0);
        for (int i = 0; i < Math.min(rows.size(), MOST_TITLE_ROWS); i++) {
            int score = score(i);
            boolean wider =
                    rows.get(i).filled().size() > rows.get(best.index).filled().size();
            boolean open = best.score < ENOUGH || wider || rows.get(i).filled().size() == 1;
            if (score > best.score && open && (score >= ENOUGH || i == Math.max(0, firstWide))) {
                best = new Guess(i, score);
            }
            if (rows.get(i).filled().stream().anyMatch(isData(i))) {
                break;
            }
        }
        return best;
    }

    private boolean hasNamedTitle(Row row) {
        return (row.width() > 1 || firstWide < 0)
                && expected.titles().stream()
                        .filter(title -> !Schema.isPosition(title))
                        .anyMatch(title -> Schema.places(row, title).length > 0);
    }

    /** Whether a cell of this row is a name that is known, or that comes back below. */
    private Predicate<String> isData(int index) {
        return expected.known().or(cell -> !Cells.isNumber(cell) && lastRow.getOrDefault(cell, 0) > index);
    }

    private int score(int index) {
        Row row = rows.get(index);
        List<Row> body = rows.subList(index + 1, rows.size());
        if (index == firstWide && !body.isEmpty() && isIndexed(row, body)) {
            return 2 * ENOUGH;
        }
        if (row.filled().size() < 2) {
            return body.stream().allMatch(below -> below.filled().size() < 2) ? aboveOneColumn(index) : 0;
        }
        if (expected.form() == Expectation.Form.MATRIX
                ? topsMatrix(row, body)
                : (index == firstWide || !body.isEmpty()) && topsTicks(row, body)) {
            return 2 * ENOUGH;
        }
        int score = expected.form() == Expectation.Form.MATRIX ? 0 : signs(index, body);
        return Titles.directed(row.cells()).isPresent() ? Math.max(ENOUGH, score + 2 * TITLE) : score;
    }

    private boolean isIndexed(Row row, List<Row> body) {
        return !Cells.isNumber(row.cell(0)) && new Column(row, body, 0).isIndex();
    }

    private int signs(int index, List<Row> body) {
        Row row = rows.get(index);
        boolean first = index == firstWide;
        int score = 0;
        for (int column = 0; column < Math.min(row.width(), MOST_CELLS); column++) {
            int words = words(row.cell(column), index);
            score += words + (words < 0 || row.cell(column).isEmpty() ? 0 : contrast(row, body, column));
        }
        if (body.isEmpty() && expected.form() == Expectation.Form.ANY) {
            return first ? Math.min(score, 1) : 0;
        }
        score += Titles.numbered(row.cells()).isPresent() && words(row.cell(1), index) >= 0 ? TITLE : 0;
        if (!first) {
            return table.isSpaced() || row.cells().stream().noneMatch(Titles::isGeneric) ? 0 : score;
        }
        return withExpectation(score >= 0 && score < ENOUGH ? score + apartness(index) : score);
    }

    private int withExpectation(int score) {
        return score > 0 && expected.form() != Expectation.Form.ANY ? score + TITLE : score;
    }

    /** What a cell's own words say. "Exam 1" is a title above Algebra, but a name above "Exam 3". */
    private int words(String cell, int index) {
        if (cell.isEmpty()) {
            return 0;
        }
        if (isData(index).test(cell)) {
            return -2 * TITLE;
        }
        boolean related = cell.length() > 1 && lastShape.getOrDefault(Titles.shape(cell), 0) > index;
        if (related
                || (cell.chars().anyMatch(Character::isDigit) && (Quantities.isAmount(cell) || Moment.isTime(cell)))) {
            return -TITLE;
        }
        if (cell.length() == 1 && lastShape.getOrDefault("A", 0) > index) {
            return -1;
        }
        return !Titles.isGeneric(cell) ? 0 : Titles.topic(cell) == Topic.NAME ? 2 * TITLE : TITLE;
    }

    /** What the cells below a word say of it. Beyond the two ends of an edge, no name stands above numbers. */
    private int contrast(Row row, List<Row> body, int index) {
        Column column = new Column(row, body.subList(0, Math.min(body.size(), MOST_CELLS)), index);
        if (column.isEmpty()) {
            return 0;
        }
        if (column.all(Moment::isTime)) {
            return 2 * TITLE;
        }
        if (column.all(cell -> Quantities.isAmount(cell) || Cells.isPlaceholder(cell)) || column.is(Column.Type.TICK)) {
            return index > 1 && !column.all(Cells::isPlaceholder) ? 2 * TITLE : CONTRAST;
        }
        String shape = Titles.shape(column.cells().get(0));
        boolean alike = column.all(cell -> Titles.shape(cell).equals(shape));
        return alike && shape.contains("0") && body.size() > 1 ? 1 : 0;
    }

    /** A row that shares no name with the others, while they share theirs, may be titles in unknown words. */
    private int apartness(int index) {
        List<Set<String>> lists =
                rows.stream().skip(index + 1L).map(Heading::items).toList();
        Map<String, Integer> counts = new HashMap<>();
        lists.forEach(list -> list.forEach(item -> counts.merge(item, 1, Integer::sum)));
        long apart = lists.stream()
                .filter(list -> list.stream().allMatch(item -> counts.getOrDefault(item, 0) == 1))
                .count();
        Row row = rows.get(index);
        boolean plain = row.filled().stream()
                .allMatch(cell -> Cells.items(cell).equals(List.of(cell)) && !counts.containsKey(cell));
        if (!plain || 2 * apart >= lists.size() || expected.form() == Expectation.Form.RULES) {
            return 0;
        }
        boolean full = rows.stream().allMatch(other -> other.width() <= row.width()) && !table.isSpaced();
        return apart == 0 && full && rows.size() >= FEWEST_LISTS ? 2 : 1;
    }

    /** A single column starts with a word such as "Name", perhaps below a title or the details of an export. */
    private int aboveOneColumn(int index) {
        String cell = String.join("", rows.get(index).cells());
        int words = words(cell, index);
        if (words <= 0 || index + 1 == rows.size()) {
            List<Row> body = rows.subList(index + 1, rows.size());
            return words == 0 && firstWide < 0 ? Math.min(1, contrast(rows.get(index), body, 0)) : 0;
        }
        boolean people = Titles.topic(cell) == Topic.NAME || Titles.topic(cell) == Topic.PERSON;
        if (index == 0 || followsGap(index)) {
            // "Class list" is more often a title than a header.
            return Titles.words(cell).contains("list") ? ENOUGH : index > 1 ? ENOUGH + 1 : 2 * TITLE;
        }
        return people && index <= FEWEST_LISTS && !table.isSpaced() ? ENOUGH + 1 : 0;
    }

    /** Exams and rooms may go by number, and rules have known names above their ticks or amounts. */
    private boolean topsTicks(Row row, List<Row> body) {
        boolean corner = row.cell(0).isEmpty()
                || (Titles.isGeneric(row.cell(0)) && !expected.known().test(row.cell(0)));
        Row titles = row.from(1);
        boolean known = titles.all(expected.known()) && !expected.known().test(row.cell(0));
        Predicate<String> mark = known && corner ? Cells::isMark : Cells::isYesOrNo;
        return (known || (corner && expected.form() != Expectation.Form.RULES))
                && titles.width() > 1
                && new HashSet<>(titles.cells()).size() == titles.width()
                && (row.cell(0).isEmpty() || (!titles.all(Cells::isYesOrNo) && !body.isEmpty()))
                && body.stream().allMatch(below -> below.from(1).all(mark));
    }

    /** A row as wide as the matrix with words, with the names of the rows, or with a number for each row. */
    private boolean topsMatrix(Row row, List<Row> body) {
        List<String> filled = row.filled();
        int margin = body.stream().mapToInt(Row::margin).min().orElse(0);
        if (body.stream().anyMatch(below -> below.width() - margin - 1 > filled.size())) {
            return false;
        }
        boolean words =
                2 * filled.stream().skip(1).filter(cell -> !Cells.isMark(cell)).count() >= filled.size();
        if (words || body.isEmpty() || new HashSet<>(filled).size() < filled.size()) {
            return words;
        }
        boolean cornered = row.cell(margin).isEmpty() || !Cells.isMark(row.cell(margin));
        boolean shorter = filled.size() > 2 && row.span() < body.get(0).span();
        boolean numbers = filled.size() > 2 && filled.stream().allMatch(Cells::isDigits);
        boolean counting =
                numbers && Cells.mark(filled.get(filled.size() - 1)) - Cells.mark(filled.get(0)) == filled.size() - 1;
        return ((cornered || shorter) && body.stream().allMatch(below -> filled.contains(below.cell(margin))))
                || (table.isSampledWhole() ? numbers && body.size() == filled.size() : counting);
    }

    private boolean followsGap(int index) {
        return rows.get(index).line() > rows.get(index - 1).line() + 1;
    }

    /** How many first rows may be a title: an empty line, their form or their width sets them apart. */
    int titleRows() {
        for (int i = 1; i < Math.min(rows.size() - 1, MOST_TITLE_ROWS / 2); i++) {
            Row last = rows.get(i - 1);
            int index = i - 1;
            if (last.filled().stream().anyMatch(cell -> lastShape.getOrDefault(Titles.shape(cell), 0) > index)) {
                return 0;
            }
            boolean gap = followsGap(i) && !followsGap(i + 1) && (i == 1 || !followsGap(i - 1));
            boolean detail =
                    firstWide < 0 && 2 * i <= rows.size() && last.cite().matches(".*(: |\\d[-/.]\\d\\d?[-/.]\\d).*");
            if (gap || detail || (i == firstWide && isLoneTitle(i - 1))) {
                return i;
            }
        }
        return 0;
    }

    /** A single cell above wider rows is a vertex, unless it has several words or is the only one. */
    private boolean isLoneTitle(int index) {
        return rows.get(index).cite().contains(" ")
                || (!table.isSpaced()
                        && rows.stream().filter(row -> row.filled().size() < 2).count() == 1);
    }

    private static Set<String> items(Row row) {
        return row.filled().stream().flatMap(cell -> Cells.items(cell).stream()).collect(Collectors.toSet());
    }
}
