package org.portfolioeils.io.read;

import java.nio.charset.Charset;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.portfolioeils.io.TableLayout;
import org.portfolioeils.io.text.Quoting;

/**
 * What settles an ambiguous file. Immutable. Messages name each part by its option on the command line. A bad value is
 * refused with an IllegalArgumentException that is worded for users.
 */
public final class ReadOptions implements Cloneable {
    /** Detects everything. */
    public static final ReadOptions DEFAULT = new ReadOptions();

    private Optional<GraphFormat> format = Optional.empty();
    private Optional<Charset> encoding = Optional.empty();
    private Optional<Boolean> header = Optional.empty();
    private Optional<Character> delimiter = Optional.empty();
    private int skipLines;
    private Optional<String> sheet = Optional.empty();
    private Optional<TableLayout> layout = Optional.empty();
    private List<String> columns = List.of();
    private List<String> blanks = List.of();
    private List<String> conditions = List.of();
    private boolean weighsConflicts;
    private List<Reuse> reuses = List.of();
    private Map<String, String> ruleColumns = Map.of();
    private boolean keepsRows;

    private ReadOptions() {}

    private ReadOptions with(Consumer<ReadOptions> change) {
        try {
            ReadOptions copy = (ReadOptions) clone();
            change.accept(copy);
            return copy;
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }

    public ReadOptions withFormat(GraphFormat format) {
        return with(copy -> copy.format = Optional.of(format));
    }

    public ReadOptions withEncoding(Charset encoding) {
        return with(copy -> copy.encoding = Optional.of(encoding));
    }

    public ReadOptions withHeader(boolean present) {
        return with(copy -> copy.header = Optional.of(present));
    }

    /** Takes one character, or one of the words tab, space, comma, semicolon and pipe. */
    public ReadOptions withDelimiter(String delimiter) {
        String symbol =
                switch (delimiter.toLowerCase(Locale.ROOT)) {
                    case "tab", "\\t" -> "\t";
                    case "space", "whitespace" -> " ";
                    case "comma" -> ",";
                    case "semicolon" -> ";";
                    case "pipe" -> "|";
                    default -> delimiter;
                };
        if (symbol.length() != 1 || "\"\r\n".contains(symbol)) {
            throw new IllegalArgumentException(
                    Quoting.cite(delimiter) + " is no delimiter: give one character, tab or space");
        }
        return with(copy -> copy.delimiter = Optional.of(symbol.charAt(0)));
    }

    public ReadOptions withSkipLines(int skipLines) {
        if (skipLines < 0) {
            throw new IllegalArgumentException("the number of lines to skip must not be negative");
        }
        return with(copy -> copy.skipLines = skipLines);
    }

    public ReadOptions withSheet(String name) {
        return with(copy -> copy.sheet = Optional.of(name));
    }

    public ReadOptions withLayout(TableLayout layout) {
        return with(copy -> copy.layout = Optional.of(layout));
    }

    /** Takes titles or numbers with commas between them, such as "2,3". A title with a comma needs quotes. */
    public ReadOptions withColumns(String list) {
        return withColumns(Stream.of(list.split(",(?=[^\"]*+(\"[^\"]*+\"[^\"]*+)*+$)", -1))
                .map(column -> Quoting.unquote(column.strip()).orElse(column))
                .toList());
    }

    public ReadOptions withColumns(List<String> columns) {
        if (columns.isEmpty() || columns.stream().anyMatch(String::isBlank)) {
            throw new IllegalArgumentException("name the columns by title or number, such as 2,3");
        }
        return with(copy -> copy.columns = List.copyOf(columns));
    }

    /** Adds a word that stands for an empty cell. */
    public ReadOptions withBlank(String word) {
        return with(copy -> copy.blanks = plus(blanks, word.strip()));
    }

    /** Adds a condition that rows must meet: "COLUMN" or "COLUMN=VALUE". */
    public ReadOptions withCondition(String condition) {
        if (condition.isBlank() || condition.startsWith("=")) {
            throw new IllegalArgumentException("name a column, and perhaps its value, such as Relation=apart");
        }
        return with(copy -> copy.conditions = plus(conditions, condition));
    }

    /** Gives each edge its weight in the file, or else the number of rows that imply it. */
    public ReadOptions withConflictWeights(boolean kept) {
        return with(copy -> copy.weighsConflicts = kept);
    }

    /** Says that the file is also read for a rule. */
    public ReadOptions withReuse(Reuse reuse) {
        return with(copy -> copy.reuses = plus(reuses, reuse));
    }

    /** Says that this option reads a column, which then has no part in the conflicts. It keeps the rows. */
    public ReadOptions withRuleColumn(String column, String option) {
        Map<String, String> more = new LinkedHashMap<>(ruleColumns);
        more.put(column, option);
        return with(copy -> copy.ruleColumns = more);
    }

    /** Each column that a rule reads, with its option. */
    public Map<String, String> ruleColumns() {
        return ruleColumns;
    }

    /** Keeps the rows of a table in memory, for {@link LoadedGraph#table}. */
    public ReadOptions withRowsKept(boolean kept) {
        return with(copy -> copy.keepsRows = kept);
    }

    public boolean keepsRows() {
        return keepsRows || !ruleColumns.isEmpty();
    }

    private static <T> List<T> plus(List<T> list, T item) {
        return Stream.concat(list.stream(), Stream.of(item)).toList();
    }

    public Optional<GraphFormat> format() {
        return format;
    }

    public Optional<Charset> encoding() {
        return encoding;
    }

    /** Whether the first row names the columns, if the user has said so. */
    public Optional<Boolean> header() {
        return header;
    }

    /** A space stands for any run of blanks. */
    public Optional<Character> delimiter() {
        return delimiter;
    }

    /** The lines to pass over at the top of a table or list. */
    public int skipLines() {
        return skipLines;
    }

    public Optional<String> sheet() {
        return sheet;
    }

    public Optional<TableLayout> layout() {
        return layout;
    }

    /** Titles, or numbers from 1; or none. */
    public List<String> columns() {
        return columns;
    }

    public List<String> blanks() {
        return blanks;
    }

    /** Whether the file is read again as any of these. */
    public boolean isReusedAs(Reuse... any) {
        return !Collections.disjoint(reuses, List.of(any));
    }

    public List<String> conditions() {
        return conditions;
    }

    public boolean weighsConflicts() {
        return weighsConflicts;
    }

    /** Whether the user has described a table, which rules out guessing at another format. */
    public boolean describesTable() {
        return header.isPresent() || delimiter.isPresent() || !columns.isEmpty() || skipLines > 0 || needsTable();
    }

    /** Whether another format would change the problem by ignoring an option. */
    boolean needsTable() {
        return layout.isPresent()
                || sheet.isPresent()
                || !blanks.isEmpty()
                || !conditions.isEmpty()
                || !ruleColumns.isEmpty();
    }
}
