package org.portfolioeils.bench.peer;

import java.util.Arrays;
import java.util.BitSet;

/** DSatur with equity: the most constrained vertex goes to the smallest class that can take it. */
final class GreedyStart {
    private final BitSet[] rows;
    private final int[] degree;
    private final int[] colorOf;
    private final int[] classSize;

    /** For each class, the vertices that it cannot take: its members' neighbors, or all once it is full. */
    private final BitSet[] barred;

    private final int[] saturation;
    private int largeClassesLeft;

    private GreedyStart(BitSet[] rows, int colors) {
        this.rows = rows;
        degree = Arrays.stream(rows).mapToInt(BitSet::cardinality).toArray();
        colorOf = new int[rows.length];
        Arrays.fill(colorOf, -1);
        classSize = new int[colors];
        barred = new BitSet[colors];
        Arrays.setAll(barred, c -> new BitSet());
        saturation = new int[rows.length];
        largeClassesLeft = rows.length % colors;
    }

    /** An equitable coloring with the first k, from the clique's size up, that works. Member i has color i. */
    static int[] color(BitSet[] rows, int[] clique) {
        for (int colors = Math.max(1, clique.length); ; colors++) {
            GreedyStart attempt = new GreedyStart(rows, colors);
            if (attempt.complete(clique)) {
                return attempt.colorOf;
            }
        }
    }

    private boolean complete(int[] clique) {
        for (int placed = 0; placed < rows.length; placed++) {
            int v = placed < clique.length ? clique[placed] : mostConstrained();
            int color = placed < clique.length ? placed : smallestOpenClass(v);
            if (color < 0) {
                return false;
            }
            place(v, color);
        }
        return true;
    }

    private int mostConstrained() {
        int best = -1;
        long bestRank = -1;
        for (int v = 0; v < rows.length; v++) {
            long rank = (long) saturation[v] * rows.length + degree[v];
            if (colorOf[v] < 0 && rank > bestRank) {
                best = v;
                bestRank = rank;
            }
        }
        return best;
    }

    private int smallestOpenClass(int v) {
        int best = -1;
        for (int c = 0; c < classSize.length; c++) {
            if (!barred[c].get(v) && (best < 0 || classSize[c] < classSize[best])) {
                best = c;
            }
        }
        return best;
    }

    private void place(int v, int color) {
        int small = rows.length / classSize.length;
        colorOf[v] = color;
        classSize[color]++;
        largeClassesLeft -= classSize[color] > small ? 1 : 0;
        bar(color, (BitSet) rows[v].clone());
        for (int c = 0; c < classSize.length; c++) {
            boolean full = classSize[c] >= small + Math.min(1, largeClassesLeft);
            if (full && barred[c].nextClearBit(0) < rows.length) {
                BitSet all = new BitSet();
                all.set(0, rows.length);
                bar(c, all);
            }
        }
    }

    private void bar(int color, BitSet vertices) {
        vertices.andNot(barred[color]);
        barred[color].or(vertices);
        for (int v = vertices.nextSetBit(0); v >= 0; v = vertices.nextSetBit(v + 1)) {
            saturation[v]++;
        }
    }
}
