package org.portfolioeils.io.read.layout;

import java.io.IOException;
import java.util.List;
import org.portfolioeils.ConflictGraph;
import org.portfolioeils.io.TableLayout;
import org.portfolioeils.io.read.Cliques;
import org.portfolioeils.io.table.Cells;
import org.portfolioeils.io.table.Column;
import org.portfolioeils.io.table.Row;
import org.portfolioeils.io.text.Input;
import org.portfolioeils.io.text.Limit;
import org.portfolioeils.io.text.Lines;
import org.portfolioeils.io.text.Remarks;

/** Each line lists things that all conflict, such as one student's exams. */
final class CliquesLayout {
    /** The Toronto files pad every exam's number to four digits. */
    private static final int TORONTO_DIGITS = 4;

    private CliquesLayout() {}

    static boolean isToronto(Input input) throws IOException {
        Lines head = input.head();
        boolean padded = false;
        while (head.next()) {
            for (int words = 1; head.hasWord(); words++) {
                String word = head.keyword();
                if (word.length() != TORONTO_DIGITS || !Cells.isDigits(word)) {
                    return false;
                }
                padded |= words > 2 && word.startsWith("0");
            }
        }
        return padded;
    }

    static ConflictGraph read(LayoutContext context) throws IOException {
        Remarks remarks = context.remarks;
        List<Column> columns = context.columns();
        if (context.given.isEmpty()) {
            ListColumns.oddOneOut(context.schema, columns, TableLayout.CHOICES)
                    .ifPresent(column -> remarks.warn("took the column " + column
                            + " for part of the cliques; choose the columns with --columns"));
        }
        Cliques cliques = new Cliques();
        Placeholders placeholders = new Placeholders(remarks);
        int count = 0;
        for (Row row = context.next(); row != null; row = context.next()) {
            List<String> members = context.cells(row, columns);
            Limit.CLIQUE.check(members.size(), row.line());
            placeholders.notice(members, row);
            context.remember(row, "");
            for (String member : members) {
                cliques.add(count, context.sink.vertex(member, row.line()));
            }
            count++;
        }
        placeholders.checkZeros();
        remarks.note(Remarks.count(count, "clique"));
        cliques.addEdgesTo(context.sink, Limit.VERTICES, context::count);

        return context.finish();
    }
}
