package org.portfolioeils;

/** What a run has established. */
public enum Status {
    /** A coloring, and a proof that every smaller number of colors is impossible. */
    OPTIMAL,
    /** A coloring. */
    FEASIBLE,
    /** A proof that no coloring has the required number of colors, or that none respects the pins. */
    INFEASIBLE,
    /** Neither a coloring nor a proof. */
    UNKNOWN
}
