package org.portfolioeils.rules;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.portfolioeils.graph.EdgeWeights;
import org.portfolioeils.graph.Graph;
import org.portfolioeils.model.Assignment;

/** What rules know of a graph. The public graph extends it, and so lends them its insides without exporting any. */
public abstract class NamedGraph {
    protected NamedGraph() {}

    /** Each vertex's color from 0, given by name and from 1. Names that the graph lacks are left out. */
    static int[] colors(NamedGraph graph, Map<String, Integer> named) {
        int[] colors = Assignment.blank(0, graph.vertexCount()).toArray();
        named.forEach((name, color) -> graph.indexOf(name).ifPresent(v -> colors[v] = color - 1));
        return colors;
    }

    /** The names of a graph's vertices, in their order. */
    public static List<String> names(NamedGraph graph) {
        return IntStream.range(0, graph.vertexCount()).mapToObj(graph::name).toList();
    }

    /** The conflicts of a graph. */
    public static Graph conflicts(NamedGraph graph) {
        return graph.structure();
    }

    public abstract int vertexCount();

    public abstract String name(int vertex);

    public abstract OptionalInt indexOf(String name);

    protected abstract EdgeWeights weights();

    protected abstract Graph structure();
}
