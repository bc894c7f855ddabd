package org.portfolioeils.io.read;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.portfolioeils.ConflictGraph;
import org.portfolioeils.io.InputException;
import org.portfolioeils.io.table.Cells;
import org.portfolioeils.io.table.Column;
import org.portfolioeils.io.table.Expectation;
import org.portfolioeils.io.table.MainTable;
import org.portfolioeils.io.table.Purpose;
import org.portfolioeils.io.table.Reading;
import org.portfolioeils.io.table.Row;
import org.portfolioeils.io.table.Schema;
import org.portfolioeils.io.table.source.Sources;
import org.portfolioeils.io.text.BadInput;
import org.portfolioeils.io.text.Input;
import org.portfolioeils.io.text.Limit;
import org.portfolioeils.io.text.Quoting;
import org.portfolioeils.io.text.Remarks;
import org.portfolioeils.rules.NamedGraph;

/** The table of all vertices that {@code --vertices} gives: names, or ids with their labels. */
public final class VertexTable {
    /** The name of each vertex by its id, in the order of the file. */
    private final Map<String, String> names = new LinkedHashMap<>();

    private final Remarks remarks = new Remarks();

    private final String source;

    private VertexTable(String source) {
        this.source = source;
    }

    /** Reads the stream to its end and leaves it open. */
    public static VertexTable read(InputStream in, String sourceName) throws InputException {
        VertexTable table = new VertexTable(sourceName);
        try (Input input = Input.open(in, sourceName, Optional.empty())) {
            table.add(new Schema(
                    Sources.expecting(Sources.Hint.NAMES).open(input),
                    Expectation.of(Expectation.Form.LISTS, cell -> false),
                    input.remarks()));
            input.remarks().warnings().forEach(table::warn);
        } catch (IOException e) {
            throw BadInput.in(sourceName, e);
        }
        return table;
    }

    private void warn(String warning) {
        remarks.warn("in the --vertices table, " + warning);
    }

    private void add(Schema schema) throws IOException {
        Column first = schema.first(column -> !column.isEmpty()).orElse(schema.column(0));
        Column labels = schema.fullName()
                .or(() -> titled(schema, "label"))
                .or(() -> titled(schema, "name"))
                .orElse(first);
        Column ids = titled(schema, "id").orElse(labels.covers(first) ? labels : first);
        new Reading<>(schema, ids).with(Purpose.NAME, List.of(ids, labels)).report("");
        for (Row row = schema.next(); row != null; row = schema.next()) {
            String key = ids.cell(row);
            String name = labels.cell(row).isEmpty() ? key : labels.cell(row);
            if (key.isEmpty()) {
                throw new BadInput(row.line(), "the row " + row.cite() + " has no id");
            }
            Limit.NAME.check(name.length(), row.line());
            Limit.VERTICES.check(names.size() + 1L, row.line());
            String earlier = names.putIfAbsent(key, name);
            if (earlier != null && !earlier.equals(name)) {
                throw new BadInput(row.line(), "the id " + Quoting.cite(key) + " has two labels");
            }
        }
        if (new HashSet<>(names.values()).size() < names.size()) {
            names.replaceAll((key, name) -> key);
            warn("labels repeat, so the vertices go by id");
        }
    }

    private static Optional<Column> titled(Schema schema, String title) {
        return schema.first(column -> Cells.keyword(column.title()).equals(title));
    }

    /** The graph with these vertices added at its end, and each id replaced by its label. Indexes stay as they are. */
    public LoadedGraph complete(LoadedGraph loaded) throws InputException {
        ConflictGraph graph = loaded.graph();
        Set<String> labels = new HashSet<>(names.values());
        List<String> strangers = new ArrayList<>();
        Set<String> all = new LinkedHashSet<>();
        // The graph may name its vertices by label already, even if some labels are spelled like ids.
        boolean labeled =
                NamedGraph.names(graph).stream().anyMatch(name -> labels.contains(name) && !names.containsKey(name));
        for (int v = 0; v < graph.vertexCount(); v++) {
            String id = graph.name(v);
            String name = labeled && labels.contains(id) ? id : names.getOrDefault(id, id);
            if (!all.add(name)) {
                throw BadInput.in(
                        source, new BadInput("the graph has " + Quoting.cite(name) + " both by id and by label"));
            }
            if (!labels.contains(name)) {
                strangers.add(name);
            }
        }
        all.addAll(names.values());
        ConflictGraph whole = graph.withNames(List.copyOf(all));
        List<String> warnings = new ArrayList<>(loaded.warnings());
        warnings.addAll(remarks.warnings());
        if (!strangers.isEmpty()) {
            warnings.add("the --vertices table lacks " + Remarks.count(strangers.size(), "name")
                    + " that the graph has, such as " + Quoting.cite(strangers.get(0)));
        }
        List<String> notes = new ArrayList<>(loaded.notes());
        notes.add(Remarks.count(whole.vertexCount() - graph.vertexCount(), "vertex") + " added by --vertices");
        UnaryOperator<String> renamed = name -> graph.indexOf(name).isEmpty()
                ? name
                : whole.name(graph.indexOf(name).getAsInt());
        Optional<MainTable> table = loaded.table().map(main -> main.renamed(renamed));
        return new LoadedGraph(whole, loaded.format(), notes, warnings, table);
    }
}
