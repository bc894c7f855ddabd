package org.portfolioeils.bench.peer;

import java.lang.management.ManagementFactory;

/** A moment on the monotonic clock. */
record Deadline(long nanos) {
    static Deadline in(double seconds) {
        return new Deadline(System.nanoTime() + (long) (seconds * 1e9));
    }

    /** Counts from the start of the JVM, as the solver's own time limit does. */
    static Deadline afterLaunch(double seconds) {
        return in(seconds - ManagementFactory.getRuntimeMXBean().getUptime() / 1e3);
    }

    double secondsLeft() {
        return Math.max(0, (nanos - System.nanoTime()) / 1e9);
    }

    boolean passed() {
        return secondsLeft() == 0;
    }
}
