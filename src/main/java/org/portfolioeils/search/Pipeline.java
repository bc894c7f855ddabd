package org.portfolioeils.search;

import org.jspecify.annotations.Nullable;
import org.portfolioeils.graph.Snapshot;
import org.portfolioeils.work.Budget;

/** Runs operators one after the other, each on the result of the one before. */
public final class Pipeline implements Task {
    private final Operator[] stages;
    private Snapshot coloring;
    private int stage;
    private @Nullable Task task;

    /** Nothing starts before the first slice. */
    public Pipeline(Snapshot input, Operator... stages) {
        this.stages = stages.clone();
        coloring = input;
    }

    @Override
    public @Nullable Snapshot advance(Budget budget) {
        for (; stage < stages.length; stage++) {
            if (task == null) {
                // A complete coloring is not kept waiting for the next turn.
                if (budget.isExhausted() && (stage == 0 || coloring.uncoloredCount() > 0)) {
                    return null;
                }
                task = stages[stage].start(coloring);
            }
            Snapshot result = task.advance(budget);
            if (result == null) {
                return null;
            }
            coloring = result;
            task = null;
        }
        return coloring;
    }
}
