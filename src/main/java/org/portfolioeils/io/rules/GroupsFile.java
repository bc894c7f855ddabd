package org.portfolioeils.io.rules;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.portfolioeils.Group;
import org.portfolioeils.io.table.Cells;
import org.portfolioeils.io.table.Column;
import org.portfolioeils.io.table.Moment;
import org.portfolioeils.io.table.Purpose;
import org.portfolioeils.io.table.Quantities;
import org.portfolioeils.io.table.Reading;
import org.portfolioeils.io.table.Row;
import org.portfolioeils.io.table.Schema;
import org.portfolioeils.io.table.Table;
import org.portfolioeils.io.table.Titles;
import org.portfolioeils.io.table.Titles.Cue;
import org.portfolioeils.io.table.source.Sources;
import org.portfolioeils.io.text.BadInput;
import org.portfolioeils.io.text.Limit;
import org.portfolioeils.io.text.Quoting;
import org.portfolioeils.io.text.Remarks;

/**
 * The name of a group, and perhaps its capacity, in each row.
 *
 * @param days the day of each group, if a column has that title
 */
public record GroupsFile(List<Group> groups, List<String> days) {
    public static final GroupsFile NONE = new GroupsFile(List.of(), List.of());

    /** A name and then a number in one cell, as in "Hall 120" or "Hall: 120", but not "Mon 9:00". */
    private static final Pattern NUMBERED = Pattern.compile("(.*[^\\s:=])(\\s*+(?::\\s|=)|\\s)\\s*+(-?\\d[\\d.,]*+)");

    /** The groups, in the order of the source. Those of a column are its values. */
    public static GroupsFile read(RuleSource source) throws IOException {
        Table rows = source.open(Optional.empty(), Sources.Hint.NAMES);
        boolean single = rows.sample().stream().allMatch(row -> row.filled().size() < 2);
        // Alone, "Table" and "Table name" are titles, but "Table 1", "Head table" and "Day" are names.
        Predicate<String> isName = cell -> single
                && !rows.isSpaced()
                && Titles.isGeneric(cell)
                && !Titles.words(cell).stream()
                        .allMatch(word -> Cue.GROUP.has(word) || Cue.COLOR.has(word) || Cue.IDENTITY.has(word));
        RuleTable table = new RuleTable(source, rows, isName);
        if (source.isColumn()) {
            return ofColumn(table);
        }
        Schema schema = table.schema;
        List<Column> columns = schema.columns(column ->
                !column.isEmpty() && (!schema.hasHeader() || !column.title().isBlank() || column.index() > 0));
        if (columns.isEmpty()) {
            return checked(List.of(), List.of());
        }
        Column names = names(schema, columns);
        Optional<Column> capacities = capacities(table, names);
        table.report(table.reading(Purpose.NAME, List.of(names)).with(Purpose.CAPACITY, capacities), name -> false);
        if (single && !schema.hasHeader()) {
            doubtFirst(names.cells(), source.remarks());
        }
        boolean inOneCell = single
                && source.text().filter(input -> !input.hasExtension("csv")).isPresent()
                && endInCapacities(table, names);
        Optional<Column> day = columns.stream()
                .filter(column -> column.says(Cue.DAY))
                .min(Comparator.comparing(column -> !column.title().equalsIgnoreCase("day")));
        return checked(
                groups(table, names, capacities, inOneCell),
                day.map(column -> table.rows.stream().map(column::cell).toList())
                        .orElse(List.of()));
    }

    private static GroupsFile ofColumn(RuleTable table) throws BadInput {
        Stream<String> names = table.rows.stream()
                .map(row -> row.cell(1))
                .filter(name -> !name.isEmpty())
                .distinct();
        boolean numbers = table.schema.column(1).all(Cells::isDigits);
        return checked(
                (numbers ? names.sorted(Comparator.comparingDouble(Cells::mark)) : names)
                        .map(Group::of)
                        .toList(),
                List.of());
    }

    private static void doubtFirst(List<String> names, Remarks remarks) {
        if (names.size() > 2
                && names.stream().map(name -> name.matches(".*\\d.*")).toList().lastIndexOf(false) == 0) {
            remarks.warn(
                    "took " + Quoting.cite(names.get(0)) + " for a group; if it is a title, start its line with #");
        }
    }

