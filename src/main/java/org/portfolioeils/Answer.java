package org.portfolioeils;

import java.util.Optional;

/** What is known about a graph at one moment of a run. Immutable. */
public sealed class Answer permits Result {
    private final ConflictGraph graph;
    private final Status status;
    private final Optional<Coloring> coloring;
    private final int lowerBound;

    Answer(ConflictGraph graph, Status status, Optional<Coloring> coloring, int lowerBound) {
        this.graph = graph;
        this.status = status;
        this.coloring = coloring;
        this.lowerBound = lowerBound;
    }

    /** Returns the graph that this answer is about. */
    public final ConflictGraph graph() {
        return graph;
    }

    /** Returns the verdict. */
    public final Status status() {
        return status;
    }

    /** Returns the best coloring, which is present just when the status is optimal or feasible. */
    public final Optional<Coloring> coloring() {
        return coloring;
    }

    /** Returns the proven lower bound: no valid coloring has fewer colors. */
    public final int lowerBound() {
        return lowerBound;
    }

    @Override
    public final String toString() {
        return status
                + coloring.map(found -> ", " + found.colorCount() + " colors").orElse("") + ", at least " + lowerBound;
    }
}
