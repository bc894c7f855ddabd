package org.portfolioeils.io;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.portfolioeils.ConflictGraph;
import org.portfolioeils.io.read.GraphFormat;
import org.portfolioeils.io.read.GraphReader;
import org.portfolioeils.io.read.LoadedGraph;
import org.portfolioeils.io.read.ReadOptions;

/**
 * Reads a graph, plain or gzip, in any of the formats {@code dimacs}, {@code dimacs-binary}, {@code pace},
 * {@code metis}, {@code edges}, {@code csv}, {@code tsv}, {@code mtx}, {@code mtx-columns}, {@code cliques},
 * {@code graphml}, {@code gml}, {@code dot} and {@code graph6}. Nothing is printed. Safe for concurrent use.
 */
public final class GraphFiles {
    /** The format name that asks for detection, by content and then by extension. */
    public static final String DETECT = "auto";

    private GraphFiles() {}

    /** Reads a file whose format is detected by content and then by extension. */
    public static ConflictGraph read(Path file) throws InputException {
        return read(file, DETECT);
    }

    /**
     * Reads a file in the named format.
     *
     * @throws IllegalArgumentException if there is no such format
     */
    public static ConflictGraph read(Path file, String format) throws InputException {
        return GraphReader.read(file, options(format)).graph();
    }

    /**
     * Reads a file in the named format, and hands over a warning for each thing that was dropped or guessed.
     *
     * @throws IllegalArgumentException if there is no such format
     */
    public static ConflictGraph read(Path file, String format, Consumer<String> warnings) throws InputException {
        LoadedGraph loaded = GraphReader.read(file, options(format));
        loaded.warnings().forEach(warnings);
        return loaded.graph();
    }

    /** Reads a stream, whose format is detected by content, to its end. The stream stays open. */
    public static ConflictGraph read(InputStream in) throws InputException {
        return read(in, DETECT);
    }

    /**
     * Reads a stream in the named format to its end. The stream stays open.
     *
     * @throws IllegalArgumentException if there is no such format
     */
    public static ConflictGraph read(InputStream in, String format) throws InputException {
        return GraphReader.read(in, "input", options(format)).graph();
    }

    private static ReadOptions options(String format) {
        return format.equals(DETECT) ? ReadOptions.DEFAULT : ReadOptions.DEFAULT.withFormat(GraphFormat.named(format));
    }
}
