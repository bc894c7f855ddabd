package org.portfolioeils.io.read.layout;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.portfolioeils.io.TableLayout;
import org.portfolioeils.io.table.Column;
import org.portfolioeils.io.table.Nearest;
import org.portfolioeils.io.table.Purpose;
import org.portfolioeils.io.table.Reading;
import org.portfolioeils.io.table.Row;
import org.portfolioeils.io.text.Quoting;
import org.portfolioeils.io.text.Remarks;

/** A table with a row for each of its people is the complete list of them, so a name has one row, and no more. */
final class Roster {
    /** Enough strangers to mend by hand. */
    private static final int MOST_STRANGERS = 10;

    /** A name this close to another is a slip, if it is long enough to be told from chance. */
    private static final int SLIP = 2;

    private final LayoutContext context;
    private final List<Column> details;
    private final Map<String, Row> rows = new HashMap<>();

    Roster(LayoutContext context, Reading<TableLayout> reading) {
        this.context = context;
        details = isOne(reading)
                ? Stream.concat(reading.leftOut().stream(), context.claimed.stream())
                        .filter(column -> !column.isIndex() || !column.title().isEmpty())
                        .toList()
                : List.of();
    }

    /** Whether most names have just one row. */
    static boolean isOne(Reading<TableLayout> reading) {
        return reading.first(Purpose.NAME)
                .filter(name -> 3 * name.values().size() >= 2 * name.cells().size())
                .isPresent();
    }

    /** Warns, and returns true, if an earlier row has this name but other details. */
    boolean isNamesake(String name, Row row) {
        Row earlier = details.isEmpty() || name.isEmpty() ? null : rows.putIfAbsent(name, row);
        for (Column column : details) {
            if (earlier != null && !column.cell(earlier).equals(column.cell(row))) {
                context.remarks.warn("lines " + earlier.line() + " and " + row.line() + " both have "
                        + Quoting.cite(name) + ", but differ in the column " + column
                        + "; they count as one, so if they are two, tell their names apart");
                return true;
            }
        }
        return false;
    }

    /**
     * Warns of listed names without a row.
     *
     * @param complete whether the table shows that everyone has a row; if not, only likely slips are named
     */
    void reportStrangers(List<String> strangers, List<String> members, boolean complete) {
        for (String name : strangers.subList(0, Math.min(strangers.size(), MOST_STRANGERS))) {
            boolean slip = name.length() > 2 * SLIP
                    && name.chars().noneMatch(Character::isDigit)
                    && Nearest.among(name, members)
                            .filter(near -> Nearest.distance(name, near) <= SLIP)
                            .isPresent();
            if (name.matches("0|-1")) {
                context.remarks.warn("took " + name
                        + ", which has no list of its own, for a vertex; if it stands for none, use --blank " + name);
            } else if (complete || slip) {
                context.remarks.warn("added " + Quoting.cite(name) + ", which is listed but has no row"
                        + Nearest.hint(name, members) + (slip ? "" : "; use --blank for a word that stands for none"));
            }
        }
        if (complete && strangers.size() > MOST_STRANGERS) {
            context.remarks.warn("added " + Remarks.count(strangers.size(), "listed name") + " without a row in all");
        }
    }
}
