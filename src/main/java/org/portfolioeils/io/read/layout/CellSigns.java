package org.portfolioeils.io.read.layout;

import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.portfolioeils.io.table.Cells;
import org.portfolioeils.io.table.Column;
import org.portfolioeils.io.table.Quantities;
import org.portfolioeils.io.table.Row;
import org.portfolioeils.io.table.Table;
import org.portfolioeils.io.table.Titles;
import org.portfolioeils.io.table.Titles.Cue;
import org.portfolioeils.io.table.Titles.Topic;
import org.portfolioeils.io.text.Input;

/** What the cells of two columns that would be pairs suggest that they are instead. */
final class CellSigns {
    /** One name in this many may be on both sides of a table, and they still hold different kinds of things. */
    private static final int NAMES_PER_OVERLAP = 8;

    /** Fewer rows than this keep to a pattern by chance. */
    private static final int FEW_ROWS = 4;

    private static final Pattern PERSONAL_NAME = Pattern.compile("\\p{L}[\\p{L}\\p{M}'’.-]++");
    private static final List<Pattern> JOINTS = List.of(Pattern.compile(" ?[/&+:] ?| and "), Pattern.compile(" "));

    /** The rows that have both cells. */
    final List<Row> rows;

    /** The other columns, unless the user has chosen. */
    final List<Column> further;

    private final LayoutContext context;
    private final Input input;
    private final Column first;
    private final Column second;
    private final boolean titled;
    private final boolean spaced;
    private final int lefts;
    private final int rights;
    private final long overlap;

    CellSigns(LayoutContext context, Input input, Column first, Column second, List<Column> further) {
        this.context = context;
        this.input = input;
        this.first = first;
        this.second = second;
        this.further = further;
        rows = context.schema.sample().stream()
                .filter(row -> !first.cell(row).isEmpty() && !second.cell(row).isEmpty())
                .toList();
        titled = context.schema.hasHeader();
        spaced = context.kind() == Table.Kind.SPACED;
        lefts = first.values().size();
        rights = second.values().size();
        overlap = first.overlap(second.values());
    }

    /** Lists in a cell, or rows of names that differ in length. */
    boolean areLists() {
        return hasListInCell()
                || (!titled
                        && further.stream().noneMatch(column -> column.is(Column.Type.NUMBER))
                        && !first.is(Column.Type.NUMBER)
                        && further.stream()
                                .anyMatch(column ->
                                        column.is(Column.Type.NAME) && (column.hasGaps() || column.index() > 2)));
    }

    boolean hasListInCell() {
        Set<String> names = first.values();
        return !first.is(Column.Type.LIST)
                && (second.is(Column.Type.LIST)
                        || second.values().stream()
                                .filter(cell -> !names.contains(cell) && !Cells.isDigits(cell))
                                .anyMatch(cell -> Cells.items(cell).stream().anyMatch(names::contains)
                                        || JOINTS.stream()
                                                .map(joint -> List.of(joint.split(cell)))
                                                .anyMatch(parts -> parts.size() > 1 && names.containsAll(parts))));
    }

    /** Whether an empty first cell may repeat the one above. */
    boolean isContinued() {
        return context.schema.sample().stream()
                .skip(1)
                .anyMatch(row -> first.cell(row).isEmpty() && !second.cell(row).isEmpty());
    }

    /** Vertices in further columns mean cliques or lists. Numbers there are weights, if every edge has one. */
    boolean hasFurtherNames() {
        boolean padded = rows.stream()
                .allMatch(row -> row.cell(2).length() == row.cell(0).length()
                        && row.cell(2).matches("0\\d+"));
        return further.stream()
                .anyMatch(column -> column.values().stream()
                        .filter(cell -> !Cells.isNumber(cell)
                                || (!titled && (padded || column.cells().size() < rows.size())))
                        .anyMatch(cell ->
                                first.values().contains(cell) || second.values().contains(cell)));
    }

    /** Whether the columns hold different kinds of things. A star, a matching and one numbering prove nothing. */
    boolean areSides() {
        boolean numbers = first.all(Cells::isDigits) && second.all(Cells::isDigits);
        boolean apart = 2 * NAMES_PER_OVERLAP * overlap <= (numbers ? 0 : Math.min(lefts, rights));
        if (titled) {
            return areTitledApart(apart, numbers);
        }
        boolean through = numbers
                && Stream.of(first, second).allMatch(side -> side.all(cell -> Cells.mark(cell) <= lefts + rights));
        return apart
                && !through
                && rows.size() < (long) lefts * rights
                && !(first.isKey() && second.isKey())
                && rows.size() >= FEW_ROWS - (numbers ? 0 : 1);
    }

