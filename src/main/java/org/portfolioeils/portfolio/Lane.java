package org.portfolioeils.portfolio;

import org.portfolioeils.proof.Findings;
import org.portfolioeils.work.Budget;

/** One line of work that a worker takes turns on. It belongs to that worker's thread. */
interface Lane {
    /** A short name for statistics. */
    String name();

    /** Drops work that the news has overtaken. Returns whether there was any. */
    boolean update(Knowledge known);

    /** Takes a turn, and reports what it finds. It returns early after a find, so that the worker can retarget. */
    void work(Knowledge known, Budget budget, Findings findings);

    /** Search steps so far. */
    default long steps() {
        return 0;
    }
}
