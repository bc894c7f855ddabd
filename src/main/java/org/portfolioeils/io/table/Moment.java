package org.portfolioeils.io.table;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The start or end of an interval.
 *
 * @param value the number itself, or seconds
 */
public record Moment(Scale scale, BigDecimal value) {
    /** Only moments on one scale can be compared. */
    public enum Scale {
        NUMBER("a number"),
        CLOCK("a time of day"),
        DATE("a date"),
        ZONED("a date with a time zone");

        private final String phrase;

        Scale(String phrase) {
            this.phrase = phrase;
        }

        @Override
        public String toString() {
            return phrase;
        }
    }

    public static final BigDecimal DAY = BigDecimal.valueOf(86_400);

    private static final List<String> MONTHS = List.of(
            "jan feb|fév mar|mär apr|avr|abr may|mai jun|juin jul|juil aug|aoû|ago sep oct|okt nov dec|dez|déc|dic"
                    .split(" "));
    private static final String WEEKDAY = "(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:days?)?";
    private static final List<String> WEEKDAYS = List.of("mo", "tu", "we", "th", "fr", "sa", "su");

    /** A registrar's letters, in which R is Thursday and U Sunday. */
    private static final Pattern DAY_CODE =
            Pattern.compile("\\G[ ,;/&+.\\n]*+(?:and )?(-|–|to )? ?(" + WEEKDAY + "|mo|tu|we|th|fr|sa|su|[mtwrfsu])");

    private static final Pattern TIME = Pattern.compile(
            "(\\d{1,3})(?:[:h]([0-5]\\d)(?::([0-5]\\d(?:\\.\\d{1,9})?))?|h|(?:\\.([0-5]\\d))?(?= ?[ap]))"
                    + "(?: ?([ap])(?:\\.?m)?| uhr)?");
    private static final Pattern DATE = Pattern.compile(
            "(\\d{4})[-/.](\\d\\d?)[-/.](\\d\\d?)(?:(?:,? at |,? +|t)(.+?) ?(z|utc|[-+]\\d\\d(?::?\\d\\d)?)?)?");
    private static final Pattern NUMERIC =
            Pattern.compile("(\\d\\d?)([-/.])(\\d\\d?)\\2(\\d{4}|(?<!\\.)\\d\\d)(?![\\d/-])");
    private static final Pattern WORDED =
            Pattern.compile("(?:(\\d\\d?)(?:st|nd|rd|th|\\.)?[ -](\\p{L}{3,9})\\.?|(\\p{L}{3,9})\\.? (\\d\\d?)(?:st|"
                    + "nd|rd|th)?(?![:\\d]))(?:,?[ -](\\d{4}|(?<=-)\\d\\d)(?![:\\d]))?");
    private static final Pattern RANGE =
            Pattern.compile("(.*?[\\s,])??([\\d:h.]++(?: ?[ap]\\.?m?\\.?)?|noon) ?(?:[-–—]|to) ?(\\d.*|noon|midnight)");

    /** No time is spelled longer. */
    private static final int LONGEST = 80;

    /** Whether the cell is a time, a date or a range of times, and no mere number. */
    public static boolean isTime(String cell) {
        // Most names fail the first test, which spares a short run the patterns.
        return mayBeTime(cell) && (!range(cell).isEmpty() || isTime(parse(cell, true)) || isTime(parse(cell, false)));
    }

    private static boolean isTime(Optional<Moment> moment) {
        return moment.isPresent() && moment.get().scale != Scale.NUMBER;
    }

    private static boolean mayBeTime(String cell) {
        String text = cell.toLowerCase(Locale.ROOT);
        boolean leads = !text.isEmpty() && Character.isDigit(text.charAt(0));
        return leads ? !Cells.isDigits(text) : text.contains(" ") || text.equals("noon") || text.equals("midnight");
    }

    public static boolean isClock(String cell) {
        return parse(cell, true).filter(moment -> moment.scale == Scale.CLOCK).isPresent();
    }

    /** The days, the start and the end in "MWF 9:00-9:50" or "1-2 pm", or nothing. The days may be "". */
    public static List<String> range(String cell) {
        Matcher range = RANGE.matcher(cell.length() > LONGEST ? "" : Cells.keyword(cell));
        if (!range.matches() || !isClock(range.group(3))) {
            return List.of();
        }
        String days = range.group(1) == null ? "" : range.group(1).strip().replaceFirst(",$", "");
        String start = Cells.isDigits(range.group(2)) ? range.group(2) + ":00" : range.group(2);
        return isClock(start) ? List.of(days, start, range.group(3)) : List.of();
    }

    /** Whether dates such as 3/4/2025 have the day first, if any of these cells shows it. */
    public static Optional<Boolean> dayFirst(List<String> cells) {
        return cells.stream()
                .filter(cell ->
                        parse(cell, true).isPresent() != parse(cell, false).isPresent())
                .findFirst()
                .map(cell -> parse(cell, true).isPresent());
    }

