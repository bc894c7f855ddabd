package org.portfolioeils.bench.graph;

import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Families of graphs. The random ones use {@link Random}, whose sequence is the same on every JDK. */
public final class Generators {
    private Generators() {}

    private interface Adjacency {
        boolean test(int u, int v);
    }

    /** G(n, p): each pair is an edge with probability p. Linear time, by the skips of Batagelj and Brandes (2005). */
    public static EdgeList gnp(int n, double p, long seed) {
        require(p >= 0 && p <= 1, "the probability must be from 0 to 1");
        Random random = new Random(seed);
        LongStream.Builder edges = LongStream.builder();
        double u = -1;
        int v = 1;
        while (p > 0 && v < n) {
            u += 1 + Math.floor(StrictMath.log1p(-random.nextDouble()) / StrictMath.log1p(-p));
            while (u >= v && v < n) {
                u -= v++;
            }
            if (v < n) {
                edges.add(EdgeList.edge((int) u, v));
            }
        }
        return EdgeList.of(n, edges.build());
    }

    /** G(n, m): exactly m edges, drawn uniformly. */
    public static EdgeList gnm(int n, int m, long seed) {
        require(m <= n * (n - 1L) / 4, "more than half of all pairs would be edges; use gnp");
        Random random = new Random(seed);
        EdgeList graph = EdgeList.of(n, LongStream.empty());
        while (graph.edgeCount() < m) {
            LongStream missing = LongStream.range(graph.edgeCount(), m)
                    .map(i -> EdgeList.edge(random.nextInt(n), random.nextInt(n)));
            graph = EdgeList.of(n, LongStream.concat(graph.edges(), missing));
        }
        return graph;
    }

    /** Random points in the unit square, adjacent when closer than the radius. */
    public static EdgeList geometric(int n, double radius, long seed) {
        Random random = new Random(seed);
        double[] x = random.doubles(n).toArray();
        double[] y = random.doubles(n).toArray();
        return ofPairs(n, (u, v) -> (x[u] - x[v]) * (x[u] - x[v]) + (y[u] - y[v]) * (y[u] - y[v]) < radius * radius);
    }

    /** Hides an equitable k-coloring: a pair from two different classes is an edge with probability p. */
    public static EdgeList planted(int n, int k, double p, long seed) {
        require(k >= 1, "there must be at least one class");
        Random random = new Random(seed);
        EdgeList graph = ofPairs(n, (u, v) -> u % k != v % k && random.nextDouble() < p);
        return EdgeList.of(n, graph.shuffled(random.nextLong()).edges());
    }

    /** The squares of a board, adjacent when a queen moves from one to the other. */
    public static EdgeList queen(int rows, int columns) {
        return ofPairs(Math.multiplyExact(rows, columns), (u, v) -> {
            int down = Math.abs(u / columns - v / columns);
            int across = Math.abs(u % columns - v % columns);
            return down == 0 || across == 0 || down == across;
        });
    }

    /** Mycielski's triangle-free graph that needs {@code order + 1} colors, numbered like the DIMACS myciel files. */
    public static EdgeList mycielski(int order) {
        require(order >= 1 && order <= 15, "the order must be from 1 to 15");
        if (order == 1) {
            return star(1);
        }
        EdgeList smaller = mycielski(order - 1);
        int n = smaller.size();
        LongStream.Builder added = LongStream.builder();
        for (int i = 0; i < smaller.edgeCount(); i++) {
            added.add(EdgeList.edge(smaller.from(i), n + smaller.to(i)));
            added.add(EdgeList.edge(smaller.to(i), n + smaller.from(i)));
        }
        for (int v = 0; v < n; v++) {
            added.add(EdgeList.edge(n + v, 2 * n));
        }
        return EdgeList.of(2 * n + 1, LongStream.concat(smaller.edges(), added.build()));
    }

    /** The k-subsets of n things, adjacent when disjoint. */
    public static EdgeList kneser(int n, int k) {
        require(n <= 24, "at most 24 things");
        int[] subsets =
                IntStream.range(0, 1 << n).filter(s -> Integer.bitCount(s) == k).toArray();
        return ofPairs(subsets.length, (u, v) -> (subsets[u] & subsets[v]) == 0);
    }

    /** A rectangular lattice. */
    public static EdgeList grid(int rows, int columns) {
        int n = Math.multiplyExact(rows, columns);
        LongStream across = IntStream.range(0, n).filter(v -> v % columns > 0).mapToLong(v -> EdgeList.edge(v - 1, v));
        LongStream down = IntStream.range(columns, n).mapToLong(v -> EdgeList.edge(v - columns, v));
        return EdgeList.of(n, LongStream.concat(across, down));
    }

    /** One center and its leaves. */
    public static EdgeList star(int leaves) {
        return EdgeList.of(leaves + 1, IntStream.rangeClosed(1, leaves).mapToLong(v -> EdgeList.edge(0, v)));
    }

    private static EdgeList ofPairs(int n, Adjacency adjacency) {
        LongStream.Builder edges = LongStream.builder();
        for (int u = 0; u < n; u++) {
            for (int v = u + 1; v < n; v++) {
                if (adjacency.test(u, v)) {
                    edges.add(EdgeList.edge(u, v));
                }
            }
        }
        return EdgeList.of(n, edges.build());
    }

    private static void require(boolean condition, String message) {
        if (!condition) {
            throw new IllegalArgumentException(message);
        }
    }
}
