package org.portfolioeils.io.table.source;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.portfolioeils.io.table.Cells;
import org.portfolioeils.io.table.Row;
import org.portfolioeils.io.table.Table;
import org.portfolioeils.io.table.Titles;
import org.portfolioeils.io.table.source.Literal.Mapping;
import org.portfolioeils.io.table.source.Literal.Scalar;
import org.portfolioeils.io.table.source.Literal.Sequence;
import org.portfolioeils.io.text.BadInput;
import org.portfolioeils.io.text.Input;
import org.portfolioeils.io.text.Limit;
import org.portfolioeils.io.text.Lines;

/** The rows in JSON or printed Python: a list of lists or of records, an object of lists, or nodes and links. */
final class LiteralRows {
    /** A bracket, perhaps after "edges =" or "EdgeView(", and then what can only start a value. */
    private static final Pattern START = Pattern.compile("(\\w++ *+= *+)?(\\w++\\((?=[\\[{]|<class))?"
            + "(<class|[\\[({]\\s*+([\\[({\"'\\]}]|//|[-\\d.]++\\s*+[,:]|[\\w.]++\\(|(?<=\\()[^\\s,()]++,))");

    /** Names in brackets, such as the coordinates in a grid, two to a line. */
    private static final Pattern BRACKETED_NAMES =
            Pattern.compile("[(\\[{][^()\\[\\]{}\\n]*+[)\\]}](,(?=\\S)|[\\t;|])");

    private static final Pattern PREAMBLE =
            Pattern.compile("(?:\\s++|(?://|#|```|>>>|In \\[\\d++]:).*+|Out\\[\\d++]:)*+");

    private LiteralRows() {}

    static boolean matches(Input input) {
        String head = PREAMBLE.matcher(input.headText()).replaceFirst("");
        return START.matcher(head).lookingAt()
                && !(BRACKETED_NAMES.matcher(head).lookingAt() && head.strip().matches("(?s).*[\t;|\n].*"));
    }

    static Table open(Lines lines, Input input) throws IOException {
        Literal root = unwrapped(LiteralParser.parse(lines));
        if (root instanceof Mapping mapping) {
            return NodeLink.matches(mapping) ? NodeLink.open(mapping, input.remarks()) : ofMapping(mapping);
        }
        return ofItems(items(root));
    }

    /** What an envelope such as {"graph": ...} or {"data": ..., "count": 3} holds. */
    private static Literal unwrapped(Literal value) {
        if (!(value instanceof Mapping mapping)
                || NodeLink.matches(mapping)
                || mapping.find("columns").isPresent()) {
            return value;
        }
        for (Literal member : mapping.members().values()) {
            if (member instanceof Mapping inner && NodeLink.matches(inner)) {
                return inner;
            }
        }
        List<Map.Entry<String, Literal>> nested = mapping.members().entrySet().stream()
                .filter(member -> !(member.getValue() instanceof Scalar))
                .limit(2)
                .toList();
        boolean envelope = nested.size() == 1
                && items(nested.get(0).getValue()).stream().noneMatch(Scalar.class::isInstance)
                && !items(nested.get(0).getValue()).isEmpty();
        return envelope ? unwrapped(nested.get(0).getValue()) : value;
    }

    /** The items of a list, the values of an object, or the scalar itself. */
    static List<Literal> items(Literal value) {
        if (value instanceof Mapping mapping) {
            return List.copyOf(mapping.members().values());
        }
        return value instanceof Sequence sequence ? sequence.items() : List.of(value);
    }

