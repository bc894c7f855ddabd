package org.portfolioeils.bench.fuzz;

import java.util.List;
import java.util.concurrent.Callable;
import org.portfolioeils.io.InputException;
import org.portfolioeils.io.text.Quoting;

/** What the targets demand of every attempt to read. */
final class Outcomes {
    private Outcomes() {}

    /** The reading returns its remarks or ends in the input error, and either is safe for a terminal. */
    static void check(Callable<List<String>> reading) throws Exception {
        List<String> messages;
        try {
            messages = reading.call();
        } catch (InputException allowed) {
            messages = List.of(String.valueOf(allowed.getMessage()));
        }
        if (!messages.stream().allMatch(Quoting::isPrintable)) {
            throw new AssertionError("a message holds a control character");
        }
    }
}
