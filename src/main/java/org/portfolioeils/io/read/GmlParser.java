package org.portfolioeils.io.read;

import java.io.IOException;
import org.portfolioeils.io.nested.Drawing;
import org.portfolioeils.io.nested.GmlImport;
import org.portfolioeils.io.text.Input;

/** The Graph Modeling Language. */
final class GmlParser extends NestedParser {
    @Override
    public Match match(Input input) {
        return GmlImport.recognizes(input.headText()) ? Match.CERTAIN : Match.NO;
    }

    @Override
    Drawing importText(String text) throws IOException {
        return GmlImport.read(text);
    }
}