    private static Table ofItems(List<Literal> items) throws IOException {
        if (!items.isEmpty() && items.stream().allMatch(Mapping.class::isInstance)) {
            return table(records(items), Table.Kind.TITLED);
        }
        if (areNeighborsByIndex(items)) {
            return table(
                    IntStream.range(0, items.size())
                            .mapToObj(i -> keyed(Integer.toString(i), items.get(i)))
                            .toList(),
                    Table.Kind.KEYED);
        }
        List<Row> rows = new ArrayList<>();
        boolean keyed = false;
        for (Literal item : items) {
            if (item instanceof Mapping) {
                throw new BadInput(item.line(), "expected a list like the others, but found an object");
            }
            List<Literal> values = items(item);
            if (values.size() == 2 && values.get(0) instanceof Scalar key && isList(values.get(1))) {
                keyed = true;
                rows.add(keyed(key.text(), values.get(1)));
            } else {
                rows.add(Row.of(
                        item.line(), values.stream().map(LiteralRows::cell).toList()));
            }
        }
        return table(rows, keyed ? Table.Kind.KEYED : Table.Kind.GRID);
    }

    /** Programs keep a graph as a list with each vertex's neighbors, which are mutual or else leave some list empty. */
    private static boolean areNeighborsByIndex(List<Literal> items) {
        if (!items.stream().allMatch(LiteralRows::isList)
                || items.stream().allMatch(item -> items(item).size() == 2)) {
            return false;
        }
        List<Set<String>> lists = items.stream()
                .map(item -> items(item).stream().map(Literal::name).collect(Collectors.toSet()))
                .toList();
        boolean oneSided = lists.stream().anyMatch(Set::isEmpty);
        return IntStream.range(0, lists.size())
                .allMatch(v -> lists.get(v).size() == items(items.get(v)).size()
                        && lists.get(v).stream().allMatch(name -> {
                            int u = name.matches("\\d{1,9}") ? Integer.parseInt(name) : v;
                            return u != v
                                    && u < lists.size()
                                    && (oneSided || lists.get(u).contains(Integer.toString(v)));
                        }));
    }

    private static boolean isList(Literal value) {
        return value instanceof Sequence sequence && !sequence.tuple();
    }

    /** Of the attributes that NetworkX prints after an edge, only the weight counts. */
    private static String cell(Literal value) {
        return value instanceof Mapping attributes
                ? attributes.find("weight").map(Literal::name).orElse("")
                : value.name();
    }

    private static Table ofMapping(Mapping mapping) throws IOException {
        Collection<Literal> values = mapping.members().values();
        Optional<Literal> data = mapping.find("data");
        Optional<Literal> columns = mapping.find("columns");
        if (data.isPresent() && columns.isPresent()) {
            return ofItems(
                    Stream.concat(columns.stream(), items(data.get()).stream()).toList());
        }
        Row keys = Row.of(mapping.line(), List.copyOf(mapping.members().keySet()));
        if (areColumns(keys, values)) {
            return table(transposed(keys, values), Table.Kind.TITLED);
        }
        if (values.stream().anyMatch(LiteralRows::isRecord)) {
            List<Literal> records = new ArrayList<>();
            mapping.members().forEach((key, value) -> records.add(named(key, value)));
            return table(records(records), Table.Kind.TITLED);
        }
        List<Row> rows = new ArrayList<>();
        mapping.members().forEach((key, value) -> rows.add(keyed(key, value)));
        return table(rows, Table.Kind.KEYED);
    }

    /** A data frame is saved as an object of columns. */
    private static boolean areColumns(Row keys, Collection<Literal> values) {
        Stream<Literal> cells = values.stream().flatMap(value -> items(value).stream());
        return keys.width() > 1
                && values.stream().noneMatch(Scalar.class::isInstance)
                && values.stream().map(value -> items(value).size()).distinct().count() == 1
                && (Titles.directed(keys.cells()).isPresent() || keys.all(Titles::isGeneric))
                && cells.noneMatch(
                        item -> item instanceof Mapping || keys.cells().contains(item.name()));
    }

