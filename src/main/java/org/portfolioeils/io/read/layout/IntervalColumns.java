package org.portfolioeils.io.read.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.portfolioeils.io.TableLayout;
import org.portfolioeils.io.read.Reuse;
import org.portfolioeils.io.table.Cells;
import org.portfolioeils.io.table.Column;
import org.portfolioeils.io.table.Moment;
import org.portfolioeils.io.table.Purpose;
import org.portfolioeils.io.table.Reading;
import org.portfolioeils.io.table.Schema;
import org.portfolioeils.io.table.Titles;
import org.portfolioeils.io.table.Titles.Cue;
import org.portfolioeils.io.table.Titles.Topic;

/** Where a table has its intervals. Columns with ranges are the starts, and then there is no end. */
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
        List<Column> ranges =
                timed.stream().filter(IntervalColumns::holdsRanges).toList();
        if (!ranges.isEmpty()) {
            boolean weekly = ranges.size() > 1 && ranges.stream().allMatch(IntervalColumns::hasOwnDays);
            List<Column> starts = weekly ? ranges : ranges.subList(0, 1);
            return Optional.of(around(starts, !weekly, columns, context).with(Purpose.START, starts));
        }
        List<Column> titled = titledEnds(given ? List.of() : timed);
        List<Column> ends =
                titled.size() == 2 || given ? titled : withLength(titled.isEmpty() ? loneTime(timed) : titled, columns);
        ends = ends.isEmpty() ? byOrder(columns, timed, given) : ends;
        if (ends.size() < 2) {
            return Optional.empty();
        }
        boolean length = Lengths.areIn(ends.get(1), ends.get(0));
        return Optional.of(
                around(ends, holdsClock(ends.get(0)) || (!length && holdsDigitTimes(ends.get(1))), columns, context)
                        .with(Purpose.START, ends.get(0))
                        .with(length ? Purpose.LENGTH : Purpose.END, ends.get(1)));
    }

    /** Of "Start date" and "Start time", the time. */
    private static List<Column> titledEnds(List<Column> timed) {
        List<Column> ends = new ArrayList<>();
        for (Cue cue : List.of(Cue.START, Cue.END)) {
            timed.stream()
                    .filter(column -> column.says(cue) && !ends.contains(column))
                    .max(Comparator.comparing(IntervalColumns::holdsClock))
                    .ifPresent(ends::add);
        }
        return ends;
    }

    /** The first two after the name and any day. */
    private static List<Column> byOrder(List<Column> columns, List<Column> timed, boolean given) {
        List<Column> later = (given || timed.size() < 2 ? columns : timed)
                .stream()
                        .filter(column -> columns.size() < 3 || !column.equals(columns.get(0)))
                        .toList();
        List<Column> two = later.size() < 2 ? timed : later;
        boolean dated = two.size() > 2
                && !holdsClock(two.get(0))
                && (holdsClock(two.get(2)) || (given && Lengths.areIn(two.get(2), two.get(1))));
        return two.stream().skip(dated ? 1 : 0).limit(2).toList();
    }

    /** The one column with times of day, or none. */
    private static List<Column> loneTime(List<Column> timed) {
        List<Column> clocks = timed.stream()
                .filter(column -> holdsClock(column) && !column.says(Cue.LENGTH))
                .toList();
        return clocks.size() == 1 ? clocks : List.of();
    }

    private static List<Column> withLength(List<Column> starts, List<Column> columns) {
        return starts.stream()
                .filter(start -> start.says(Cue.START) || !start.says(Cue.END))
                .flatMap(start -> columns.stream()
                        .filter(column -> !column.equals(start) && Lengths.areIn(column, start))
                        .limit(1)
                        .flatMap(length -> Stream.of(start, length)))
                .toList();
    }

    /** Finds the name among the other columns, and the days if the times need them. */
    private static Reading<TableLayout> around(
            List<Column> times, boolean daily, List<Column> columns, LayoutContext context) {
        boolean given = !context.given.isEmpty();
        List<Column> rest = new ArrayList<>(columns);
        rest.removeAll(times);
        List<Column> week = rest.stream()
                .filter(column ->
                        column.holdsTicks() && Moment.weekdays(column.title()).size() == 1)
                .toList();
        rest.removeAll(week);
        List<Column> days = daily ? days(rest, given) : List.of();
        rest.removeAll(days);
        return context.reading(TableLayout.INTERVALS)
                .with(Purpose.NAME, given ? rest.stream().findFirst() : nameAmong(rest, context.schema))
                .with(Purpose.DAY, days)
                .with(Purpose.TICKS, days.isEmpty() ? week : List.of())
                .suspecting(column -> holdsRanges(column)
                        || (column.is(Column.Type.MOMENT)
                                && column.says(Cue.END)
                                && column.values().size() > 1));
    }

    /** One column, or those of the start and the end. Beside weekdays, such dates only say when a course runs. */
    private static List<Column> days(List<Column> rest, boolean given) {
        List<Column> days = new ArrayList<>();
        for (Column column : rest) {
            boolean name = column.equals(rest.get(0))
                    && (given
                            || (!column.says(Cue.DAY) && (rest.size() == 1 || column.all(cell -> cell.length() == 1))));
            if (holdsDays(column) && !name) {
                days.add(column);
            }
        }
        Optional<Column> last =
                days.stream().skip(1).filter(column -> column.says(Cue.END)).findFirst();
        Optional<Column> weekly = days.stream()
                .filter(column -> last.isPresent()
                        && !column.all(cell -> Moment.weekdays(cell).size() < 2))
                .findFirst();
        return weekly.map(List::of)
                .orElse(Stream.concat(days.stream().limit(1), last.stream()).toList());
    }

    private static boolean holdsRanges(Column column) {
        return column.is(Column.Type.MOMENT)
                && column.mostly(cell -> !Moment.range(cell).isEmpty());
    }

    /** As in "Mon 9:00-10:00", or under the title "Mon". */
    private static boolean hasOwnDays(Column ranges) {
        return !Moment.weekdays(ranges.title()).isEmpty()
                || ranges.mostly(cell -> Moment.range(cell).indexOf("") != 0);
    }

    private static Optional<Column> nameAmong(List<Column> columns, Schema schema) {
        Stream<Column> titled = columns.stream()
                .filter(column -> !schema.hasHeader() || (!column.title().isBlank() && !column.is(Topic.REMARK)));
        return Stream.concat(titled, columns.stream())
                .findFirst()
                .map(column ->
                        schema.fullName().filter(full -> full.covers(column)).orElse(column));
    }

    private static boolean holdsDays(Column column) {
        return column.says(Cue.DAY)
                || (!column.is(Topic.TRAIT)
                        && column.mostly(cell ->
                                !Moment.weekdays(cell).isEmpty() || (Moment.isTime(cell) && !Moment.isClock(cell))));
    }

    private static boolean holdsClock(Column column) {
        return column.is(Column.Type.MOMENT) && column.mostly(Moment::isClock);
    }

    /** Times beside a name are intervals. Numbers may be the ends of edges, so they need the titles start and end. */
    static Reading<TableLayout> weigh(Reading<TableLayout> reading, LayoutContext context) {
        Column start = reading.first(Purpose.START).orElseThrow();
        Optional<Column> length = reading.first(Purpose.LENGTH);
        Column end = reading.first(Purpose.END).or(() -> length).orElse(start);
        Optional<Column> name = reading.first(Purpose.NAME);
        if ((length.isEmpty() && start.type() != end.type())
                || hasPairs(Stream.concat(name.stream(), reading.leftOut().stream())
                        .limit(MOST_COLUMNS)
                        .toList())) {
            return reading;
        }
        reading.offering("if each row has a start and an end, use --layout intervals");
        if (length.isPresent() && context.options.isReusedAs(Reuse.WEIGHTS)) {
            // A log of tests has their starts and durations, but they need not run apart.
            return reading.sign(Reading.CONTENT + Reading.TITLES, true);
        }
        boolean titled = start.says(Cue.START) && (end.says(Cue.END) || length.isPresent());
        boolean started = start.says(Cue.OUTSET);
        Optional<Column> lead = name.filter(column -> column.index() < start.index());
        if (start.is(Column.Type.MOMENT)) {
            boolean evident = started || isSchedule(reading, titled, lead);
            return reading.vouch(evident)
                    .sign(Reading.TITLES, evident || titled)
                    .sign(Reading.CONTENT, evident || name.isPresent());
        }
        boolean task = lead.isPresent() && isTask(lead.get(), start, end);
        return weighNumbers(reading, end, titled, task, context);
    }

    /** Times may be the names of vertices too, with a weight or a label after them. */
    private static boolean isSchedule(Reading<TableLayout> reading, boolean titled, Optional<Column> lead) {
        boolean ranges = reading.all(Purpose.END, Purpose.LENGTH).isEmpty();
        return lead.map(name -> titled
                        || ranges
                        || (name.is(Column.Type.NAME) && reading.leftOut().isEmpty()))
                .orElse(ranges
                        && reading.first(Purpose.NAME).isPresent()
                        && reading.first(Purpose.DAY).isPresent());
    }

    private static Reading<TableLayout> weighNumbers(
            Reading<TableLayout> reading, Column end, boolean titled, boolean task, LayoutContext context) {
        Column start = reading.first(Purpose.START).orElseThrow();
        boolean started = start.says(Cue.OUTSET);
        boolean length = reading.first(Purpose.LENGTH).isPresent();
        boolean rises = length ? start.is(Column.Type.NUMBER) : rises(start, end, context.schema);
        // A night shift may run from 2200 to 0600.
        boolean likely = (rises || (task && holdsDigitTimes(end)))
                && (started ? reading.first(Purpose.NAME).isPresent() : titled && task);

        return reading.vouch(rises && started && task).sign(Reading.CONTENT + Reading.TITLES, likely);
    }

    /** Edges may have their dates too. */
    private static boolean hasPairs(List<Column> others) {
        List<Column> undated =
                others.stream().filter(column -> !column.says(Cue.DAY)).toList();
        return Titles.ends(undated).isPresent()
                || others.stream()
                        .skip(1)
                        .anyMatch(column -> column.is(Column.Type.NAME)
                                && column.overlap(others.get(0).values()) > 0);
    }

    private static boolean isTask(Column name, Column start, Column end) {
        return name.is(Column.Type.NAME)
                && (name.is(Topic.CHOICE) || name.says(Cue.TASK) || start.says(Cue.TIMING) || end.says(Cue.TIMING));
    }

    private static boolean rises(Column start, Column end, Schema schema) {
        return start.is(Column.Type.NUMBER)
                && schema.sample().stream().noneMatch(row -> Cells.mark(start.cell(row)) > Cells.mark(end.cell(row)));
    }

    /** Numbers that may be times of day, as 0930 is. */
    private static boolean holdsDigitTimes(Column column) {
        return column.all(cell -> cell.matches("([01]?\\d|2[0-4])[0-5]\\d"));
    }
}
