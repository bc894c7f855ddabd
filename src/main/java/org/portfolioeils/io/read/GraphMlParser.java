package org.portfolioeils.io.read;

import java.io.IOException;
import org.portfolioeils.io.nested.Drawing;
import org.portfolioeils.io.nested.GraphMlImport;
import org.portfolioeils.io.text.Input;

/** GraphML, as Gephi, yEd, igraph and NetworkX write it. */
final class GraphMlParser extends NestedParser {
    @Override
    public Match match(Input input) {
        return GraphMlImport.recognizes(input.headText()) ? Match.CERTAIN : Match.NO;
    }

    @Override
    Drawing importText(String text) throws IOException {
        return GraphMlImport.read(text);
    }
}
