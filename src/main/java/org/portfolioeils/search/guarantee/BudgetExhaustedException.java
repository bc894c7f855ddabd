package org.portfolioeils.search.guarantee;

/** Abandons the construction from any depth. It never leaves this package, so it needs no stack trace. */
final class BudgetExhaustedException extends RuntimeException {
    private static final long serialVersionUID = 1;

    BudgetExhaustedException() {
        super(null, null, false, false);
    }
}