    /** People and things may both be numbered from 1, so that only the titles tell them apart. */
    private boolean areTitledApart(boolean apart, boolean numbers) {
        Set<Topic> topics = EnumSet.of(first.topic(), second.topic());
        boolean different = topics.size() == 2 && (topics.contains(Topic.PERSON) || topics.contains(Topic.CHOICE));
        return lefts > 1
                && rights > 0
                && !second.says(Cue.RELATIVE)
                && !topics.contains(Topic.AVOID)
                && (apart || (numbers && different));
    }

    /** Whether the row has a name on the other side than the sample has. */
    boolean crosses(Row row) {
        return first.values().contains(second.cell(row)) || second.values().contains(first.cell(row));
    }

    /** Each name once, beside a number of another kind. The Toronto data have their sizes in a .crs file. */
    boolean hasQuantities() {
        if (rows.size() < 2 || !first.isKey() || !second.mostly(Quantities::isAmount)) {
            return false;
        }
        int length = first.cells().get(0).length();
        boolean codes = length > 2
                && first.all(name -> name.length() == length)
                && second.mostly(cell -> cell.length() < length);
        boolean beyond = first.rises(true) && rights > 1 && !second.all(cell -> Cells.mark(cell) <= lefts + rights + 1);
        return !first.mostly(Quantities::isAmount)
                || input.hasExtension("crs")
                || codes
                || beyond
                || (first.all(Cells::isDigits) && second.mostly(cell -> !Cells.isDigits(cell)));
    }

    boolean areNumberedNames() {
        return rows.size() > 2 && second.isKey() && first.all(Quantities::isAmount) && second.is(Column.Type.NAME);
    }

    /** A zero that never leads a row, and stands only beside names that have no other conflict. */
    boolean hasZeroForNone() {
        List<String> beside = rows.stream()
                .filter(row -> second.cell(row).equals("0"))
                .map(first::cell)
                .toList();
        return overlap > 0
                && !beside.isEmpty()
                && first.values().contains("1")
                && !first.values().contains("0")
                && beside.stream()
                        .allMatch(name ->
                                !second.values().contains(name) && Collections.frequency(first.cells(), name) == 1);
    }

    /** A spreadsheet's single column, whose names have spaces. */
    boolean isUnsplitSheet() {
        return spaced
                && input.isSavedSheet()
                && !context.options.describesTable()
                && !rows.isEmpty()
                && !input.headText().contains("\t")
                && !first.all(Cells::isDigits)
                && overlap == 0;
    }

    /** The same, where a tab has slipped into a few of them. */
    boolean hasStrayTab() {
        return input.hasExtension("csv")
                && input.headText().contains("\t")
                && !rows.isEmpty()
                && 2 * rows.size() < context.schema.sample().size();
    }

    /** First and last names, or "Team Red" and "Room 101". Where no word comes twice, they need no capitals. */
    boolean areWholeNames() {
        if (titled || rows.size() < 2 || (!spaced && !input.headText().contains(", "))) {
            return false;
        }
        boolean many = first.isKey() && second.isKey() && rows.size() >= FEW_ROWS;
        boolean people = Stream.of(first, second)
                .allMatch(side -> side.all(word ->
                        PERSONAL_NAME.matcher(word).matches() && (many || Character.isUpperCase(word.charAt(0)))));
        return NAMES_PER_OVERLAP * overlap <= Math.min(lefts, rights) + 1
                && (first.mostly(Titles::isGeneric) || (people && rows.size() < (long) lefts * rights));
    }

    /** Between blanks, a third word may be part of a name, unless every line has just one. */
    boolean hasStrayWords() {
        return spaced
                && !titled
                && !further.isEmpty()
                && rows.stream()
                        .anyMatch(row -> row.width() > 2
                                && !Cells.isNumber(row.cell(2))
                                && !(Cells.isNumber(row.cell(0)) && Cells.isNumber(row.cell(1))))
                && (rows.size() == 1 || rows.stream().anyMatch(row -> row.width() != 3));
    }

    /** Weights and times repeat a name of their row now and then, or lie in another range than the nodes. */
    boolean isMesh() {
        if (further.isEmpty()
                || rows.size() < 2
                || (titled && !further.get(0).title().matches("(?i)[kz]"))
                || !rows.stream()
                        .allMatch(row -> row.width() > 2
                                && row.all(Cells::isDigits)
                                && new HashSet<>(row.cells()).size() == row.width())) {
            return false;
        }
        Set<String> ends = ListColumns.items(List.of(first, second));
        Set<String> rest = ListColumns.items(further);
        double ratio = rest.stream().mapToDouble(Cells::mark).max().orElse(0)
                / ends.stream().mapToDouble(Cells::mark).max().orElse(1);
        long shared = further.stream()
                .flatMap(column -> column.cells().stream())
                .filter(ends::contains)
                .count();
        return further.size() > 1
                ? shared > 0 || rest.size() < further.size() * rows.size()
                : ratio >= 0.5 && ratio <= 3 && 4 * shared >= rows.size();
    }
}
