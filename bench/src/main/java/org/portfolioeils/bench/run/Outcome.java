package org.portfolioeils.bench.run;

import java.util.List;
import org.portfolioeils.bench.graph.Answer;

/**
 * A finished run. Times are seconds since its launch, and infinite for what never happened.
 *
 * @param answer the checked answer, or {@link Answer#NONE} if it failed the check
 * @param text the answer as written
 * @param log the standard error
 * @param fault what was wrong with the run; empty if nothing
 * @param trace each change of k in the output file
 */
public record Outcome(
        Answer answer,
        String text,
        String log,
        String fault,
        int exitCode,
        List<Step> trace,
        Times times,
        Usage usage) {

    /** The output file showed this many colors from this time on. */
    public record Step(double seconds, int colors) {}

    /** When the process got its first signal, last wrote its answer, and ended. */
    public record Times(double signal, double answer, double exit) {}

    /** The colors of the checked answer. */
    public int colors() {
        return answer.colors();
    }

    /** When the output file first showed at most this many colors, provided that the checked answer has too. */
    public double secondsTo(int goal) {
        return trace.stream()
                .filter(step -> step.colors() <= goal && colors() <= goal && colors() != Answer.NO_COLORS)
                .mapToDouble(Step::seconds)
                .findFirst()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** When the first coloring appeared. */
    public double secondsToFirst() {
        return secondsTo(Answer.NO_COLORS);
    }

    /** The time from launch to exit. */
    public double seconds() {
        return times.exit();
    }
}
