package org.portfolioeils.io.rules;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.portfolioeils.io.InputException;
import org.portfolioeils.io.read.NameCheck;
import org.portfolioeils.io.table.Cells;
import org.portfolioeils.io.table.Column;
import org.portfolioeils.io.table.Purpose;
import org.portfolioeils.io.table.Quantities;
import org.portfolioeils.io.table.Reading;
import org.portfolioeils.io.table.Row;
import org.portfolioeils.io.table.Table;
import org.portfolioeils.io.table.Titles.Cue;
import org.portfolioeils.io.text.BadInput;
import org.portfolioeils.io.text.Limit;
import org.portfolioeils.io.text.Quoting;
import org.portfolioeils.io.text.Remarks;
import org.portfolioeils.rules.NamedGraph;

/** The rules that give each name a value: its weight, or its cell in a column to balance. */
public final class WeightsFile {
    /** The source that counts the rows or sets which name each vertex. */
    public static final String COUNT = "count";

    private static final String MEAN = "mean";

    /** A mean that does not end gets this many more places than the weights have. */
    private static final int MEAN_PLACES = 3;

    /** So few different numbers are kinds, such as marks from 1 to 5. */
    private static final int FEW_VALUES = 5;

    /** Where a name may end and its weight begin, as in "a.rb:1.5" and "Ada = 2". */
    private static final Pattern GAP = Pattern.compile("[\\s:=]++");

    private WeightsFile() {}

    /** Checks a default weight, which is a number or "mean". */
    public static String checkDefault(String weight) {
        if (!weight.equalsIgnoreCase(MEAN) && !weight.matches("\\d{1,18}(\\.\\d{0,40})?|\\.\\d{1,40}")) {
            throw new IllegalArgumentException("expected a number that is not negative, or mean");
        }
        return weight;
    }

    /** Each listed vertex's weight. The others get the default, or else weigh 1, with a warning. */
    public static Map<String, BigDecimal> read(RuleBook book, String source, Optional<String> unlisted)
            throws InputException {
        if (!source.equals(COUNT) || RuleBook.isFile(source)) {
            return book.read(source, opened -> complete(listed(opened), opened, unlisted));
        }
        try {
            IntUnaryOperator counts = book.mainTable().counts();
            Map<String, BigDecimal> weights = new LinkedHashMap<>();
            IntStream.range(0, book.graph().vertexCount())
                    .forEach(v -> weights.put(book.graph().name(v), BigDecimal.valueOf(counts.applyAsInt(v))));
            return weights;
        } catch (BadInput e) {
            throw BadInput.in(source, e);
        }
    }

    private static Map<String, BigDecimal> listed(RuleSource source) throws IOException {
        Table rows = RuleTable.open(source, 'n');
        if (rows.sample().stream().allMatch(row -> row.width() < 2)
                || (rows.isSpaced() && rows.sample().stream().limit(1).noneMatch(WeightsFile::isWideHeader))) {
            rows.rewrite(row -> split(row, source));
        }
        RuleTable table = new RuleTable(source, rows, source::isVertex);
        Column names = table.names();
        List<Column> others = table.besides(List.of(names)).stream()
                .filter(column -> !column.title().isEmpty() || !column.isIndex())
                .toList();
        List<Column> numeric = others.stream()
                .filter(column -> column.says(Cue.WEIGHT) || column.any(Quantities::isAmount))
                .toList();
        Column weights = Reading.pick(table.schema, Purpose.WEIGHT, numeric, column -> false, "title it \"weight\"")
                .orElse(others.isEmpty() ? table.schema.column(names.index() + 1) : others.get(0));
        table.report(table.reading(Purpose.NAME, List.of(names)).with(Purpose.WEIGHT, weights), name -> false);
        return values(table, names, weights, "the weight of ", table.amounts(weights::cell)::positive);
    }

    private static boolean isWideHeader(Row top) {
        return top.width() > 2 && top.cells().stream().noneMatch(Quantities::isAmount);
    }

    private static Map<String, BigDecimal> complete(
            Map<String, BigDecimal> weights, RuleSource source, Optional<String> unlisted) {
        List<String> missing = NamedGraph.names(source.book().graph()).stream()
                .filter(name -> !weights.containsKey(name))
                .toList();
        BigDecimal sum = weights.values().stream().reduce(BigDecimal.ZERO, BigDecimal::add);
        BigDecimal mean = weights.isEmpty()
                ? BigDecimal.ONE
                : sum.divide(BigDecimal.valueOf(weights.size()), sum.scale() + MEAN_PLACES, RoundingMode.HALF_EVEN);
        BigDecimal fallback = unlisted.map(weight ->
                        weight.equalsIgnoreCase(MEAN) ? Quantities.rounded(mean, mean.scale()) : new BigDecimal(weight))
                .orElse(BigDecimal.ONE);
        missing.forEach(name -> weights.put(name, fallback));
        Quantities.round(weights, source.remarks());
        if (!missing.isEmpty()) {
            String fact = "no weight for " + Remarks.count(missing.size(), "vertex")
                    + (missing.size() == 1 ? ", " : ", such as ") + Quoting.cite(missing.get(0)) + "; each weighs "
                    + weights.getOrDefault(missing.get(0), fallback).toPlainString();
            if (unlisted.isPresent()) {
                source.remarks().note(fact);
            } else {
                source.remarks().warn(fact + ", unless you give --default-weight");
                missing.forEach(weights::remove);
            }
        }
        return weights;
    }

