package org.portfolioeils.proof;

/** One way to refute values of k, cut into steps so short that its worker can turn away between any two. */
interface Method {
    /** Whether anything is left to try. Asked before every step, and only while some k is open. */
    boolean hasWork(Ledger ledger);

    /** Does at most about 0.2 ms of work, and returns its cost in ticks, which is positive. */
    long step(Ledger ledger);

    /** The ticks that the method needs before it can show anything, which do not count against its trial. */
    default long setUpTicks() {
        return 0;
    }

    /** An estimate of the ticks until every open k is settled; infinite without evidence. */
    default double ticksToFinish(Ledger ledger) {
        return Double.POSITIVE_INFINITY;
    }
}
