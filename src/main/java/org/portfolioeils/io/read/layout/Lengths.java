package org.portfolioeils.io.read.layout;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Supplier;
import org.portfolioeils.io.table.Column;
import org.portfolioeils.io.table.Moment;
import org.portfolioeils.io.table.Quantities;
import org.portfolioeils.io.table.Row;
import org.portfolioeils.io.table.Titles.Cue;
import org.portfolioeils.io.text.BadInput;
import org.portfolioeils.io.text.Remarks;

/** A column with the lengths of intervals. A cell or the title may give the unit. */
final class Lengths {
    private final Column column;
    private final Column starts;
    private final Optional<String> unit;
    private final Remarks remarks;

    Lengths(Column column, Column starts, Remarks remarks) {
        this.column = column;
        this.starts = starts;
        this.remarks = remarks;
        unit = column.words().stream()
                .map(word -> word.replace("night", "day"))
                .filter(word -> Quantities.seconds("1 " + word).isPresent())
                .findFirst();
    }

    /** "Hours" are lengths beside "Start", but ends beside "First hour". */
    static boolean areIn(Column column, Column starts) {
        return !column.says(Cue.END) && (column.says(Cue.LENGTH) || (column.says(Cue.UNIT) && !starts.says(Cue.UNIT)));
    }

    /** The row's length on the scale of its start. */
    BigDecimal of(Row row, Moment.Scale scale) throws BadInput {
        String cell = column.cell(row);
        String start = starts.cell(row);
        Supplier<String> what = () -> "the length in the column " + column;
        if (scale == Moment.Scale.NUMBER) {
            if ((unit.isPresent() && !starts.says(Cue.UNIT)) || start.matches("0\\d{3}")) {
                remarks.warnOnce("took the starts for numbers in the unit of the lengths; ", "write times as in 9:30");
            }
            return Quantities.plain(cell, what, row.line());
        }
        Optional<BigDecimal> stated = Moment.isClock(cell) && cell.contains(":")
                ? Moment.parse(cell, true).map(Moment::value)
                : Quantities.seconds(cell);
        if (stated.isPresent()) {
            return stated.get();
        }
        String taken = unit.orElse(scale == Moment.Scale.CLOCK || start.contains(":") ? "minutes" : "days");
        if (unit.isEmpty()) {
            remarks.warnOnce(
                    "took the column " + column + " for ", taken + "; to settle it, put the unit in its title");
        }
        return Quantities.plain(cell, what, row.line())
                .multiply(Quantities.seconds("1 " + taken).orElseThrow());
    }
}
