package org.portfolioeils.io.read.layout;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.portfolioeils.io.table.Cells;
import org.portfolioeils.io.table.Column;
import org.portfolioeils.io.table.Row;
import org.portfolioeils.io.table.Schema;
import org.portfolioeils.io.text.BadInput;
import org.portfolioeils.io.text.Quoting;
import org.portfolioeils.io.text.Remarks;

/** The conditions of {@code --where}, all of which a row must meet. */
final class RowFilter {
    /** Enough of the values that were left out for a slip to show. */
    private static final int MOST_VALUES = 4;

    /** Without a value, the cell must be ticked or not zero. */
    private record Condition(Column column, Optional<String> value) {}

    private final List<Condition> conditions = new ArrayList<>();
    private final Set<String> leftOut = new LinkedHashSet<>();
    private long seen;
    private long kept;

    RowFilter(List<String> given, Schema schema) throws BadInput {
        for (String condition : given) {
            String column = columnOf(condition);
            Optional<String> value = column.length() < condition.length()
                    ? Optional.of(Cells.keyword(condition.substring(column.length() + 1)))
                    : Optional.empty();
            Column tested = schema.named(column, "--where");
            schema.claim(tested);
            conditions.add(new Condition(tested, value));
        }
    }

    static String columnOf(String condition) {
        return condition.contains("=") ? condition.substring(0, condition.indexOf('=')) : condition;
    }

    boolean keeps(Row row) throws BadInput {
        seen++;
        for (Condition condition : conditions) {
            String cell = condition.column().cell(row);
            if (!(condition.value().isPresent() ? equal(cell, condition.value().get()) : isTicked(cell, row))) {
                if (leftOut.size() < MOST_VALUES) {
                    leftOut.add(Quoting.cite(cell));
                }
                return false;
            }
        }
        kept++;
        return true;
    }

    private static boolean equal(String cell, String value) {
        if (Cells.keyword(cell).equals(value)) {
            return true;
        }
        Optional<BigDecimal> number = Cells.number(value);
        return number.isPresent()
                && Cells.number(cell)
                        .filter(other -> other.compareTo(number.get()) == 0)
                        .isPresent();
    }

    private static boolean isTicked(String cell, Row row) throws BadInput {
        double mark = Cells.mark(cell);
        if (Double.isNaN(mark)) {
            throw new BadInput(
                    row.line(),
                    Quoting.cite(cell) + " is neither a number nor a tick; name the value to keep, as in "
                            + "--where COLUMN=VALUE, or use --blank if it stands for nothing");
        }
        return mark != 0;
    }

    void report(Remarks remarks) throws BadInput {
        String values = String.join(", ", leftOut);
        if (kept == 0 && seen > 0) {
            throw new BadInput("no row meets --where; the rows have " + values);
        }
        if (!conditions.isEmpty()) {
            remarks.note(kept + " of " + Remarks.count(seen, "row") + " kept"
                    + (leftOut.isEmpty() ? "" : ", not those with " + values));
        }
    }
}
