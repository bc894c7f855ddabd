package org.portfolioeils.search.guarantee;

/** A set of small numbers that is emptied in constant time. */
final class Marks {
    private final long[] stamps;
    private long now = 1;

    Marks(int bound) {
        stamps = new long[bound];
    }

    void clear() {
        now++;
    }

    /** Returns whether i is new to the set. */
    boolean add(int i) {
        boolean added = stamps[i] != now;
        stamps[i] = now;
        return added;
    }

    boolean contains(int i) {
        return stamps[i] == now;
    }
}
