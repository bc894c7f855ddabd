package org.portfolioeils.testing;

import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.portfolioeils.ConflictGraph;
import org.portfolioeils.graph.Graph;
import org.portfolioeils.graph.GraphBuilder;
import org.portfolioeils.work.Rng;

/** Small graphs for tests. */
public final class Graphs {
    private Graphs() {}

    /** The graph with an edge wherever the test holds for u below v. */
    public static Graph where(int n, BiPredicate<Integer, Integer> adjacent) {
        GraphBuilder builder = new GraphBuilder();
        for (int v = 0; v < n; v++) {
            for (int u = 0; u < v; u++) {
                if (adjacent.test(u, v)) {
                    builder.addEdge(u, v);
                }
            }
        }
        return builder.build(n);
    }

    public static Graph random(int n, double density, long seed) {
        Rng rng = new Rng(seed);
        return where(n, (u, v) -> rng.nextDouble() < density);
    }

    /** A random graph in which the vertices that are equal modulo k form an equitable coloring. */
    public static Graph planted(int n, int k, double density, long seed) {
        Rng rng = new Rng(seed);
        return where(n, (u, v) -> u % k != v % k && rng.nextDouble() < density);
    }

    public static Graph sparse(int n, int edges, long seed) {
        Rng rng = new Rng(seed);
        GraphBuilder builder = new GraphBuilder();
        for (int i = 0; i < edges; i++) {
            builder.addEdge(rng.nextInt(n), rng.nextInt(n));
        }
        return builder.build(n);
    }

    public static Graph cycle(int n) {
        return where(n, (u, v) -> v == u + 1 || (u == 0 && v == n - 1));
    }

    /** Vertex 0 is the hub. */
    public static Graph star(int leaves) {
        GraphBuilder builder = new GraphBuilder();
        IntStream.rangeClosed(1, leaves).forEach(leaf -> builder.addEdge(0, leaf));
        return builder.build(leaves + 1);
    }

    public static Graph completeMultipartite(int... sizes) {
        int[] part = IntStream.range(0, sizes.length)
                .flatMap(p -> IntStream.range(0, sizes[p]).map(i -> p))
                .toArray();
        return where(part.length, (u, v) -> part[u] != part[v]);
    }

    public static Graph queen(int side) {
        return where(side * side, (u, v) -> {
            int rows = Math.abs(u / side - v / side);
            int columns = Math.abs(u % side - v % side);
            return rows == 0 || columns == 0 || rows == columns;
        });
    }

    public static Graph disjointUnion(Graph first, Graph second) {
        int n = first.size();
        return where(
                n + second.size(), (u, v) -> v < n ? first.adjacent(u, v) : u >= n && second.adjacent(u - n, v - n));
    }

    public static Graph renumbered(Graph graph, long seed) {
        int[] order = IntStream.range(0, graph.size()).toArray();
        new Rng(seed).shuffle(order);
        return graph.induced(order);
    }

    /** The same graph for the public API, with vertex v named v + 1. */
    public static ConflictGraph named(Graph graph) {
        ConflictGraph.Builder builder = ConflictGraph.builder(graph.size());
        for (int v = 0; v < graph.size(); v++) {
            for (int u : graph.neighbors(v)) {
                builder.addEdge(u, v);
            }
        }
        return builder.build();
    }

    /** The same graph for the inner layers. */
    public static Graph unnamed(ConflictGraph graph) {
        GraphBuilder builder = new GraphBuilder();
        for (int v = 0; v < graph.vertexCount(); v++) {
            for (int u : graph.neighbors(v)) {
                builder.addEdge(u, v);
            }
        }
        return builder.build(graph.vertexCount());
    }
}
