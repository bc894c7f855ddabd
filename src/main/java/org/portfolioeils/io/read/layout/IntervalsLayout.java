package org.portfolioeils.io.read.layout;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.portfolioeils.ConflictGraph;
import org.portfolioeils.io.TableLayout;
import org.portfolioeils.io.read.Overlaps;
import org.portfolioeils.io.table.Cells;
import org.portfolioeils.io.table.Column;
import org.portfolioeils.io.table.Moment;
import org.portfolioeils.io.table.Purpose;
import org.portfolioeils.io.table.Reading;
import org.portfolioeils.io.table.Row;
import org.portfolioeils.io.text.BadInput;
import org.portfolioeils.io.text.Quoting;
import org.portfolioeils.io.text.Remarks;

/** A name, a start and an end or a length, perhaps beside a day. Names conflict if their intervals overlap. */
final class IntervalsLayout {

    private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern HALF_DAY = Pattern.compile("(?i).*\\d ?([ap])\\.?m?\\.?");

    private final LayoutContext context;
    private final Remarks remarks;
    private final Optional<Column> name;
    private final List<Column> starts;
    private final Optional<Column> ends;
    private final Optional<Lengths> lengths;
    private final List<Column> days;
    private final List<Column> week;
    private final Optional<Boolean> dayFirst;
    private final Overlaps<BigDecimal> overlaps = new Overlaps<>();
    private final List<String> names = new ArrayList<>();

    private Optional<Moment.Scale> scale = Optional.empty();

    private IntervalsLayout(LayoutContext context, Reading<TableLayout> reading) {
        this.context = context;
        remarks = context.remarks;
        name = reading.first(Purpose.NAME);
        starts = reading.all(Purpose.START);
        ends = reading.first(Purpose.END);
        lengths = reading.first(Purpose.LENGTH).map(column -> new Lengths(column, starts.get(0), context.remarks));
        days = reading.all(Purpose.DAY);
        week = reading.all(Purpose.TICKS);
        List<String> cells = reading.all(Purpose.START, Purpose.END, Purpose.DAY).stream()
                .flatMap(column -> column.values().stream())
                .filter(cell -> cell.matches(".*\\d[-/]\\d\\d?[-/]\\d.*"))
                .toList();
        // On a single day the order is of no account.
        boolean oneDay =
                cells.stream().map(cell -> cell.split(" ", 2)[0]).distinct().count() == 1
                        && context.schema.table().isSampledWhole();
        dayFirst =
                cells.isEmpty() || oneDay ? Moment.dayFirst(cells).or(() -> Optional.of(true)) : Moment.dayFirst(cells);
    }

    /** Between blanks, all words before the first time are the name, and a time may have several words. */
    static Row withWholeName(Row spaced) {
        Predicate<String> isDate = word -> Moment.isTime(word) && !word.contains(":") && !Moment.isClock(word);
        boolean dated = spaced.cells().stream().filter(isDate).count() == 2;
        boolean clocked = spaced.cells().stream().anyMatch(Moment::isTime);
        List<String> cells = new ArrayList<>();
        for (String word : spaced.cells()) {
            int last = cells.size() - 1;
            boolean time = (word.length() > 2 && !Moment.weekdays(word).isEmpty())
                    || (clocked ? Moment.isTime(word) : word.matches("[-+]?\\d.*"));
            if (last == 0
                    ? !time
                    : last > 0
                            && (word.matches("(?i)[ap]\\.?m\\.?")
                                    || (dated && word.contains(":") && isDate.test(cells.get(last))))) {
                cells.set(last, cells.get(last) + " " + word);
            } else {
                cells.add(word);
            }
        }
        return cells.size() == 1 ? spaced : Row.of(spaced.line(), cells);
    }

