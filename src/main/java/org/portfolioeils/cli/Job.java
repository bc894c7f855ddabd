package org.portfolioeils.cli;

import java.util.List;
import org.portfolioeils.ConflictGraph;
import org.portfolioeils.Options;

/**
 * All that a command has read.
 *
 * @param options with the pins and the start coloring
 * @param description one line on how the graph was read
 * @param colorsOnDisk the colors of a valid start coloring that is also the output file, or else the largest int
 */
record Job(ConflictGraph graph, Options options, String description, List<String> warnings, int colorsOnDisk) {
    void introduce(Messages messages, boolean quiet) {
        if (!quiet) {
            messages.line(description);
        }
        warnings.forEach(messages::warning);
    }
}
