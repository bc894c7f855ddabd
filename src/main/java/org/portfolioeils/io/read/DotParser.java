package org.portfolioeils.io.read;

import java.io.IOException;
import org.portfolioeils.io.nested.DotImport;
import org.portfolioeils.io.nested.Drawing;
import org.portfolioeils.io.text.Input;

/** The language of Graphviz. */
final class DotParser extends NestedParser {
    @Override
    public Match match(Input input) {
        return DotImport.recognizes(input.headText()) ? Match.CERTAIN : Match.NO;
    }

    @Override
    Drawing importText(String text) throws IOException {
        return DotImport.read(text);
    }
}
