package org.portfolioeils.io.rules;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.portfolioeils.io.table.Cells;
import org.portfolioeils.io.table.Column;
import org.portfolioeils.io.table.Purpose;
import org.portfolioeils.io.table.Quantities;
import org.portfolioeils.io.table.Reading;
import org.portfolioeils.io.table.Row;
import org.portfolioeils.io.table.Schema;
import org.portfolioeils.io.table.Table;
import org.portfolioeils.io.table.Titles.Topic;
import org.portfolioeils.io.table.source.Sources;
import org.portfolioeils.io.text.BadInput;
import org.portfolioeils.io.text.Quoting;
import org.portfolioeils.io.text.Remarks;
import org.portfolioeils.rules.NamedGraph;

/** Pairs that would be together, or apart, with their weights: as pairs, as lists or as a matrix. */
public final class WishFile {
    private static final Pattern NESTED = Pattern.compile(":\\s*+\\{[^{}]*:\\s*+(?![01]\\s*+[,}])-?\\d");

    private WishFile() {}

    /** Each name's wishes. The rows of one pair add up, while a symmetric matrix states each pair once. */
    public static Map<String, Map<String, BigDecimal>> read(RuleSource source, boolean avoided) throws IOException {
        if (source.text()
                .filter(input -> Sources.isLiteral(input)
                        && NESTED.matcher(input.headText()).find())
                .isPresent()) {
            throw new BadInput(
                    "the weights in an object of objects are not read; list them as [[\"Ada\", \"Ben\", 3]]");
        }
        RuleTable table = RuleTable.of(source);
        boolean bare = isBareMatrix(table);

        boolean matrix = bare || table.isGrid(source::isVertex);
        Optional<Column> weight = matrix ? Optional.empty() : weightColumn(table);
        List<RuleTable.Entry> entries = bare ? bareEntries(table) : entries(table, weight, avoided);
        Map<List<String>, BigDecimal> weights = sums(table, entries, weight);
        if (weights.isEmpty() && !table.rows.isEmpty()) {
            table.remarks.warn("found no pair of names");
        }
        if (matrix) {
            foldMirror(weights, source.remarks());
        }
        Quantities.round(weights, source.remarks());
        Map<String, Map<String, BigDecimal>> wishes = new LinkedHashMap<>();
        weights.forEach((pair, amount) -> wishes.computeIfAbsent(pair.get(0), absent -> new LinkedHashMap<>())
                .put(pair.get(1), amount));
        return wishes;
    }

    /** The weight of each ordered pair. A tick, or no weight at all, counts as 1. */
    private static Map<List<String>, BigDecimal> sums(
            RuleTable table, List<RuleTable.Entry> entries, Optional<Column> weight) throws BadInput {
        Map<List<String>, BigDecimal> weights = new LinkedHashMap<>();
        Quantities amounts = weight.isPresent()
                ? table.amounts(weight.get()::cell)
                : new Quantities(
                        entries.stream()
                                .flatMap(entry -> entry.marks().stream())
                                .distinct()
                                .toList(),
                        table.remarks);
        for (RuleTable.Entry entry : entries) {
            for (int i = 0; i < entry.items().size(); i++) {
                String other = entry.items().get(i);
                String cell = entry.marks().isEmpty()
                        ? weight.map(column -> column.cell(entry.row())).orElse("")
                        : entry.marks().get(i);
                if (table.source.admits(other, entry.row().line()) && !other.equals(entry.name())) {
                    boolean tick = cell.isEmpty() || (!Cells.isNumber(cell) && Cells.mark(cell) == 1);
                    long line = entry.row().line();
                    BigDecimal amount =
                            tick ? BigDecimal.ONE : amounts.signed(cell, () -> "the weight of a wish", line);
                    weights.merge(List.of(entry.name(), other), amount, BigDecimal::add);
                }
            }
        }
        return weights;
    }

    private static List<RuleTable.Entry> entries(RuleTable table, Optional<Column> weight, boolean avoided)
            throws BadInput {
        Predicate<String> isVertex = table.source::isVertex;
        List<Column> taken =
                Stream.concat(Stream.of(table.names()), weight.stream()).toList();
        return table.entries(table.listColumns(taken, isVertex, avoided ? Topic.LIKE : Topic.AVOID), weight, isVertex);
    }

