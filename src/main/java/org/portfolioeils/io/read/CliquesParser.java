package org.portfolioeils.io.read;

import java.io.IOException;
import java.util.List;
import org.portfolioeils.ConflictGraph;
import org.portfolioeils.io.table.Row;
import org.portfolioeils.io.table.Table;
import org.portfolioeils.io.text.Input;
import org.portfolioeils.io.text.Limit;
import org.portfolioeils.io.text.Lines;
import org.portfolioeils.io.text.Remarks;

/** Each line lists things that all conflict, such as one student's exams. */
final class CliquesParser implements Parser {
    /** The Toronto files pad every exam's number to four digits. */
    private static final int TORONTO_DIGITS = 4;

    @Override
    public Match match(Input input) throws IOException {
        Lines head = input.head();
        boolean padded = false;
        while (head.next()) {
            for (int words = 1; head.hasWord(); words++) {
                String word = head.keyword();
                if (word.length() != TORONTO_DIGITS || !NameCheck.isDigits(word)) {
                    return Match.NO;
                }
                padded |= words > 2 && word.startsWith("0");
            }
        }
        return padded ? Match.LIKELY : Match.NO;
    }

    @Override
    public ConflictGraph parse(Input input, ReadOptions options) throws IOException {
        Remarks remarks = input.remarks();
        Table table = EdgeListParser.open(input, options);
        if (EdgeListParser.header(table, options, remarks).isEmpty() && options.header() == Header.AUTO) {
            new Doubts(table.sample(), table.isSpaced(), remarks).checkFirstClique();
        }
        GraphSink sink = new GraphSink(0, remarks);
        Cliques cliques = new Cliques();
        int count = 0;
        for (Row row = table.next(); row != null; row = table.next()) {
            List<String> members = row.filled();
            Limit.CLIQUE.check(members.size(), row.line());
            for (String member : members) {
                cliques.add(count, sink.vertex(member, row.line()));
            }
            count++;
        }
        remarks.note(Remarks.count(count, "clique"));
        cliques.addEdgesTo(sink);
        ConflictGraph graph = sink.build();
        NameCheck.run(graph, remarks);
        return graph;
    }
}