    private static GroupsFile checked(List<Group> groups, List<String> days) throws BadInput {
        if (groups.isEmpty()) {
            throw new BadInput("it names no group");
        }
        return new GroupsFile(groups, days);
    }

    /** The first column that is no capacity, and those after it until the names differ. A day takes its time along. */
    private static Column names(Schema schema, List<Column> columns) {
        List<Column> plain = columns.stream()
                .filter(column -> !column.says(Cue.CAPACITY) || columns.size() == 1)
                .toList();
        List<Column> parts = new ArrayList<>(List.of(plain.isEmpty() ? columns.get(0) : plain.get(0)));
        for (Column next : plain.subList(Math.min(1, plain.size()), plain.size())) {
            boolean dated = parts.get(0).says(Cue.DAY)
                    || parts.get(0)
                            .mostly(cell ->
                                    cell.length() > 2 && (!Moment.weekdays(cell).isEmpty() || Moment.isTime(cell)));
            boolean time =
                    parts.size() == 1 && dated && (next.is(Column.Type.MOMENT) || next.says(Cue.GROUP, Cue.TIMING));
            boolean amount = next.is(Column.Type.NUMBER)
                    && !next.says(Cue.GROUP)
                    && next.equals(columns.get(columns.size() - 1));
            if (!time && (amount || schema.joined(parts).isKey())) {
                break;
            }
            parts.add(next);
        }
        return schema.joined(parts);
    }

    /** Under titles, a column of words is a remark. Without them it may be capacities that went wrong. */
    private static Optional<Column> capacities(RuleTable table, Column names) throws BadInput {
        List<Column> candidates = table.besides(List.of(names)).stream()
                .filter(column -> !table.schema.hasHeader()
                        || column.says(Cue.CAPACITY)
                        || (column.is(Column.Type.NUMBER) && !column.says(Cue.DAY, Cue.GROUP) && !column.isCounter()))
                .toList();
        return Reading.pick(table.schema, Purpose.CAPACITY, candidates, column -> false, "title it \"capacity\"");
    }

    private static List<Group> groups(RuleTable table, Column names, Optional<Column> capacities, boolean inOneCell)
            throws BadInput {
        Function<Row, Optional<Matcher>> parts = row -> inOneCell ? numbered(names.cell(row)) : Optional.empty();
        Function<Row, String> capacityOf = row -> parts.apply(row)
                .map(found -> found.group(3))
                .or(() -> capacities.map(column -> column.cell(row)))
                .orElse("");
        Quantities amounts = table.amounts(capacityOf);
        if (amounts.areDurations()) {
            table.remarks.warn("the capacities have a unit of time; see that the weights are counted in the same");
        }
        Map<String, Group> groups = new LinkedHashMap<>();
        for (Row row : table.rows) {
            String name = parts.apply(row).map(found -> found.group(1)).orElse(names.cell(row));
            Limit.NAME.check(name.length(), row.line());
            String capacity = capacityOf.apply(row);
            Group group = Group.of(name);
            if (!capacity.isEmpty()) {
                BigDecimal amount =
                        amounts.positive(capacity, () -> "the capacity of " + Quoting.cite(name), row.line());
                group = Group.of(name, Quantities.rounded(amount, Quantities.MOST_DIGITS));
            }
            if (name.isEmpty() || groups.put(name, group) != null) {
                throw new BadInput(
                        row.line(),
                        name.isEmpty() ? "a group has no name" : "two groups are named " + Quoting.cite(name));
            }
        }
        return List.copyOf(groups.values());
    }

    /** "Room 1" and "Room 2" are names, since they no longer differ without their numbers. */
    private static boolean endInCapacities(RuleTable table, Column column) {
        Set<String> names = new HashSet<>();
        boolean signed = true;
        for (Row row : table.rows) {
            Optional<Matcher> parts = numbered(column.cell(row));
            if (parts.isEmpty() || !names.add(parts.get().group(1))) {
                return false;
            }
            signed &= !parts.get().group(2).isBlank();
        }
        if (!signed && names.size() > 1) {
            table.remarks.warn("took the number that ends each line for a capacity; if it is "
                    + "part of the name, let the file's name end in .csv");
        }
        return signed || names.size() > 1;
    }

    private static Optional<Matcher> numbered(String cell) {
        return Optional.of(cell)
                .filter(text -> text.length() <= Limit.NAME.most())
                .map(NUMBERED::matcher)
                .filter(Matcher::matches);
    }
}
