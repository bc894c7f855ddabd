package org.portfolioeils.io.read.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.portfolioeils.io.TableLayout;
import org.portfolioeils.io.table.Cells;
import org.portfolioeils.io.table.Column;
import org.portfolioeils.io.table.Moment;
import org.portfolioeils.io.table.Purpose;
import org.portfolioeils.io.table.Reading;
import org.portfolioeils.io.table.Schema;
import org.portfolioeils.io.table.Titles;
import org.portfolioeils.io.table.Titles.Cue;
import org.portfolioeils.io.table.Titles.Topic;

/** Where a table has its intervals. A column with ranges is the start, and then there is no end. */
final class IntervalColumns {
    /** Wider tables are no schedules, and searching them for times would take long. */
    private static final int MOST_COLUMNS = 100;

    private IntervalColumns() {}

    static Optional<Reading<TableLayout>> propose(LayoutContext context) {
        List<Column> columns = context.columns().stream().limit(MOST_COLUMNS).toList();
        boolean given = !context.given.isEmpty();
        List<Column> timed = columns.stream()
                .filter(column -> column.is(Column.Type.MOMENT, Column.Type.NUMBER))
                .toList();
        List<Column> ends = new ArrayList<>();
        timed.stream()
                .filter(column -> column.is(Column.Type.MOMENT)
                        && column.mostly(cell -> !Moment.range(cell).isEmpty()))
                .limit(1)
                .forEach(ends::add);
        if (ends.isEmpty()) {
            for (Cue cue : given ? List.<Cue>of() : List.of(Cue.START, Cue.END)) {
                // Of "Start date" and "Start time", the time.
                timed.stream()
                        .filter(column -> column.says(cue) && !ends.contains(column))
                        .max(Comparator.comparing(IntervalColumns::holdsClock))
                        .ifPresent(ends::add);
            }
            if (ends.size() < 2) {
                List<Column> later = (given || timed.size() < 2 ? columns : timed)
                        .stream()
                                .filter(column -> columns.size() < 3 || !column.equals(columns.get(0)))
                                .toList();
                List<Column> two = later.size() < 2 ? timed : later;
                ends.clear();
                ends.addAll(two.stream()
                        .skip(two.size() > 2 && holdsClock(two.get(2)) && !holdsClock(two.get(0)) ? 1 : 0)
                        .limit(2)
                        .toList());
            }
            if (ends.size() < 2) {
                return Optional.empty();
            }
        }
        return Optional.of(around(ends, new ArrayList<>(columns), context)
                .with(Purpose.START, ends.get(0))
                .with(Purpose.END, ends.subList(1, ends.size())));
    }

    /** Finds the days and the name among the other columns. */
    private static Reading<TableLayout> around(List<Column> ends, List<Column> rest, LayoutContext context) {
        boolean given = !context.given.isEmpty();
        rest.removeAll(ends);
        List<Column> week = rest.stream()
                .filter(column ->
                        column.holdsTicks() && Moment.weekdays(column.title()).size() == 1)
                .toList();
        rest.removeAll(week);
        List<Column> days = new ArrayList<>();
        for (Column column : isWithinADay(ends) ? rest : List.<Column>of()) {
            boolean name = column.equals(rest.get(0))
                    && (given
                            || (!column.says(Cue.DAY) && (rest.size() == 1 || column.all(cell -> cell.length() == 1))));
            if (holdsDays(column) && !name && (days.isEmpty() || (days.size() == 1 && column.says(Cue.END)))) {
                days.add(column);
            }
        }
        rest.removeAll(days);
        Optional<Column> name = given ? rest.stream().findFirst() : nameAmong(rest, context.schema);
        return context.reading(TableLayout.INTERVALS)
                .with(Purpose.NAME, name)
                .with(Purpose.DAY, days)
                .with(Purpose.TICKS, days.isEmpty() ? week : List.of());
    }

    private static Optional<Column> nameAmong(List<Column> columns, Schema schema) {
        Stream<Column> titled = columns.stream()
                .filter(column -> !schema.hasHeader() || (!column.title().isBlank() && column.topic() != Topic.REMARK));
        return Stream.concat(titled, columns.stream())
                .findFirst()
                .map(column ->
                        schema.fullName().filter(full -> full.covers(column)).orElse(column));
    }

    private static boolean holdsDays(Column column) {
        return column.says(Cue.DAY)
                || (column.topic() != Topic.TRAIT
                        && column.mostly(cell ->
                                !Moment.weekdays(cell).isEmpty() || (Moment.isTime(cell) && !Moment.isClock(cell))));
    }

    private static boolean holdsClock(Column column) {
        return column.is(Column.Type.MOMENT) && column.mostly(Moment::isClock);
    }

    /** Times beside a name are intervals. Numbers may be the ends of edges, so they need the titles start and end. */
    static Reading<TableLayout> weigh(Reading<TableLayout> reading, LayoutContext context) {
        Column start = reading.first(Purpose.START).orElseThrow();
        Column end = reading.first(Purpose.END).orElse(start);
        Optional<Column> name = reading.first(Purpose.NAME);
        if (!areAlike(start, end)
                || hasPairs(Stream.concat(name.stream(), reading.leftOut().stream())
                        .limit(MOST_COLUMNS)
                        .toList())) {
            return reading;
        }
        reading.offering("if each row has a start and an end, use --layout intervals");
        boolean titled = start.says(Cue.START) && end.says(Cue.END);
        boolean started = start.says(Cue.OUTSET);
        Optional<Column> lead = name.filter(column -> column.index() < start.index());
        if (start.is(Column.Type.MOMENT)) {
            // Times may be the names of vertices too, with a weight or a label after them.
            boolean evident = started
                    || lead.filter(column -> titled
                                    || start.equals(end)
                                    || (column.is(Column.Type.NAME)
                                            && reading.leftOut().isEmpty()))
                            .isPresent();
            return reading.vouch(evident)
                    .sign(Reading.TITLES, evident || titled)
                    .sign(Reading.CONTENT, evident || name.isPresent());
        }
        boolean task = lead.filter(column -> isTask(column, start, end)).isPresent();
        boolean likely = rises(start, end, context.schema) && (started ? name.isPresent() : titled && task);
        return reading.vouch(likely && started && task).sign(Reading.CONTENT + Reading.TITLES, likely);
    }

    /** Edges may have their dates too. */
    private static boolean hasPairs(List<Column> others) {
        return Titles.ends(others).isPresent()
                || others.stream()
                        .skip(1)
                        .anyMatch(column -> column.is(Column.Type.NAME)
                                && column.overlap(others.get(0).values()) > 0);
    }

    private static boolean isTask(Column name, Column start, Column end) {
        return name.is(Column.Type.NAME)
                && (name.topic() == Topic.CHOICE
                        || name.says(Cue.TASK)
                        || start.says(Cue.TIMING)
                        || end.says(Cue.TIMING));
    }

    private static boolean rises(Column start, Column end, Schema schema) {
        return start.is(Column.Type.NUMBER)
                && schema.sample().stream().noneMatch(row -> Cells.mark(start.cell(row)) > Cells.mark(end.cell(row)));
    }

    /** A length is no end, but the layout is the one to say so. */
    private static boolean areAlike(Column start, Column end) {
        return start.type() == end.type() || end.says(Cue.LENGTH);
    }

    /** Ranges, times of day, or numbers that may be those, as 0930 is. */
    private static boolean isWithinADay(List<Column> ends) {
        return ends.size() == 1
                || holdsClock(ends.get(0))
                || ends.get(1).all(cell -> cell.matches("([01]?\\d|2[0-4])[0-5]\\d"));
    }
}
