package org.portfolioeils.io.read.layout;

import java.util.List;
import org.portfolioeils.io.read.NameCheck;
import org.portfolioeils.io.table.Row;
import org.portfolioeils.io.text.Remarks;

/** Warns of words in lists that seem to stand for nothing, and so would join everyone who has them. */
final class Placeholders {
    /** Longer lists are not typed by hand. */
    private static final int MOST_TYPED_ITEMS = 50;

    /** A zero that ends this many lists and stands nowhere else is no accident. */
    private static final int MANY_LISTS = 2;

    private final Remarks remarks;
    private boolean warned;
    private int zerosAtEnd;
    private boolean zeroWithin;

    Placeholders(Remarks remarks) {
        this.remarks = remarks;
    }

    /** What fills the end of a list twice is padding. */
    void notice(List<String> items, Row row) {
        int size = items.size();
        if (size > 1 && items.get(size - 1).equals(items.get(size - 2))) {
            warn(items.get(size - 1), ", which line " + row.line() + " repeats,");
        }
        int zero = size > MOST_TYPED_ITEMS ? -1 : items.indexOf("0");
        zeroWithin |= zero >= 0 && zero < size - 1;
        zerosAtEnd += zero > 0 && zero == size - 1 ? 1 : 0;
    }

    /** Checks the zeros that were noticed. */
    void checkZeros() {
        if (zerosAtEnd >= MANY_LISTS && !zeroWithin) {
            warn("0", ", which only ever ends a list,");
        }
    }

    private void warn(String word, String why) {
        if (!warned) {
            warned = true;
            remarks.warn(NameCheck.filler(word, why));
        }
    }
}
