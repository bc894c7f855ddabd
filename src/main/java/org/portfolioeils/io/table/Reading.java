package org.portfolioeils.io.table;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.portfolioeils.io.table.Titles.Topic;
import org.portfolioeils.io.text.BadInput;
import org.portfolioeils.io.text.Remarks;

/**
 * One way to read a table: a role for some columns, and the signs that speak for it. All readings are scored and chosen
 * here, so two things hold for every table. A column that is left out, or read against its type, is named. A close
 * second is offered.
 */
public final class Reading<T> {
    /** For what the cells suggest. It is worth as much as being the default. */
    public static final int CONTENT = 2;

    /** For what titles state, or cells that can be nothing else. */
    public static final int TITLES = 8;

    /** For a title of the right topic. It sets a column just clear of those without one. */
    static final int HINT = 3;

    /** A rival that is at most this far behind is offered. */
    private static final int CLOSE = 2;

    /** A table is refused if a reading that needs the user's word is this far ahead. */
    private static final int FAR = 6;

    /** Enough to name all columns of a table that people have typed. */
    private static final int MOST_NAMED = 40;

    private final Schema schema;
    private final T meaning;
    private final Map<Column, Purpose> roles = new LinkedHashMap<>();
    private Predicate<Column> suspect = column -> false;
    private Predicate<Row> refutation = row -> false;
    private String offer = "";
    private int signs;
    private boolean vouched;

    public Reading(Schema schema, T meaning) {
        this.schema = schema;
        this.meaning = meaning;
    }

    public Reading<T> with(Purpose role, List<Column> columns) {
        columns.forEach(column -> roles.put(column, role));
        return this;
    }

    public Reading<T> with(Purpose role, Column column) {
        return with(role, List.of(column));
    }

    public Reading<T> with(Purpose role, Optional<Column> column) {
        return with(role, column.stream().toList());
    }

    /** Adds these points if the sign shows. */
    public Reading<T> sign(int points, boolean shows) {
        signs += shows ? points : 0;
        return this;
    }

    /** Lets it be taken without the user's word, if titles or types leave no doubt what the rows mean. */
    public Reading<T> vouch(boolean evident) {
        vouched |= evident;
        return sign(TITLES, evident);
    }

    /** Lets it be taken where nothing speaks for another. */
    public Reading<T> byDefault() {
        vouched = true;
        return sign(CONTENT, true);
    }

    /** Says how to ask for it, as in "if each line is one name, use --layout names". */
    public Reading<T> offering(String advice) {
        offer = advice;
        return this;
    }

    /** Withdraws the offer if such a row follows the sample. */
    public Reading<T> refutedBy(Predicate<Row> row) {
        refutation = row;
        return this;
    }

    /** Says which columns may matter although they are left out. */
    public Reading<T> suspecting(Predicate<Column> test) {
        suspect = test;
        return this;
    }

    public T meaning() {
        return meaning;
    }

    public List<Column> all(Purpose... any) {
        return roles.keySet().stream()
                .filter(column -> Arrays.asList(any).contains(roles.get(column)))
                .toList();
    }

    public Optional<Column> first(Purpose role) {
        return all(role).stream().findFirst();
    }

    public List<Column> leftOut() {
        BitSet used = new BitSet();
        roles.keySet().forEach(column -> column.places().forEach(used::set));
        return schema.columns(column -> !used.get(column.index()) && !column.isEmpty());
    }

    private List<Column> misfits() {
        return roles.keySet().stream()
                .filter(column -> !roles.getOrDefault(column, Purpose.NAME).suits(column))
                .toList();
    }

    private int score() {
        return signs - (misfits().isEmpty() ? 0 : 1) - (leftOut().stream().anyMatch(suspect) ? 1 : 0);
    }