    private static List<Row> transposed(Row keys, Collection<Literal> values) {
        List<List<Literal>> columns = values.stream().map(LiteralRows::items).toList();
        Stream<Row> body = IntStream.range(0, columns.get(0).size())
                .mapToObj(i -> Row.of(
                        columns.get(0).get(i).line(),
                        columns.stream().map(column -> field(column.get(i))).toList()));
        return Stream.concat(Stream.of(keys), body).toList();
    }

    /** Whether an object has fields, rather than neighbors with their weights or attributes. */
    private static boolean isRecord(Literal value) {
        return value instanceof Mapping
                && items(value).stream().anyMatch(field -> !(field instanceof Mapping) && !Cells.isMark(field.name()));
    }

    private static Literal named(String key, Literal record) {
        Map<String, Literal> fields = new LinkedHashMap<>(Map.of("id", new Scalar(record.line(), key)));
        (record instanceof Mapping mapping ? mapping.members() : Map.of("value", record)).forEach(fields::putIfAbsent);
        return new Mapping(record.line(), fields);
    }

    private static Row keyed(String key, Literal list) {
        List<String> cells = new ArrayList<>(List.of(key));
        if (list instanceof Mapping mapping) {
            mapping.members().forEach((name, value) -> {
                if (value instanceof Mapping || Cells.mark(value.name()) != 0) {
                    cells.add(name);
                }
            });
        } else {
            items(list).forEach(item -> cells.add((key.startsWith("(") ? item : withoutWeight(item)).name()));
        }
        return Row.of(list.line(), cells);
    }

    /** Programs list a neighbor with its weight, as in ("b", 3). Two numbers may as well be a place in a grid. */
    private static Literal withoutWeight(Literal item) {
        return item instanceof Sequence pair
                        && pair.items().size() == 2
                        && !Cells.isNumber(pair.items().get(0).name())
                        && Cells.isNumber(pair.items().get(1).name())
                ? pair.items().get(0)
                : item;
    }

    /** A header with every key, and a row for each of these objects. */
    static List<Row> records(List<Literal> objects) throws BadInput {
        Map<String, Integer> columns = new LinkedHashMap<>();
        List<Row> rows = new ArrayList<>();
        long size = 0;
        for (Literal object : objects) {
            List<String> cells = new ArrayList<>();
            for (Map.Entry<String, Literal> field : fields(object).members().entrySet()) {
                int column = columns.computeIfAbsent(field.getKey(), key -> columns.size());
                Row.set(cells, column, field(field.getValue()));
            }
            // Objects with keys of their own make a table that is far larger than its text.
            size += cells.size();
            Limit.DOCUMENT.check(size, object.line());
            Limit.COLUMNS.check(cells.size(), object.line());
            rows.add(Row.of(object.line(), cells));
        }
        rows.add(0, Row.of(1, List.copyOf(columns.keySet())));
        return rows;
    }

    /** Cytoscape keeps all fields one level down, under "data"; others keep only the further ones there. */
    static Mapping fields(Literal object) throws BadInput {
        if (object instanceof Mapping mapping) {
            if (!(mapping.find("data").orElse(null) instanceof Mapping data)) {
                return mapping;
            }
            boolean own = mapping.find("id", "key", "name", "source", "from").isPresent();
            Map<String, Literal> fields = new LinkedHashMap<>(own ? mapping.members() : Map.of());
            fields.remove("data");
            data.members().forEach(fields::putIfAbsent);
            return new Mapping(mapping.line(), fields);
        }
        throw new BadInput(object.line(), "expected an object like the others");
    }

    /** A list in a field becomes a cell with an item on each line. */
    private static String field(Literal value) {
        return isList(value)
                ? items(value).stream().map(item -> item.name() + "\n").collect(Collectors.joining())
                : value.name();
    }

    private static Table table(List<Row> rows, Table.Kind kind) throws IOException {
        for (Row row : rows) {
            Limit.COLUMNS.check(row.width(), row.line());
        }
        return Table.of(rows, kind, List.of());
    }
}
