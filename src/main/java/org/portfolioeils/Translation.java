package org.portfolioeils;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.portfolioeils.graph.Problem;
import org.portfolioeils.graph.Snapshot;

/** From the user's terms, names and colors from 1, to the solver's: indexes and colors from 0. */
final class Translation {
    private Translation() {}

    static Problem problem(ConflictGraph graph, Options options) {
        if (options.pins().isEmpty()) {
            return new Problem(graph.structure(), options.imbalance());
        }
        firstStranger(graph, options.pins()).ifPresent(name -> {
            throw new IllegalArgumentException("the pinned vertex " + name + " is not in the graph");
        });
        return new Problem(graph.structure(), options.imbalance(), colors(graph, options.pins()));
    }

    /** The colors by vertex index. Names that the graph lacks are left out. */
    static int[] colors(ConflictGraph graph, Map<String, Integer> named) {
        int[] colors = new int[graph.vertexCount()];
        Arrays.fill(colors, Snapshot.NONE);
        named.forEach((name, color) -> graph.indexOf(name).ifPresent(v -> colors[v] = color - 1));
        return colors;
    }

    /** The first name that the graph lacks. */
    static Optional<String> firstStranger(ConflictGraph graph, Map<String, Integer> named) {
        return named.keySet().stream()
                .filter(name -> graph.indexOf(name).isEmpty())
                .findFirst();
    }
}
