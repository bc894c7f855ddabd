package org.portfolioeils.io.read;

import java.util.List;
import org.portfolioeils.ConflictGraph;

/**
 * A graph and how it was read. Notes and warnings are safe for a terminal, and do not name the file.
 *
 * @param notes short phrases for the summary, such as "gzip" or "78 repeated edges merged"
 * @param warnings guesses and losses that the user should see even in a quiet run
 */
public record LoadedGraph(ConflictGraph graph, GraphFormat format, List<String> notes, List<String> warnings) {}