    /** The name is the longest start of the line that names a vertex. Without any, the weight may stand first. */
    private static Row split(Row row, RuleSource source) {
        if (row.width() == 2
                && source.isVertex(row.cell(0))
                && Cells.isDigits(row.cell(1))
                && !source.isVertex(String.join(" ", row.cells()))) {
            return row;
        }
        String text = String.join(" ", row.cells());
        List<Row> cuts = GAP.matcher(text.length() > Limit.NAME.most() || source.isVertex(text) ? "" : text)
                .results()
                .map(gap -> Row.of(row.line(), List.of(text.substring(0, gap.start()), text.substring(gap.end()))))
                .toList();
        return cuts.stream()
                .filter(cut -> source.isVertex(cut.cell(0)))
                .reduce((earlier, later) -> later)
                .or(() -> cuts.stream()
                        .limit(1)
                        .filter(cut -> source.isVertex(cut.cell(1)) && !Cells.isNumber(cut.cell(1)))
                        .findFirst())
                .or(() -> cuts.stream()
                        .filter(cut -> Quantities.isAmount(cut.cell(1)))
                        .findFirst())
                .orElse(row.width() == 2 ? row : Row.of(row.line(), List.of(text)));
    }

    /** Each vertex's value in a column to balance. */
    public static Map<String, String> categories(RuleSource source) throws IOException {
        RuleTable table = RuleTable.of(source);
        Column column = table.schema.column(1);
        Map<String, String> values = values(table, table.names(), column, "the value of ", (cell, what, line) -> cell);
        Set<String> distinct = new HashSet<>(values.values());
        boolean numbers = column.is(Column.Type.NUMBER) && distinct.size() > FEW_VALUES;
        if (numbers && 4 * distinct.size() > 3 * values.size()) {
            throw new BadInput(
                    "nearly all its numbers differ, so there is nothing to count; --balance-mean evens out their mean");
        } else if (numbers && 4 * distinct.size() > values.size()) {
            source.remarks()
                    .warn("each of its " + distinct.size()
                            + " numbers is counted apart; --balance-mean evens out their mean");
        }
        NameCheck.checkLooks(distinct, 1, source.remarks());
        return counted(values, source);
    }

    /** Each vertex's number in a column whose mean is to be balanced. */
    public static Map<String, BigDecimal> numbers(RuleSource source) throws IOException {
        RuleTable table = RuleTable.of(source);
        Column column = table.schema.column(1);
        if (!column.isEmpty() && !column.mostly(Quantities::isAmount)) {
            throw new BadInput(
                    "it holds text such as " + Quoting.cite(column.cells().get(0))
                            + ", which has no mean; --balance evens out the count of each value");
        }
        Quantities amounts = table.amounts(column::cell);
        Map<String, BigDecimal> numbers = values(table, table.names(), column, "the value of ", amounts::signed);
        Quantities.round(numbers, source.remarks());
        return counted(numbers, source);
    }

    private static <T> Map<String, T> counted(Map<String, T> values, RuleSource source) throws BadInput {
        int empty = source.book().graph().vertexCount() - values.size();
        if (values.isEmpty()) {
            throw new BadInput("all its cells are empty");
        } else if (empty > 0) {
            source.remarks().warn("left out " + Remarks.count(empty, "empty cell"));
        }
        return values;
    }

    @FunctionalInterface
    private interface CellReader<T> {
        T read(String cell, Supplier<String> what, long line) throws BadInput;
    }

    /** In a column of the main table, an empty cell gives no value. */
    private static <T> Map<String, T> values(
            RuleTable table, Column names, Column cells, String what, CellReader<T> reader) throws BadInput {
        Map<String, T> values = new LinkedHashMap<>();
        for (Row row : table.rows) {
            String name = names.cell(row);
            if (!(table.source.isColumn() && cells.cell(row).isEmpty()) && table.source.admits(name, row.line())) {
                T value = reader.read(cells.cell(row), () -> what + Quoting.cite(name), row.line());
                T earlier = values.putIfAbsent(name, value);
                if (earlier != null && !earlier.equals(value)) {
                    throw new BadInput(
                            row.line(), what + Quoting.cite(name) + " is given twice, as " + earlier + " and " + value);
                }
            }
        }
        return values;
    }
}
