package org.portfolioeils.graph;

/** An immutable assignment of colors, safe to hand to any thread. Only the {@link Checker} says if it is valid. */
public final class Snapshot {
    /** The color of a vertex that has none. */
    public static final int NONE = -1;

    private final int colorCount;
    private final int[] colors;

    /** Copies the colors, which run from 0 to {@code colorCount - 1} or are {@link #NONE}. Classes may be empty. */
    public Snapshot(int colorCount, int[] colors) {
        this.colorCount = colorCount;
        this.colors = colors.clone();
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

    /** A copy of all colors. */
    public int[] toArray() {
        return colors.clone();
    }
}
