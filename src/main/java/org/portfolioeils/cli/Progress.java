package org.portfolioeils.cli;

import java.time.Duration;
import java.util.Optional;
import org.portfolioeils.Answer;

/** Shows how a run is doing: in a live line on a terminal, and otherwise in a plain line for each change. */
final class Progress {
    private final Messages messages;
    private final Clock clock;
    private String lastState = "";

    Progress(Messages messages, Clock clock) {
        this.messages = messages;
        this.clock = clock;
    }

    void reading(String source) {
        if (messages.isTerminal()) {
            messages.liveLine(time() + " | reading " + source);
        }
    }

    void searching(Optional<Answer> answer) {
        String state = answer.map(Progress::state).orElse("no coloring yet");
        if (messages.isTerminal()) {
            messages.liveLine(time() + " | " + state);
        } else if (answer.isPresent() && !state.equals(lastState)) {
            messages.line(Text.seconds(clock.elapsed()) + ": " + state);
        }
        lastState = state;
    }

    private static String state(Answer answer) {
        String best = answer.coloring()
                .map(coloring -> Text.colors(coloring.colorCount()))
                .orElse("no coloring yet");
        return best + ", lower bound " + answer.lowerBound();
    }

    private String time() {
        // Rounded up, so that the count ends when the run does.
        return clock.remaining()
                .map(left -> onTheClock(left.plusSeconds(1).minusNanos(1)) + " left")
                .orElseGet(() -> onTheClock(clock.elapsed()) + " elapsed");
    }

    private static String onTheClock(Duration time) {
        String seconds = ":" + twoDigits(time.toSecondsPart());
        return time.toHours() > 0
                ? time.toHours() + ":" + twoDigits(time.toMinutesPart()) + seconds
                : time.toMinutes() + seconds;
    }

    private static String twoDigits(int number) {
        return (number < 10 ? "0" : "") + number;
    }
}
