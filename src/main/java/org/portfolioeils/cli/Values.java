package org.portfolioeils.cli;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.portfolioeils.Options;

/** Reads the values of options. Each method throws {@link IllegalArgumentException} saying what it expected. */
final class Values {
    private static final String DECIMAL = "\\d+\\.?\\d*|\\.\\d+";

    /** A century: longer limits are cut to this, so that they fit a count of nanoseconds. */
    private static final Duration LONGEST = Duration.ofDays(36_500);

    private Values() {}

    static long wholeNumber(String text) {
        try {
            return Long.parseLong(text);
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException("expected a whole number of at most 18 digits", e);
        }
    }

    static int count(String text) {
        try {
            return Integer.parseInt(text);
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException("expected a whole number of at most 9 digits", e);
        }
    }

    static double decimal(String text) {
        if (!text.matches(DECIMAL)) {
            throw new IllegalArgumentException("expected a positive number such as 5 or 0.25");
        }
        return Double.parseDouble(text);
    }

    static int imbalance(String text) {
        if (text.equalsIgnoreCase("any")) {
            return Options.ANY_IMBALANCE;
        }
        if (!text.matches("\\d{1,9}")) {
            throw new IllegalArgumentException("expected a whole number from 0, or any");
        }
        return Integer.parseInt(text);
    }

    static boolean yesOrNo(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "yes", "true" -> true;
            case "no", "false" -> false;
            default -> throw new IllegalArgumentException("expected yes or no");
        };
    }

    /** Empty for "none". */
    static Optional<Duration> timeLimit(String text) {
        if (text.equalsIgnoreCase("none")) {
            return Optional.empty();
        }
        Matcher parts = Pattern.compile("(" + DECIMAL + ")(ms|s|m|h|)").matcher(text.toLowerCase(Locale.ROOT));
        if (!parts.matches()) {
            throw new IllegalArgumentException("expected a time such as 30, 2.5s, 500ms, 10m or 1h, or none");
        }
        Duration unit =
                switch (parts.group(2)) {
                    case "ms" -> Duration.ofMillis(1);
                    case "m" -> Duration.ofMinutes(1);
                    case "h" -> Duration.ofHours(1);
                    default -> Duration.ofSeconds(1);
                };
        BigDecimal nanos = new BigDecimal(parts.group(1)).multiply(BigDecimal.valueOf(unit.toNanos()));
        return Optional.of(Duration.ofNanos(
                nanos.min(BigDecimal.valueOf(LONGEST.toNanos())).longValue()));
    }

    static <E extends Enum<E>> E choice(String text, E[] choices) {
        for (E choice : choices) {
            if (Text.word(choice).equalsIgnoreCase(text)) {
                return choice;
            }
        }
        StringJoiner expected = new StringJoiner(", ", "expected one of ", "");
        for (E choice : choices) {
            expected.add(Text.word(choice));
        }
        throw new IllegalArgumentException(expected.toString());
    }
}
