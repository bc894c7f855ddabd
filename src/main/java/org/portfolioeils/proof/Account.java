package org.portfolioeils.proof;

import org.portfolioeils.work.Budget;

/** What a method has cost and achieved, and so how much of its worker's time it may claim. */
final class Account {
    /** The searches keep half of a worker, however well a proof goes. */
    static final double FULL_CLAIM = 0.5;

    /** A method without prospects still gets this much, so that it finishes in the end. */
    private static final double LEAST_CLAIM = 0.015;

    /** Ticks at the full claim, after which it falls off. Most proofs that work at all need less. */
    private static final double TRIAL_TICKS = 80e6;

    /** A refutation lengthens the trial by this, times the part of the open range that it settles. */
    private static final double REWARD_TICKS = 500e6;

    /** A method that would settle the last open k keeps the full claim if it expects to within this many ticks. */
    private static final double HORIZON_TICKS = 60e9;

    private final Method method;
    private double trial = TRIAL_TICKS;
    private long spent;
    private double due;

    Account(Method method) {
        this.method = method;
    }

    boolean hasWork(Ledger ledger) {
        return ledger.isOpen() && method.hasWork(ledger);
    }

    /** The share of the worker's ticks that the method deserves now. */
    double claim(Ledger ledger) {
        if (!hasWork(ledger)) {
            return 0;
        }
        // Each further open k makes it less likely that this proof ends the run.
        double open = ledger.width();
        if (method.ticksToFinish(ledger) * open * open < HORIZON_TICKS) {
            return FULL_CLAIM;
        }
        double fade = trial / Math.max(trial, (double) spent);
        return Math.max(LEAST_CLAIM, FULL_CLAIM * fade * fade);
    }

    /** The virtual time of the next turn: it advances by the ticks spent over the claim. */
    double due() {
        return due;
    }

    void postponeTo(double time) {
        due = Math.max(due, time);
    }

    /** Steps the method, which must have work, for a turn of this many ticks or until the budget is exhausted. */
    void run(Ledger ledger, Budget budget, long turn) {
        double claim = claim(ledger);
        int lowest = ledger.lowest();
        double open = ledger.width();
        long ticks = 0;
        do {
            long cost = method.step(ledger);
            budget.spend(cost);
            ticks += cost;
        } while (ticks < turn && !budget.isExhausted() && hasWork(ledger));
        due += ticks / claim;
        spent += ticks;
        trial += REWARD_TICKS * Math.min(1, (ledger.lowest() - lowest) / open);
    }
}
