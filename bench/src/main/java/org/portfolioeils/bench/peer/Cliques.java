package org.portfolioeils.bench.peer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Greedy cliques, for the peers' models. */
final class Cliques {
    /** More starts seldom find more, and they delay the peer's first answer. */
    private static final int STARTS = 200;

    private Cliques() {}

    /** The largest of the cliques grown, by falling degree, from the vertices of highest degree. */
    static int[] large(BitSet[] rows) {
        int[] degree = Arrays.stream(rows).mapToInt(BitSet::cardinality).toArray();
        return IntStream.range(0, rows.length)
                .boxed()
                .sorted(Comparator.comparing(v -> -degree[v]))
                .limit(STARTS)
                .map(start -> grow(rows, start, degree))
                .max(Comparator.comparing(clique -> clique.length))
                .orElse(new int[0]);
    }

    private static int[] grow(BitSet[] rows, int start, int[] degree) {
        IntStream.Builder clique = IntStream.builder().add(start);
        BitSet candidates = (BitSet) rows[start].clone();
        while (!candidates.isEmpty()) {
            int next = best(candidates, v -> degree[v]);
            clique.add(next);
            candidates.and(rows[next]);
        }
        return clique.build().toArray();
    }

    /** Maximal cliques that between them hold every edge. Each takes the vertices that cover most new edges. */
    static List<int[]> edgeCover(BitSet[] rows) {
        BitSet[] uncovered =
                Arrays.stream(rows).map(row -> (BitSet) row.clone()).toArray(BitSet[]::new);
        List<int[]> cover = new ArrayList<>();
        for (int v = 0; v < rows.length; v++) {
            while (!uncovered[v].isEmpty()) {
                int[] clique = growCovering(rows, uncovered, v);
                for (int first : clique) {
                    Arrays.stream(clique).forEach(uncovered[first]::clear);
                }
                cover.add(clique);
            }
        }
        return cover;
    }

    private static int[] growCovering(BitSet[] rows, BitSet[] uncovered, int start) {
        IntStream.Builder clique = IntStream.builder();
        BitSet candidates = (BitSet) rows[start].clone();
        int[] gain = new int[rows.length];
        for (int member = start; member >= 0; member = best(candidates, v -> gain[v])) {
            clique.add(member);
            candidates.and(rows[member]);
            for (int v = candidates.nextSetBit(0); v >= 0; v = candidates.nextSetBit(v + 1)) {
                gain[v] += uncovered[member].get(v) ? 1 : 0;
            }
        }
        return clique.build().toArray();
    }

    /** The first candidate of highest score, or -1 if there is none. */
    private static int best(BitSet candidates, IntUnaryOperator score) {
        int best = candidates.nextSetBit(0);
        for (int v = best; v >= 0; v = candidates.nextSetBit(v + 1)) {
            best = score.applyAsInt(v) > score.applyAsInt(best) ? v : best;
        }
        return best;
    }
}