    static ConflictGraph read(LayoutContext context, Reading<TableLayout> reading) throws IOException {
        if (!Collections.disjoint(reading.leftOut(), context.given)) {
            throw new BadInput("for intervals, --columns takes a name, perhaps a day, a start and an end");
        }
        context.report(reading);
        IntervalsLayout layout = new IntervalsLayout(context, reading);
        SideColumns sides = new SideColumns(context, reading, false);
        for (Row row = context.next(); row != null; row = context.next()) {
            layout.add(row);
            sides.notice(row);
        }
        sides.report();
        List<String> both = layout.overlaps.addEdgesTo(context.sink).stream()
                .map(layout.names::get)
                .toList();
        return context.finish(
                TableLayout.INTERVALS,
                both.isEmpty()
                        ? "names conflict where they overlap"
                        : LayoutContext.because(both.get(0), both.get(1), "they overlap"));
    }

    private void add(Row row) throws BadInput {
        String own =
                name.isEmpty() ? Integer.toString(names.size() + 1) : name.get().cell(row);
        if (own.isEmpty()) {
            throw incomplete(row);
        }
        int vertex = context.sink.vertex(own, row.line());
        context.remember(row, own);
        context.count(vertex);
        if (vertex == names.size()) {
            names.add(own);
        } else {
            remarks.warnOnce(
                    "several rows have the name ", Quoting.cite(own) + "; they are one vertex with several intervals");
        }
        List<Column> timed = starts.stream()
                .filter(start ->
                        !isNone(start.cell(row)) || !isNone(ends.orElse(start).cell(row)))
                .toList();
        if (timed.isEmpty()) {
            remarks.warnOnce(
                    "a row without times conflicts with nothing, ", "as line " + row.line() + ", " + row.cite());
        }
        for (Column column : timed) {
            String cell = column.cell(row);
            if (lengths.isPresent()) {
                BigDecimal start = moment(cell, row);
                add(vertex, start, start.add(lengths.get().of(row, scale.orElseThrow())), "", row);
            } else if (ends.isPresent()) {
                add(vertex, "", cell, ends.get().cell(row), row);
            } else {
                List<String> range = Moment.range(cell);
                if (range.isEmpty()) {
                    throw incomplete(row);
                }
                String ownDays = range.get(0).isEmpty() && starts.size() > 1 ? column.title() : range.get(0);
                add(vertex, ownDays, range.get(1), range.get(2), row);
            }
        }
    }

    private static BadInput incomplete(Row row) {
        return new BadInput(row.line(), "expected a name, a start and an end, but found " + row.cite());
    }

    private static boolean isNone(String cell) {
        return cell.isEmpty() || (!Character.isDigit(cell.charAt(0)) && Cells.isPlaceholder(cell));
    }

    private void add(int vertex, String ownDays, String first, String last, Row row) throws BadInput {
        BigDecimal start = moment(first, row);
        BigDecimal end = moment(last, row);
        boolean clock = scale.equals(Optional.of(Moment.Scale.CLOCK));
        boolean startSays = HALF_DAY.matcher(first).matches();
        if (clock && startSays != HALF_DAY.matcher(last).matches()) {
            // In "1:00-2:15 PM" the start is after noon too, and in "11:00-1:00 PM" it is not.
            BigDecimal afternoon = Moment.parse((startSays ? last : first) + " pm", true)
                    .map(Moment::value)
                    .orElse(startSays ? end : start);
            if (startSays && end.compareTo(start) < 0 && afternoon.compareTo(start) > 0) {
                end = afternoon;
            } else if (!startSays && (afternoon.compareTo(end) < 0 || start.compareTo(end) > 0)) {
                start = afternoon;
            }
        }
        // A last day belongs to its interval, unlike an end.
        boolean lastDay = scale.equals(Optional.of(Moment.Scale.DATE))
                && !last.contains(":")
                && ends.filter(column -> column.words().contains("last")).isPresent();
        add(vertex, start, lastDay ? end.add(Moment.DAY) : end, ownDays, row);
    }

