package org.portfolioeils.io.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.portfolioeils.io.text.BadInput;
import org.portfolioeils.io.text.Quoting;
import org.portfolioeils.io.text.Remarks;

/**
 * The amounts of one column, as people write them: "1 200", "1,5", "$12", "35 min", "1m30s" or "0:45". The column as a
 * whole settles what a comma means, and the unit.
 */
public final class Quantities {
    /** No more digits fit a long, on either side of the point. */
    public static final int MOST_DIGITS = 18;

    /** Sums that are rounded keep this many digits, which is short of a double's noise. */
    private static final int KEPT_DIGITS = 15;

    private static final Pattern GROUPED =
            Pattern.compile("-?[1-9]\\d{0,2}(?:([ '’_])\\d{3}(?:\\1\\d{3})*+(?:[.,]\\d++)?|"
                    + "([.,])\\d{3}(?:(?:\\2\\d{3})++|(?=(?!\\2)[.,]))(?:(?!\\2)[.,]\\d++)?)");

    /** One thousand two hundred in English, and one and a fifth in German. */
    private static final Pattern THOUSANDS = Pattern.compile("-?[1-9]\\d{0,2},\\d{3}");

    private static final Pattern MEASURE =
            Pattern.compile("([$€£]?) ?(-?[\\d.,'’_ ]*\\d) ?([%$€£]|k?g|lbs?|[kmg]i?b|pts?|)");
    private static final Pattern CLOCK = Pattern.compile("\\d{1,9}(:[0-5]\\d){1,2}(\\.\\d{1,9})?");
    private static final Pattern PART =
            Pattern.compile("\\G(?:^pt)?(\\d{1,20}(?:[.,]\\d{1,20})?) ?(?:(ms|msecs?|milliseconds?)|(s|secs?|seconds?)|"
                    + "(m|mins?|minutes?)|(h|hrs?|hours?)|(d|days?)|(?<=h\\d\\d)$)(?![a-z]),? ?");
    private static final List<String> UNITS = List.of("milliseconds", "seconds", "minutes", "hours", "days");
    private static final List<Integer> MILLIS = List.of(1, 1000, 60_000, 3_600_000, 86_400_000);

    private final boolean decimalCommas;
    private final boolean groupingCommas;
    private final BitSet units = new BitSet();
    private final Set<String> measures = new HashSet<>();

    public Quantities(Collection<String> cells, Remarks remarks) {
        List<String> numbers = cells.stream()
                .map(cell -> isPlain(cell) ? cell : digitsOf(text(cell)))
                .toList();
        List<String> commas = numbers.stream()
                .filter(cell -> cell.contains(",") && !THOUSANDS.matcher(cell).matches())
                .toList();
        decimalCommas = commas.stream().anyMatch(cell -> ungrouped(cell).contains(","));
        groupingCommas = !decimalCommas && !commas.isEmpty();
        for (String cell : cells.stream().filter(cell -> !isPlain(cell)).toList()) {
            parts(text(cell)).keySet().forEach(units::set);
            units.set(1, units.get(1) || text(cell).matches("\\d+:\\d\\d:.*"));
        }
        if (!units.isEmpty()) {
            remarks.note("counted in " + UNITS.get(unit()));
        } else if (cells.stream().anyMatch(cell -> cell.contains(":"))) {
            remarks.note("1:30 counted as 90");
        }
        List<String> pointed =
                numbers.stream().filter(cell -> cell.contains(".")).toList();
        if (!pointed.isEmpty()
                && pointed.size() < numbers.size()
                && pointed.stream().allMatch(cell -> cell.matches("[1-9]\\d{0,2}\\.\\d{3}"))) {
            remarks.warn("took " + pointed.get(0) + " for a decimal; if it means thousands, leave out the point");
        }
    }

    /** Whether the cell is a number, perhaps with a unit, or a duration. */
    public static boolean isAmount(String cell) {
        if (Cells.isNumber(cell)) {
            return true;
        }
        if (cell.isEmpty() || (Character.isLetter(cell.charAt(0)) && !cell.startsWith("PT"))) {
            return false;
        }
        String text = text(cell);
        return Cells.number(ungrouped(digitsOf(text))).isPresent()
                || CLOCK.matcher(text).matches()
                || !parts(text).isEmpty();
    }

    /** Most amounts are digits with at most a point, which need no pattern. */
    private static boolean isPlain(String cell) {
        String digits = cell.indexOf('.') == cell.lastIndexOf('.') ? cell.replace(".", "") : cell;
        return !digits.isEmpty() && digits.length() <= 2 * MOST_DIGITS && Cells.isDigits(digits);
    }

    private static String text(String cell) {
        return cell.length() > 4 * MOST_DIGITS ? "" : Cells.keyword(cell).replace('−', '-');
    }

    private static String digitsOf(String text) {
        Matcher measure = MEASURE.matcher(text);
        return measure.matches() ? measure.group(2) : text;
    }

    private static String ungrouped(String digits) {
        Matcher grouped = GROUPED.matcher(digits);
        return grouped.matches() ? digits.replace(grouped.group(grouped.group(1) == null ? 2 : 1), "") : digits;
    }

