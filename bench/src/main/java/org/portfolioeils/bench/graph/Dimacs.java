package org.portfolioeils.bench.graph;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.StringTokenizer;
import java.util.stream.LongStream;
import java.util.zip.GZIPInputStream;

/** Graphs as DIMACS text. */
public final class Dimacs {
    private Dimacs() {}

    /** Reads a well-formed file, which is compressed if its name ends in {@code .gz}. */
    public static EdgeList read(Path file) throws IOException {
        int size = -1;
        LongStream.Builder edges = LongStream.builder();
        try (InputStream bytes = Files.newInputStream(file);
                BufferedReader lines = new BufferedReader(new InputStreamReader(
                        file.toString().endsWith(".gz") ? new GZIPInputStream(bytes) : bytes, ISO_8859_1))) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                StringTokenizer words = new StringTokenizer(line);
                String kind = words.hasMoreTokens() ? words.nextToken() : "";
                if (kind.equals("p")) {
                    words.nextToken();
                    size = Integer.parseInt(words.nextToken());
                } else if (kind.equals("e")) {
                    int u = Integer.parseInt(words.nextToken());
                    edges.add(EdgeList.edge(u - 1, Integer.parseInt(words.nextToken()) - 1));
                }
            }
        }
        if (size < 0) {
            throw new IOException(file + " has no 'p' line");
        }
        return EdgeList.of(size, edges.build());
    }

    /** Writes a plain file that lists each edge once. */
    public static void write(EdgeList graph, Path file) throws IOException {
        try (Writer out = Files.newBufferedWriter(file, ISO_8859_1)) {
            write(graph, out);
        }
    }

    /** Writes the header and each edge once. */
    public static void write(EdgeList graph, Writer out) throws IOException {
        out.write("p edge " + graph.size() + " " + graph.edgeCount() + "\n");
        for (int i = 0; i < graph.edgeCount(); i++) {
            out.write("e " + (graph.from(i) + 1) + " " + (graph.to(i) + 1) + "\n");
        }
    }
}
