package org.portfolioeils.io.table;

import org.portfolioeils.io.table.Titles.Cue;
import org.portfolioeils.io.table.Titles.Topic;

/** What a reading makes of a column. */
public enum Purpose {
    /** The row's own name, or the first of a pair. */
    NAME("names"),
    /** The second of a pair. */
    PARTNER("names"),
    LIST("lists of names"),
    TICKS("ticks"),
    /** Ticks or amounts, under titles that are names. */
    MARKS("marks"),
    START("starts"),
    END("ends"),
    LENGTH("lengths"),
    DAY("days"),
    WEIGHT("weights"),
    CAPACITY("capacities"),
    /** A color, a group's name, or a label that rows have in common. */
    GROUP("groups");

    final String phrase;

    Purpose(String phrase) {
        this.phrase = phrase;
    }

    /** Whether the column's type suits this role. */
    boolean suits(Column column) {
        return switch (this) {
            // Names such as "Oak, Uma" share their parts as lists do.
            case NAME -> !column.is(Column.Type.TICK, Column.Type.TEXT);
            case PARTNER -> !column.is(Column.Type.TICK, Column.Type.TEXT, Column.Type.LIST);
            case LIST, GROUP -> !column.is(Column.Type.TICK, Column.Type.TEXT);
            case TICKS -> column.holdsTicks();
            case WEIGHT, CAPACITY -> column.is(Column.Type.EMPTY) || column.mostly(Quantities::isAmount);
            // A date under another title may be that of signing up.
            case DAY -> column.title().isEmpty() || column.says(Cue.DAY) || !column.is(Column.Type.MOMENT);
            case MARKS, START, END, LENGTH -> true;
        };
    }

    /** How much the column's title speaks for this role, where several columns compete for it. */
    int affinity(Column column) {
        boolean identifies = column.says(Cue.IDENTITY) || (!column.title().isEmpty() && column.isCounter());
        int quantity = column.is(Topic.QUANTITY) ? Reading.HINT : identifies ? -Reading.HINT : 0;
        return switch (this) {
            case WEIGHT -> column.says(Cue.WEIGHT) ? 2 * Reading.TITLES : quantity + (column.says(Cue.TIMING) ? 1 : 0);
            case CAPACITY -> column.says(Cue.CAPACITY) ? 2 * Reading.TITLES : quantity;
            case GROUP -> asGroup(column);
            default -> 0;
        };
    }

    private static int asGroup(Column column) {
        if (column.says(Cue.COLOR) || column.isAside()) {
            return column.says(Cue.COLOR) ? Reading.TITLES : -Reading.HINT;
        }
        return column.says(Cue.GROUP)
                ? Reading.HINT + (Cells.keyword(column.title()).equals("group") ? 1 : 0)
                : 0;
    }
}