    /** How much a duration has of each unit, or nothing if the text is none. Bare digits after hours are minutes. */
    private static Map<Integer, BigDecimal> parts(String text) {
        Map<Integer, BigDecimal> parts = new HashMap<>();
        Matcher part = PART.matcher(text);
        int end = 0;
        while (part.find()) {
            int unit = IntStream.range(0, UNITS.size())
                    .filter(i -> part.group(i + 2) != null)
                    .findFirst()
                    .orElse(2);
            parts.merge(unit, new BigDecimal(part.group(1).replace(',', '.')), BigDecimal::add);
            end = part.end();
        }
        return end == text.length() ? parts : Map.of();
    }

    /** The seconds in a duration with its units, such as "1h 30m". */
    public static Optional<BigDecimal> seconds(String cell) {
        return millis(parts(text(cell))).map(millis -> millis.movePointLeft(3));
    }

    private static Optional<BigDecimal> millis(Map<Integer, BigDecimal> parts) {
        return parts.entrySet().stream()
                .map(part -> part.getValue().multiply(BigDecimal.valueOf(MILLIS.get(part.getKey()))))
                .reduce(BigDecimal::add);
    }

    public boolean areDurations() {
        return !units.isEmpty();
    }

    /** The smallest unit in use, but seconds where milliseconds stand among others. */
    private int unit() {
        return units.cardinality() > 1 ? Math.max(1, units.nextSetBit(0)) : units.nextSetBit(0);
    }

    /** The amount in one of the cells, which may be negative. */
    public BigDecimal signed(String cell, Supplier<String> what, long line) throws BadInput {
        Optional<BigDecimal> value = isPlain(cell) && units.cardinality() < 2
                ? Optional.of(new BigDecimal(cell))
                : value(text(cell), what, line);
        BigDecimal amount = value.orElseThrow(() -> new BadInput(
                        line,
                        what.get() + " must be a number, but is " + (cell.isEmpty() ? "missing" : Quoting.cite(cell))))
                .stripTrailingZeros();
        if (amount.precision() - amount.scale() > MOST_DIGITS) {
            throw new BadInput(
                    line,
                    what.get() + ", " + cell + ", overflows: it has more than " + MOST_DIGITS
                            + " digits before the point");
        }
        return amount.scale() < 0 ? amount.setScale(0) : amount;
    }

    /** An amount that stands alone, where no column can settle a comma or a unit. */
    public static BigDecimal plain(String cell, Supplier<String> what, long line) throws BadInput {
        return isPlain(cell) && cell.length() <= MOST_DIGITS
                ? new BigDecimal(cell)
                : new Quantities(List.of(), new Remarks()).positive(cell, what, line);
    }

    public BigDecimal positive(String cell, Supplier<String> what, long line) throws BadInput {
        BigDecimal amount = signed(cell, what, line);
        if (amount.signum() < 0) {
            throw new BadInput(line, what.get() + " must not be negative, but is " + cell);
        }
        return amount;
    }

    private Optional<BigDecimal> value(String text, Supplier<String> what, long line) throws BadInput {
        if (CLOCK.matcher(text).matches()) {
            return Stream.of(text.split(":"))
                    .map(BigDecimal::new)
                    .reduce((high, low) -> high.multiply(BigDecimal.valueOf(60)).add(low))
                    .filter(count -> units.isEmpty() || unit() == 1 || unit() == 2);
        }
        Map<Integer, BigDecimal> parts = units.isEmpty() ? Map.of() : parts(text);
        if (!parts.isEmpty()) {
            return millis(parts)
                    .map(millis -> millis.divide(BigDecimal.valueOf(MILLIS.get(unit())), MathContext.DECIMAL128));
        }
        String digits = digitsOf(text);
        String measure = text.replace(digits, "").strip();
        boolean mixed = !measure.isEmpty() && measures.add(measure) && (measures.size() > 1 || !units.isEmpty());
        if (mixed || (units.cardinality() > 1 && Cells.mark(digits) > 0)) {
            throw new BadInput(line, what.get() + ", " + text + ", is not in the unit of the others");
        }
        if (THOUSANDS.matcher(digits).matches() && !decimalCommas && !groupingCommas) {
            throw new BadInput(
                    line,
                    what.get() + ", " + text + ", may mean " + digits.replace(",", "") + " or "
                            + digits.replace(',', '.') + "; write one of these");
        }
        return Cells.number(groupingCommas ? digits.replace(",", "") : ungrouped(digits));
    }

    /** Rounds the amounts if they have more decimals than can be summed exactly, and says so. */
    public static <K> void round(Map<K, BigDecimal> amounts, Remarks remarks) {
        BigDecimal sum = amounts.values().stream().map(BigDecimal::abs).reduce(BigDecimal.ZERO, BigDecimal::add);
        int places = Math.min(KEPT_DIGITS, KEPT_DIGITS - sum.precision() + sum.scale());
        boolean fits = sum.scale() <= MOST_DIGITS && sum.unscaledValue().bitLength() < Long.SIZE - 2;
        if (!fits && sum.scale() > 0) {
            amounts.replaceAll((key, amount) -> rounded(amount, Math.max(0, places)));
            remarks.note("rounded to " + Remarks.count(Math.max(0, places), "decimal place"));
        }
    }

    /** The amount with at most this many places. */
    public static BigDecimal rounded(BigDecimal amount, int places) {
        BigDecimal shortest = amount.setScale(places, RoundingMode.HALF_EVEN).stripTrailingZeros();
        return shortest.setScale(Math.max(0, shortest.scale()));
    }
}
