package org.portfolioeils.model;

import java.util.Arrays;

/** An immutable assignment of colors, safe to hand to any thread. Only the {@link Checker} says if it is valid. */
public final class Assignment {
    /** The color of a vertex that has none. */
    public static final int NONE = -1;

    private final int colorCount;
    private final int[] colors;
    private final int uncoloredCount;

    /** Copies the colors, which run from 0 to {@code colorCount - 1} or are {@link #NONE}. Classes may be empty. */
    public Assignment(int colorCount, int[] colors) {
        this.colorCount = colorCount;
        this.colors = colors.clone();
        int uncolored = 0;
        for (int color : this.colors) {
            uncolored += color == NONE ? 1 : 0;
        }
        uncoloredCount = uncolored;
    }

    /** A snapshot in which none of n vertices has a color. */
    public static Assignment blank(int colorCount, int n) {
        int[] colors = new int[n];
        Arrays.fill(colors, NONE);
        return new Assignment(colorCount, colors);
    }

    /** The number of classes, k. */
    public int colorCount() {
        return colorCount;
    }

    /** The number of vertices. */
    public int size() {
        return colors.length;
    }

    /** The color of v. */
    public int colorOf(int v) {
        return colors[v];
    }

    /** The number of vertices without a color. */
    public int uncoloredCount() {
        return uncoloredCount;
    }

    /** The classes of more than half the mean size. If a coloring was planted, the others are splinters of these. */
    public int largeClassCount() {
        return (int) Arrays.stream(classSizes())
                .filter(size -> 2L * size * colorCount() > size())
                .count();
    }

    /** The size of each class. */
    public int[] classSizes() {
        int[] sizes = new int[colorCount];
        for (int color : colors) {
            if (color != NONE) {
                sizes[color]++;
            }
        }
        return sizes;
    }

    /** The members of each class, in rising order. */
    public int[][] classes() {
        int[] left = classSizes();
        int[][] classes = new int[colorCount][];
        Arrays.setAll(classes, c -> new int[left[c]]);
        for (int v = colors.length - 1; v >= 0; v--) {
            if (colors[v] != NONE) {
                classes[colors[v]][--left[colors[v]]] = v;
            }
        }
        return classes;
    }

    /** The same, but perhaps without the empty classes, of which there may be too many for a table. */
    public int[][] usedClasses() {
        if (colorCount <= colors.length) {
            return classes();
        }
        int[] used = Arrays.stream(colors).sorted().distinct().toArray();
        int[] ranks =
                Arrays.stream(colors).map(c -> Arrays.binarySearch(used, c)).toArray();
        return new Assignment(used.length, ranks).classes();
    }

    /** A copy of all colors. */
    public int[] toArray() {
        return colors.clone();
    }
}
