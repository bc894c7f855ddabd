package org.portfolioeils;

/** Ends runs early, as their time limit would. Any thread may cancel, even before a run has started. */
public final class Cancellation {
    private volatile boolean cancelled;

    /** Creates one that is not cancelled yet. */
    public Cancellation() {}

    /** Makes every run that was, or will be, given this object return its best answer promptly. */
    public void cancel() {
        cancelled = true;
    }

    /** Returns whether {@link #cancel} has been called. */
    public boolean isCancelled() {
        return cancelled;
    }
}
