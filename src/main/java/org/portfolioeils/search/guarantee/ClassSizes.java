package org.portfolioeils.search.guarantee;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The sizes of the classes, which it keeps ranked from the smallest in constant time per change. */
final class ClassSizes {
    private final int[] sizes;
    private final int[] ranking;
    private final int[] rankOf;

    /** For each size, the number of classes that are no larger. */
    private final int[] upTo;

    ClassSizes(int classCount, int maxSize) {
        sizes = new int[classCount];
        ranking = IntStream.range(0, classCount).toArray();
        rankOf = ranking.clone();
        upTo = new int[maxSize + 1];
        Arrays.fill(upTo, classCount);
    }

    int classCount() {
        return sizes.length;
    }

    int of(int color) {
        return sizes[color];
    }

    /** The class with this rank; rank 0 is a smallest one. */
    int classAt(int rank) {
        return ranking[rank];
    }

    void grow(int color) {
        int oldSize = sizes[color]++;
        swapTo(color, --upTo[oldSize]);
    }

    void shrink(int color) {
        int newSize = --sizes[color];
        swapTo(color, upTo[newSize]++);
    }

    private void swapTo(int color, int rank) {
        int other = ranking[rank];
        ranking[rankOf[color]] = other;
        rankOf[other] = rankOf[color];
        ranking[rank] = color;
        rankOf[color] = rank;
    }
}
