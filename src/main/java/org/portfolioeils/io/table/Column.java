package org.portfolioeils.io.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.portfolioeils.io.table.Titles.Cue;
import org.portfolioeils.io.table.Titles.Topic;
import org.portfolioeils.io.text.Quoting;

/** One column, or several whose cells are joined with a space. What it tells of its cells holds for the sample. */
public final class Column {
    /** What most cells hold. */
    public enum Type {
        EMPTY("nothing"),
        TICK("ticks"),
        NUMBER("numbers"),
        DURATION("amounts with a unit"),
        MOMENT("times or dates"),
        LIST("lists"),
        TEXT("free text"),
        NAME("names");

        final String phrase;

        Type(String phrase) {
            this.phrase = phrase;
        }
    }

    /** The first cells of a column show whether they are numbers or times. */
    private static final int ENOUGH_CELLS = 30;

    /** Names have fewer words than this. */
    private static final int SENTENCE = 8;

    private final int[] places;
    private final String title;
    private final List<String> words;
    private final List<Row> rows;
    private final List<String> cells = new ArrayList<>();
    private final Set<String> values;
    private final Topic topic;
    private @Nullable Type type;
    private @Nullable Set<String> items;

    Column(Row header, List<Row> rows, int... places) {
        this.places = places;
        this.rows = rows;
        title = IntStream.of(places).mapToObj(header::cell).collect(Collectors.joining("+"));
        words = Titles.words(title);
        topic = Titles.topic(words);
        for (Row row : rows) {
            if (!cell(row).isEmpty()) {
                cells.add(cell(row));
            }
        }
        values = new HashSet<>(cells);
    }

    public String cell(Row row) {
        String cell = row.cell(places[0]);
        for (int i = 1; i < places.length; i++) {
            cell = (cell + " " + row.cell(places[i])).strip();
        }
        return cell;
    }

    /** Where it starts, counted from 0. */
    public int index() {
        return places[0];
    }

    public IntStream places() {
        return IntStream.of(places);
    }

    /** Whether the other is this column, or a part of it. */
    public boolean covers(Column other) {
        return places().anyMatch(place -> place == other.index());
    }

    public String title() {
        return title;
    }

    /** Those of the title, in lowercase. */
    public List<String> words() {
        return words;
    }

    public Topic topic() {
        return topic;
    }

    /** Whether the title has a word of any of these. */
    public boolean says(Cue... cues) {
        return Stream.of(cues).anyMatch(cue -> cue.isIn(words));
    }

    /** Those that are not empty. */
    public List<String> cells() {
        return cells;
    }

    public Set<String> values() {
        return values;
    }

    /** The values, and their items if they are lists. */
    public Set<String> items() {
        if (items == null) {
            items = new HashSet<>(values);
            for (String value : values) {
                items.addAll(Cells.items(value));
            }
        }
        return items;
    }

    public Type type() {
        if (type == null) {
            type = findType();
        }
        return type;
    }

    private Type findType() {
        if (all(Cells::isDigits)) {
            return cells.isEmpty() ? Type.EMPTY : Type.NUMBER;
        }
        // Alone, x and 1 are names too.
        if (all(Cells::isYesOrNo) && !all(Cells::isNumber) && (hasGaps() || !all(cell -> cell.matches("\\w")))) {
            return Type.TICK;
        }
        if (mostly(Cells::isNumber) && !mostly(Moment::isTime)) {
            return Type.NUMBER;
        }
        if (mostly(Moment::isTime)) {
            return Type.MOMENT;
        }
        if (mostly(Quantities::isAmount)) {
            return Type.DURATION;
        }
        if (mostly(cell -> cell.chars().filter(c -> c == ' ').count() >= SENTENCE
                && Cells.items(cell).size() < 3)) {
            return Type.TEXT;
        }
        List<String> listed = values.stream()
                .flatMap(cell -> Cells.items(cell).stream().distinct())
                .toList();
        boolean shared = listed.size() > values.size() && new HashSet<>(listed).size() < listed.size();
        return shared || cells.get(0).endsWith("\n") ? Type.LIST : Type.NAME;
    }

    public boolean is(Type... types) {
        return List.of(types).contains(type());
    }

    public boolean is(Topic... topics) {
        return List.of(topics).contains(topic);
    }

    public boolean isEmpty() {
        return cells.isEmpty();
    }

    public boolean any(Predicate<String> test) {
        return values.stream().anyMatch(test);
    }

    /** Whether the other holds or lists any of its values. */
    public boolean isNamedIn(Column other) {
        return !Collections.disjoint(other.items(), values);
    }

    public boolean all(Predicate<String> test) {
        return values.stream().allMatch(test);
    }

    /** Whether more than half of the first cells pass, apart from those that stand for nothing. */
    public boolean mostly(Predicate<String> test) {
        List<String> first = cells.stream()
                .limit(ENOUGH_CELLS)
                .filter(cell -> Cells.isDigits(cell) || !Cells.isPlaceholder(cell))
                .toList();
        return 2 * first.stream().filter(test).count() > first.size();
    }

    public boolean hasGaps() {
        return cells.size() < rows.size();
    }

    /** Whether no value comes twice. */
    public boolean isKey() {
        return values.size() == cells.size();
    }

    /** How many of its values are among these. */
    public long overlap(Set<String> others) {
        return values.stream().filter(others::contains).count();
    }

    /** A stray word among ticks is for the reader to report. */
    public boolean holdsTicks() {
        List<String> others = cells.stream()
                .filter(cell -> !Cells.isYesOrNo(cell))
                .limit(ENOUGH_CELLS)
                .toList();
        return others.size() < ENOUGH_CELLS
                && others.stream().noneMatch(Cells::isMark)
                && 2 * others.size() <= Math.max(0, cells.size() - 1);
    }

    /** Whether the cells are whole numbers that rise, by one if there must be no gaps. */
    public boolean rises(boolean byOne) {
        return !hasGaps()
                && !cells.isEmpty()
                && all(Cells::isDigits)
                && (!byOne || Cells.mark(cells.get(0)) <= 1)
                && IntStream.range(1, cells.size())
                        .mapToDouble(i -> Cells.mark(cells.get(i)) - Cells.mark(cells.get(i - 1)))
                        .allMatch(step -> byOne ? step == 1 : step > 0);
    }

    /** Whether it only numbers the rows, as a data frame's first column does. */
    public boolean isIndex() {
        return index() == 0 && isCounter() && rows.stream().anyMatch(row -> row.width() > 2) && rises(!title.isEmpty());
    }

    /** Whether its title may be that of a column that counts the rows. */
    public boolean isCounter() {
        return Titles.isCounter(words);
    }

    /** Whether its title says that it describes a row, rather than relating it to others. */
    public boolean isAside() {
        return is(Topic.REMARK, Topic.STATUS, Topic.TRAIT, Topic.QUANTITY) || is(Type.TEXT);
    }

    /** Whether its title is one for people, or for names. */
    public boolean isPersonal() {
        return is(Topic.PERSON, Topic.NAME);
    }

    /** Whether its title makes it a second name for what the other column names. */
    public boolean isAliasOf(Column other) {
        return says(Cue.IDENTITY)
                && words.stream().allMatch(word -> other.words.contains(word) || Cue.IDENTITY.has(word));
    }

    /** The column for a message, as {@code --columns} takes it. */
    @Override
    public String toString() {
        return title.isEmpty() ? Integer.toString(index() + 1) : Quoting.cite(title);
    }
}