    /**
     * The best reading that may be taken, of which there must be one. Of equals the first wins.
     *
     * @param taken words a reading, as in "the rows for pairs"
     */
    public static <T> Reading<T> choose(List<Reading<T>> readings, Function<Reading<T>, String> taken) throws BadInput {
        Map<Reading<T>, Integer> scores = new LinkedHashMap<>();
        readings.stream()
                .filter(reading -> reading.signs > 0 || reading.vouched)
                .forEach(reading -> scores.put(reading, reading.score()));
        Comparator<Reading<T>> byScore = Comparator.comparing(reading -> scores.getOrDefault(reading, 0));
        Reading<T> best = scores.keySet().stream()
                .filter(reading -> reading.vouched)
                .max(byScore)
                .orElseThrow();
        int top = scores.getOrDefault(best, 0);
        List<Reading<T>> rivals = scores.keySet().stream()
                .filter(reading -> !reading.equals(best) && scores.getOrDefault(reading, 0) >= top - CLOSE)
                .sorted(byScore.reversed())
                .toList();
        if (!rivals.isEmpty() && scores.getOrDefault(rivals.get(0), 0) >= top + FAR) {
            Row row = best.schema.hasHeader()
                    ? best.schema.header()
                    : best.schema.sample().get(0);
            String offers = Stream.concat(rivals.stream(), Stream.of(best))
                    .map(reading -> reading.offer)
                    .distinct()
                    .collect(Collectors.joining("; "));
            throw new BadInput(row.line(), "cannot tell what the columns " + row.cite() + " mean; " + offers);
        }
        rivals.forEach(rival -> best.schema.doubt("took " + taken.apply(best), rival.offer, rival.refutation));
        return best;
    }

    /** The best of these columns for one role, by its type, its title and any sign that the caller sees. */
    public static Optional<Column> pick(
            Schema schema, Purpose role, List<Column> candidates, Predicate<Column> sign, String advice)
            throws BadInput {
        List<Reading<Column>> readings = candidates.stream()
                .map(column -> new Reading<>(schema, column)
                        .byDefault()
                        .sign(role.affinity(column), true)
                        .sign(TITLES, role.suits(column))
                        .sign(TITLES, sign.test(column))
                        .offering("if they are in column " + column + ", " + advice))
                .toList();
        return readings.isEmpty()
                ? Optional.empty()
                : Optional.of(choose(readings, best -> "the " + role.phrase + " from column " + best.meaning).meaning);
    }

    /**
     * Names the columns that are left out or read against their type.
     *
     * @param advice how to choose columns, or "" if the user has done so, and needs no warning
     */
    public Reading<T> report(String advice) {
        Remarks remarks = schema.remarks();
        List<Column> leftOut = leftOut();
        if (!leftOut.isEmpty()) {
            remarks.note(names(leftOut) + " ignored");
        }
        for (Column column : advice.isEmpty()
                ? List.<Column>of()
                : leftOut.stream().filter(suspect).toList()) {
            remarks.warn("ignored the column " + column + "; "
                    + (column.is(Topic.LIKE)
                            ? "if it holds wishes, give it to --prefer or --friends as column:TITLE"
                            : advice));
        }
        Map<String, List<Column>> misfits = misfits().stream()
                .collect(Collectors.groupingBy(
                        column -> ", with " + column.type().phrase + ", for "
                                + roles.getOrDefault(column, Purpose.NAME).phrase,
                        LinkedHashMap::new,
                        Collectors.toList()));
        misfits.forEach((misfit, columns) -> {
            if (advice.isEmpty()) {
                remarks.note("took " + names(columns) + misfit);
            } else {
                remarks.warn("took the " + names(columns) + misfit + "; " + advice);
            }
        });
        return this;
    }

    private static String names(List<Column> columns) {
        String named = columns.stream().limit(MOST_NAMED).map(Column::toString).collect(Collectors.joining(", "));
        return Remarks.noun(columns.size(), "column") + " " + named + (columns.size() > MOST_NAMED ? " and more" : "");
    }
}
