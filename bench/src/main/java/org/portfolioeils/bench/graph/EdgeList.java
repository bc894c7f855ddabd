package org.portfolioeils.bench.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.stream.LongStream;

/** An immutable simple graph on the vertices 0 to {@code size() - 1}, at 8 bytes an edge. */
public final class EdgeList {
    private final int size;
    private final long[] edges;

    private EdgeList(int size, long[] edges) {
        this.size = size;
        this.edges = edges;
    }

    /** The graph of these {@linkplain #edge edges}, sorted, without loops and repeats. */
    public static EdgeList of(int size, LongStream edges) {
        long[] sorted = edges.filter(edge -> high(edge) != low(edge)).toArray();
        Arrays.sort(sorted);
        int distinct = 0;
        for (long edge : sorted) {
            if (distinct == 0 || edge != sorted[distinct - 1]) {
                sorted[distinct++] = edge;
            }
        }
        return new EdgeList(size, Arrays.copyOf(sorted, distinct));
    }

    /** The edge between u and v, packed into one number. */
    public static long edge(int u, int v) {
        return ((long) Math.min(u, v) << Integer.SIZE) | Math.max(u, v);
    }

    private static int high(long edge) {
        return (int) (edge >>> Integer.SIZE);
    }

    private static int low(long edge) {
        return (int) edge;
    }

    /** The number of vertices. */
    public int size() {
        return size;
    }

    /** The number of edges. */
    public int edgeCount() {
        return edges.length;
    }

    /** The packed edges, in order. */
    public LongStream edges() {
        return Arrays.stream(edges);
    }

    /** The smaller end of the i-th edge. */
    public int from(int i) {
        return high(edges[i]);
    }

    /** The larger end of the i-th edge. */
    public int to(int i) {
        return low(edges[i]);
    }

    /** Each vertex's neighbors as a new bit set. For small graphs: it takes quadratic memory. */
    public BitSet[] rows() {
        BitSet[] rows = new BitSet[size];
        Arrays.setAll(rows, v -> new BitSet(size));
        for (int i = 0; i < edges.length; i++) {
            rows[from(i)].set(to(i));
            rows[to(i)].set(from(i));
        }
        return rows;
    }

    /** The same graph with its vertices renumbered and its edges listed in a random order. */
    public EdgeList shuffled(long seed) {
        Random random = new Random(seed);
        long[] number = LongStream.range(0, size).toArray();
        shuffle(number, random);
        long[] renumbered = new long[edges.length];
        Arrays.setAll(renumbered, i -> edge((int) number[from(i)], (int) number[to(i)]));
        shuffle(renumbered, random);
        return new EdgeList(size, renumbered);
    }

    private static void shuffle(long[] values, Random random) {
        for (int i = values.length - 1; i > 0; i--) {
            int j = random.nextInt(i + 1);
            long value = values[i];
            values[i] = values[j];
            values[j] = value;
        }
    }
}
