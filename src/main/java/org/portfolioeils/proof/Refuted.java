package org.portfolioeils.proof;

import java.util.ArrayList;
import java.util.List;

/** The values of k that are proven infeasible, with their proofs. Immutable, so all threads can share it. */
public final class Refuted {
    /** Nothing is known yet. */
    public static final Refuted NOTHING = new Refuted(List.of());

    /** No range holds another, so both the starts and the ends rise. */
    private final List<Refutation> ranges;

    private Refuted(List<Refutation> ranges) {
        this.ranges = ranges;
    }

    /** This set with one more proof; the same object if the proof refutes nothing new. */
    public Refuted with(Refutation proof) {
        int open = nextOpen(proof.from());
        if (open > proof.to() || open == Refutation.ALL_ABOVE) {
            return this;
        }
        List<Refutation> merged = new ArrayList<>();
        int position = 0;
        for (Refutation range : ranges) {
            if (range.from() < proof.from()) {
                position++;
            }
            if (range.from() < proof.from() || range.to() > proof.to()) {
                merged.add(range);
            }
        }
        merged.add(position, proof);
        return new Refuted(List.copyOf(merged));
    }

    /** Whether k is refuted. */
    public boolean contains(int k) {
        for (Refutation range : ranges) {
            if (range.covers(k)) {
                return true;
            }
        }
        return false;
    }

    /** The smallest k that is not refuted, or {@link Refutation#ALL_ABOVE} if all are. */
    public int lowerBound() {
        return nextOpen(1);
    }

    /** The smallest open value from k up, or {@link Refutation#ALL_ABOVE} if there is none. */
    public int nextOpen(int k) {
        long open = k;
        for (Refutation range : ranges) {
            if (range.from() <= open && open <= range.to()) {
                open = range.to() + 1L;
            }
        }
        return (int) Math.min(open, Refutation.ALL_ABOVE);
    }

    /** The largest open value from k down, or 0 if there is none. */
    public int previousOpen(int k) {
        int open = k;
        for (int i = ranges.size() - 1; i >= 0; i--) {
            if (ranges.get(i).covers(open)) {
                open = ranges.get(i).from() - 1;
            }
        }
        return Math.max(open, 0);
    }

    /** The proofs that matter for some k from {@code from} to {@code to}, in rising order. */
    public List<Refutation> proofs(int from, int to) {
        List<Refutation> proofs = new ArrayList<>();
        for (Refutation range : ranges) {
            if (range.to() >= from && range.from() <= to) {
                proofs.add(range);
            }
        }
        return proofs;
    }
}
