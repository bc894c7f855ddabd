package org.portfolioeils.io.nested;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.jgrapht.nio.graph6.Graph6Sparse6EventDrivenImporter;
import org.portfolioeils.io.text.BadInput;

/** Decodes one line of graph6 or sparse6, whose size has been checked. */
public final class Graph6Import {
    private Graph6Import() {}

    public static void read(String code, EdgeConsumer edges) throws IOException {
        Graph6Sparse6EventDrivenImporter importer = new Graph6Sparse6EventDrivenImporter();
        importer.addEdgeConsumer(edge -> {
            try {
                edges.accept(edge.getFirst(), edge.getSecond());
            } catch (BadInput e) {
                throw new UncheckedIOException(e);
            }
        });
        Importers.run(importer, code, "graph6");
    }
}
