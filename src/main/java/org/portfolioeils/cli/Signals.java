package org.portfolioeils.cli;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import org.portfolioeils.Cancellation;

/**
 * Turns SIGINT, SIGTERM and SIGHUP into a cancellation, and ends the process with the command's own exit code.
 *
 * <p>On a signal the JVM runs its shutdown hooks and then exits with 128 plus the signal's number. The hook here holds
 * it back while the main thread delivers the answer and halts.
 */
final class Signals {
    /** How long a signaled process waits for an output that nobody reads. */
    private static final Duration PATIENCE = Duration.ofSeconds(5);

    private final Cancellation cancellation = new Cancellation();
    private final Thread mainThread = Thread.currentThread();
    private final Messages messages;

    /** Call on the main thread. */
    Signals(Messages messages) {
        this.messages = messages;
    }

    void intercept() {
        try {
            Runtime.getRuntime().addShutdownHook(new Thread(this::onShutdown, "signal"));
        } catch (IllegalStateException alreadySignaled) {
            cancellation.cancel();
        }
    }

    /** Cancelled by a signal, and by nothing else. The signal also unparks the main thread. */
    Cancellation cancellation() {
        return cancellation;
    }

    /** Ends the process, or returns if returning from {@code main} will do: that lets a profiler write its file. */
    void exit(ExitCode code) {
        if (code != ExitCode.SUCCESS || cancellation.isCancelled()) {
            Runtime.getRuntime().halt(code.number());
        }
    }

    private void onShutdown() {
        if (!mainThread.isAlive()) {
            return;
        }
        cancellation.cancel();
        LockSupport.unpark(mainThread);
        try {
            mainThread.join(PATIENCE.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        if (mainThread.isAlive()) {
            messages.error("stopped by a signal before the output could be written");
            Runtime.getRuntime().halt(ExitCode.FAULT.number());
        }
        Runtime.getRuntime().halt(ExitCode.SUCCESS.number());
    }
}
