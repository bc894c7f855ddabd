package org.portfolioeils.io.read.layout;

import java.util.ArrayList;
import java.util.List;
import org.portfolioeils.io.TableLayout;
import org.portfolioeils.io.table.Cells;
import org.portfolioeils.io.table.Column;
import org.portfolioeils.io.table.Reading;
import org.portfolioeils.io.table.Row;
import org.portfolioeils.io.table.Titles.Cue;
import org.portfolioeils.io.table.Titles.Topic;
import org.portfolioeils.io.text.Quoting;
import org.portfolioeils.io.text.Remarks;

/** Watches the columns that a reading leaves out for one that says whether a row counts at all. */
final class SideColumns {
    /** A column with more different words than this holds names or notes rather than kinds of rows. */
    private static final int MOST_KINDS = 4;

    /** Tables that are wider still hold measurements. */
    private static final int MOST_COLUMNS = 50;

    private final Remarks remarks;
    private final List<Column> sides;

    /** The columns of marks in which every row so far says yes. */
    private final List<Column> agreeing;

    /** In a roster the columns describe people, so only a title such as "Status" makes one suspect. */
    SideColumns(LayoutContext context, Reading<TableLayout> reading, boolean roster) {
        remarks = context.remarks;
        boolean settled = !context.options.conditions().isEmpty()
                || context.areWishes(reading.meaning())
                || context.stated
                        .filter(layout ->
                                layout == TableLayout.PAIRS || layout == TableLayout.NAMES || !context.given.isEmpty())
                        .isPresent();
        sides = reading.leftOut().stream()
                .limit(settled ? 0 : MOST_COLUMNS)
                .filter(column -> roster ? column.is(Topic.STATUS) : !context.schema.hasHeader() || !column.isCounter())
                .toList();
        agreeing = new ArrayList<>(sides.stream().filter(SideColumns::marksRows).toList());
    }

    private static boolean marksRows(Column column) {
        return column.all(Cells::isMark) && !column.all(cell -> Cells.mark(cell) <= 0);
    }

    void notice(Row row) {
        for (int i = agreeing.size() - 1; i >= 0; i--) {
            String cell = agreeing.get(i).cell(row);
            // Most weights start with a digit from 1 to 9, which settles their sign.
            if (cell.isEmpty()
                    ? row.width() > 1 && agreeing.get(i).holdsTicks()
                    : (cell.charAt(0) < '1' || cell.charAt(0) > '9') && Cells.mark(cell) <= 0) {
                Column column = agreeing.remove(i);
                remarks.warn("every row counts, even where the column " + column + " is empty, zero or less, "
                        + "or says no; to keep the rows that are ticked or not zero, use --where " + column);
            }
        }
    }

    void report() {
        for (Column column : sides) {
            if (!column.all(Cells::isMark) && tellsKinds(column)) {
                List<String> kinds = column.cells().stream()
                        .distinct()
                        .limit(MOST_KINDS + 1)
                        .map(Quoting::cite)
                        .toList();
                remarks.warn("every row counts, whether the column " + column + " says " + String.join(" or ", kinds)
                        + "; to keep one kind, use --where " + column + "=" + kinds.get(0));
            }
        }
    }

    private static boolean tellsKinds(Column column) {
        boolean status = column.is(Topic.STATUS, Topic.AVOID);
        boolean few = column.values().size() <= MOST_KINDS
                && (!column.isKey() || column.hasGaps())
                && column.all(value -> !Character.isDigit(value.charAt(0)))
                && !column.is(Topic.TRAIT)
                && !column.says(Cue.IDENTITY, Cue.SIDE_NOTE);
        boolean opposed = !column.all(value -> !value.matches("(?i).*\\b(together|friends?|allow|same)\\b.*"));
        return !column.all(value -> value.matches("(?i)(un)?directed|mutual"))
                && (opposed || ((status || few) && column.values().size() + (status && column.hasGaps() ? 1 : 0) > 1));
    }
}
