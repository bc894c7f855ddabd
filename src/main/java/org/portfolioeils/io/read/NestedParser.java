package org.portfolioeils.io.read;

import java.io.IOException;
import java.util.List;
import org.portfolioeils.ConflictGraph;
import org.portfolioeils.io.nested.Drawing;
import org.portfolioeils.io.text.Input;
import org.portfolioeils.io.text.Limit;
import org.portfolioeils.io.text.Lines;

/** A format that is imported from its whole text, and whose vertices have ids and perhaps labels. */
abstract class NestedParser implements Parser {
    abstract Drawing importText(String text) throws IOException;

    @Override
    public final ConflictGraph parse(Input input, ReadOptions options) throws IOException {
        Drawing drawing = importText(wholeText(input.lines()));
        GraphSink sink = new GraphSink(0, input.remarks());
        List<String> names = drawing.names(input.remarks());
        for (String name : names) {
            sink.vertex(name, 0);
        }
        drawing.forEachEdge(sink::edge);
        return sink.build();
    }

    private static String wholeText(Lines lines) throws IOException {
        StringBuilder text = new StringBuilder();
        while (lines.next()) {
            text.append(lines.rest()).append('\n');
            Limit.DOCUMENT.check(text.length(), lines.line());
        }
        return text.toString();
    }
}