    private void add(int vertex, BigDecimal start, BigDecimal stated, String ownDays, Row row) throws BadInput {
        BigDecimal end = stated;
        boolean clock = scale.equals(Optional.of(Moment.Scale.CLOCK));
        String ticked = week.stream()
                .filter(day -> Cells.mark(day.cell(row)) != 0)
                .map(Column::title)
                .collect(Collectors.joining(" "));
        List<BigDecimal> midnights =
                midnights(days.isEmpty() ? ownDays + ticked : days.get(0).cell(row), row);
        if (days.size() > 1) {
            end = end.add(midnights(days.get(1).cell(row), row).get(0)).subtract(midnights.get(0));
        } else if (end.compareTo(start) < 0 && clock) {
            if (end.signum() > 0) {
                remarks.warnOnce(
                        "took an end before its start for the next day, ",
                        "as on line " + row.line() + ", " + row.cite()
                                + (dayFirst.isEmpty()
                                        ? "; to see it overlap that day, write dates such as 2025-03-31"
                                        : ""));
            }
            end = end.add(Moment.DAY);
        }
        if (end.compareTo(start) < 0) {
            throw new BadInput(row.line(), row.cite() + " ends before it starts");
        }
        if (end.compareTo(start) == 0) {
            remarks.warnOnce(
                    "an end does not belong to its interval, ",
                    "so line " + row.line() + ", " + row.cite() + ", takes no time");
        }
        for (BigDecimal midnight : midnights) {
            overlaps.add(vertex, midnight.add(start), midnight.add(end));
        }
    }

    private BigDecimal moment(String cell, Row row) throws BadInput {
        Moment moment = Moment.parse(cell, dayFirst.orElse(true))
                .orElseThrow(() -> new BadInput(
                        row.line(),
                        "expected a number, a time such as 14:30 or a date such as 2025-03-31, but found "
                                + Quoting.cite(cell)
                                + (names.size() < 2 && !context.schema.hasHeader()
                                        ? "; if the row is a header, use --header yes"
                                        : "")));
        if (isAmbiguous(cell, moment)) {
            throw new BadInput(
                    row.line(),
                    "no date shows whether " + Quoting.cite(cell)
                            + " has the day or the month first; write dates such as 2025-03-31");
        }
        if (scale.filter(earlier -> earlier != moment.scale()).isPresent()) {
            throw new BadInput(
                    row.line(),
                    Quoting.cite(cell) + " is " + moment.scale() + ", but the first start is " + scale.get());
        }
        if (moment.scale() == Moment.Scale.NUMBER && THOUSANDS.matcher(cell).matches()) {
            remarks.warnOnce("took a mark before three digits for a decimal point, ", "as in " + Quoting.cite(cell));
        }
        scale = Optional.of(moment.scale());
        return moment.value();
    }

    private boolean isAmbiguous(String cell, Moment moment) {
        return dayFirst.isEmpty()
                && cell.matches("\\D*\\d\\d?[-/].*")
                && Moment.parse(cell, false).filter(moment::equals).isEmpty();
    }

    /** When each day of the row begins. Dates in an unknown order only tell equal days from different ones. */
    private List<BigDecimal> midnights(String cell, Row row) throws BadInput {
        if (cell.isEmpty() && days.isEmpty() && week.isEmpty()) {
            return List.of(BigDecimal.ZERO);
        }
        String dated = cell.matches("\\d\\d?[/-]\\d\\d?") ? cell + "/2000" : cell.replaceFirst("(?i)^day ?", "");
        Optional<Moment> date = Moment.parse(dated, dayFirst.orElse(true))
                .or(() -> Moment.parse(dated, false))
                .filter(moment -> moment.scale() != Moment.Scale.CLOCK);
        boolean unordered = dayFirst.isEmpty() && cell.matches("\\D*\\d\\d?[-/]\\d.*");
        if (unordered
                && days.size() > 1
                && !days.get(0).cell(row).equals(days.get(1).cell(row))) {
            throw new BadInput(row.line(), "to span days, write dates such as 2025-03-31, not " + Quoting.cite(cell));
        }
        if (date.isPresent()) {
            BigDecimal unit =
                    date.get().scale() == Moment.Scale.NUMBER ? Moment.DAY : BigDecimal.valueOf(unordered ? 2 : 1);
            return List.of(date.get().value().multiply(unit));
        }
        List<Integer> weekdays = Moment.weekdays(cell);
        if (weekdays.isEmpty()) {
            throw new BadInput(
                    row.line(),
                    "expected a date, or weekdays such as \"Mon, Wed\" or \"MWF\", but found " + Quoting.cite(cell));
        }
        return weekdays.stream()
                .map(day -> Moment.DAY.multiply(BigDecimal.valueOf(day)))
                .toList();
    }
}