    /** Numbers after the list. Where vertices are numbered too, they are weights if they end every row of three. */
    private static Optional<Column> weightColumn(RuleTable table) throws BadInput {
        Schema schema = table.schema;
        List<Column> numbers = table.besides(List.of(table.names())).stream()
                .filter(column -> column.mostly(Quantities::isAmount) && !table.source.isColumn())
                .filter(column -> schema.hasHeader()
                        ? column.is(Topic.QUANTITY) || endsList(column, table)
                        : schema.width() == 3
                                && column.index() == 2
                                && schema.table().kind() != Table.Kind.KEYED
                                && !(column.hasGaps() && column.all(table.source::isVertex)))
                .toList();
        if (!schema.hasHeader()
                && !numbers.isEmpty()
                && numbers.get(0).all(table.source::isVertex)
                && table.names().isKey()) {
            table.remarks.warn("took the third column for weights; if it holds names, "
                    + "title the columns, as in Name,Wish 1,Wish 2");
        }
        return Reading.pick(schema, Purpose.WEIGHT, numbers, column -> false, "title it \"weight\"");
    }

    /** Whether it follows a column of names without being more of them, as "Wish 2" is after "Wish 1". */
    private static boolean endsList(Column column, RuleTable table) {
        Column before = table.schema.column(Math.max(0, column.index() - 1));
        boolean alike = column.is(Topic.LIKE)
                || (column.title().length() > 1 && table.schema.series().containsAll(List.of(before, column)));
        return !column.isAside()
                && before.index() > table.names().index()
                && table.holdsItems(before, table.source::isVertex)
                && !(alike && column.mostly(table.source::isVertex));
    }

    /** A row and a column of numbers for each vertex in the graph's order, without names at their starts. */
    private static boolean isBareMatrix(RuleTable table) {
        int n = table.source.book().graph().vertexCount();
        return table.rows.size() == n
                && n > 2
                && !table.source.isColumn()
                && (!table.schema.hasHeader() || table.schema.header().all(table.source::isVertex))
                && IntStream.range(0, n)
                        .allMatch(v -> table.rows.get(v).span() == n
                                && Cells.mark(table.rows.get(v).cell(v))
                                        == Cells.mark(table.rows.get(0).cell(0)))
                && table.rows.stream().allMatch(row -> row.all(Cells::isMark));
    }

    private static List<RuleTable.Entry> bareEntries(RuleTable table) {
        List<String> names = table.schema.hasHeader()
                ? table.schema.header().cells()
                : NamedGraph.names(table.source.book().graph());
        // Numbered vertices keep their numbers' order, in whichever order the graph met them.
        List<String> ordered = !table.schema.hasHeader() && names.stream().allMatch(Cells::isDigits)
                ? names.stream().sorted(Comparator.comparingDouble(Cells::mark)).toList()
                : names;
        table.remarks.note("a matrix whose first row is " + Quoting.cite(ordered.get(0)));
        List<RuleTable.Entry> entries = new ArrayList<>();
        for (Row row : table.rows) {
            int[] marked = IntStream.range(0, row.width())
                    .filter(u -> Cells.mark(row.cell(u)) != 0)
                    .toArray();
            List<String> others = IntStream.of(marked).mapToObj(ordered::get).toList();
            List<String> marks = IntStream.of(marked).mapToObj(row::cell).toList();
            entries.add(new RuleTable.Entry(row, ordered.get(entries.size()), others, marks));
        }
        return entries;
    }

    private static void foldMirror(Map<List<String>, BigDecimal> cells, Remarks remarks) {
        Function<List<String>, BigDecimal> mirror =
                pair -> cells.getOrDefault(List.of(pair.get(1), pair.get(0)), BigDecimal.ZERO);
        if (cells.entrySet().stream()
                .allMatch(cell -> mirror.apply(cell.getKey()).compareTo(cell.getValue()) == 0)) {
            cells.keySet().removeIf(pair -> pair.get(0).compareTo(pair.get(1)) > 0);
        } else if (cells.keySet().stream().anyMatch(pair -> mirror.apply(pair).signum() != 0)) {
            remarks.warn("the matrix is not symmetric, so the two cells of each pair add up");
        }
    }
}