    public static Optional<Moment> parse(String cell, boolean dayFirst) {
        String text = cell.length() > LONGEST ? "" : Cells.keyword(cell);
        Optional<Moment> plain = Cells.number(text)
                .map(number -> new Moment(Scale.NUMBER, number))
                .or(() -> seconds(text).map(time -> new Moment(Scale.CLOCK, time)));
        if (plain.isPresent() || text.isEmpty()) {
            return plain;
        }
        String rest = Character.isDigit(text.charAt(0)) ? text : text.replaceFirst("^" + WEEKDAY + "\\.?,? ", "");
        Matcher date = DATE.matcher(inIsoOrder(rest, dayFirst));
        if (date.matches()) {
            return dated(date);
        }
        // A weekday and a time stand in a week of their own.
        BigDecimal weekday = BigDecimal.valueOf(WEEKDAYS.indexOf(text.substring(0, Math.min(2, text.length()))));
        return seconds(rest).map(time -> new Moment(Scale.DATE, time.add(DAY.multiply(weekday))));
    }

    /** With dots the day always comes first. A date without a year is in a leap year. */
    private static String inIsoOrder(String text, boolean dayFirst) {
        Matcher numeric = NUMERIC.matcher(text);
        if (numeric.lookingAt()) {
            boolean turned = dayFirst || numeric.group(2).equals(".");
            return numeric.replaceFirst(
                    (numeric.group(4).length() == 2 ? "20$4" : "$4") + (turned ? "-$3-$1" : "-$1-$3"));
        }
        Matcher worded = WORDED.matcher(text);
        if (!worded.lookingAt()) {
            return text;
        }
        String name = worded.group(worded.group(2) == null ? 3 : 2);
        int month = IntStream.range(0, MONTHS.size())
                .filter(i -> name.matches("(" + MONTHS.get(i) + ").*"))
                .findFirst()
                .orElse(-1);
        String year = worded.group(5) == null ? "2000" : worded.group(5).length() == 2 ? "20$5" : "$5";
        return worded.replaceFirst(year + "-" + (month + 1) + "-$1$4");
    }

    private static Optional<Moment> dated(Matcher date) {
        String zone = date.group(5);
        try {
            long day = LocalDate.of(number(date, 1), number(date, 2), number(date, 3))
                    .toEpochDay();
            int offset = zone == null || zone.matches("z|utc")
                    ? 0
                    : ZoneOffset.of(zone).getTotalSeconds();
            BigDecimal midnight = DAY.multiply(BigDecimal.valueOf(day)).subtract(BigDecimal.valueOf(offset));
            return (date.group(4) == null ? Optional.of(BigDecimal.ZERO) : seconds(date.group(4)))
                    .map(time -> new Moment(zone == null ? Scale.DATE : Scale.ZONED, midnight.add(time)));
        } catch (DateTimeException noSuchDay) {
            return Optional.empty();
        }
    }

    private static Optional<BigDecimal> seconds(String text) {
        Matcher time = TIME.matcher(text.equals("noon") ? "12:00" : text.equals("midnight") ? "0:00" : text);
        // "9:00a" is a time, but "9a" is a class.
        if (!time.matches() || (time.group(5) != null && (number(time, 1) > 12 || text.matches("\\d+ ?[ap]")))) {
            return Optional.empty();
        }
        int hour = time.group(5) == null
                ? number(time, 1)
                : number(time, 1) % 12 + (time.group(5).equals("p") ? 12 : 0);
        BigDecimal whole = BigDecimal.valueOf(60L * (60L * hour + number(time, 2) + number(time, 4)));
        return Optional.of(time.group(3) == null ? whole : whole.add(new BigDecimal(time.group(3))));
    }

    private static int number(Matcher match, int group) {
        return match.group(group) == null ? 0 : Integer.parseInt(match.group(group));
    }

    /** The weekdays from 0 in "Mon, Wed", "Mon-Fri", "MWF" or "TTh", or none if the cell has anything else. */
    public static List<Integer> weekdays(String cell) {
        String text = Cells.keyword(cell).replaceFirst("^(daily|every day)$", "mon-sun");
        List<Integer> days = new ArrayList<>();
        Matcher code = DAY_CODE.matcher(text);
        int end = 0;
        while (code.find()) {
            String word = code.group(2);
            int day = word.length() == 1 ? "mtwrfsu".indexOf(word) : WEEKDAYS.indexOf(word.substring(0, 2));
            // Between letters a dash may as well be a comma, as in M-W-F.
            boolean span =
                    code.group(1) != null && !days.isEmpty() && (word.length() > 1 || text.matches("m ?- ?[rf]"));
            while (span && (days.get(days.size() - 1) + 1) % WEEKDAYS.size() != day) {
                days.add((days.get(days.size() - 1) + 1) % WEEKDAYS.size());
            }
            days.add(day);
            end = code.end();
        }
        return end == text.length() && new HashSet<>(days).size() == days.size() ? days : List.of();
    }
}
