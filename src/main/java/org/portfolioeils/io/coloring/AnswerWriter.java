package org.portfolioeils.io.coloring;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.portfolioeils.Answer;
import org.portfolioeils.Coloring;
import org.portfolioeils.ConflictGraph;
import org.portfolioeils.io.table.MainTable;
import org.portfolioeils.io.table.Row;
import org.portfolioeils.io.text.Quoting;
import org.portfolioeils.rules.Statement;

/**
 * Writes an answer in the shape that was asked for.
 *
 * @param table the rows to repeat, each with its group, in {@code csv} or {@code xlsx}
 * @param only the color whose members are all that is written
 */
public record AnswerWriter(ColoringFormat format, Statement rules, Optional<MainTable> table, OptionalInt only) {
    private static final String GROUP = "group";

    /** Flushes the stream, which stays open. */
    public void write(Answer answer, OutputStream out) throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        if (only.isPresent()) {
            writeMembers(answer, text);
        } else if (table.isEmpty()) {
            format.write(answer, rules, out);
        } else if (format == ColoringFormat.XLSX) {
            WorkbookColoring.write(rows(answer, table.get()), false, rules, out);
        } else {
            CsvColoring.write(rows(answer, table.get()), text);
        }
        text.flush();
    }

    private void writeMembers(Answer answer, Writer out) throws IOException {
        Coloring coloring = answer.coloring().orElse(null);
        for (int v = 0; coloring != null && v < answer.graph().vertexCount(); v++) {
            if (coloring.colorOf(v) == only.getAsInt()) {
                String name = answer.graph().name(v);
                out.append(Quoting.isPrintable(name) ? name : Quoting.quote(name))
                        .append('\n');
            }
        }
    }

    /** The header, the table's rows, and a row for each vertex that has none. */
    private static List<List<String>> rows(Answer answer, MainTable table) {
        int width = table.entries().stream()
                .mapToInt(entry -> entry.row().width())
                .reduce(table.titles().size(), Math::max);
        List<List<String>> rows = new ArrayList<>();
        List<String> titles =
                IntStream.range(0, width).mapToObj(i -> title(table, i)).toList();
        rows.add(row(titles, width, GROUP));
        Coloring coloring = answer.coloring().orElse(null);
        if (coloring == null) {
            return rows;
        }
        ConflictGraph graph = answer.graph();
        BitSet listed = new BitSet();
        int nameColumn = 0;
        for (MainTable.Entry entry : table.entries()) {
            int v = graph.indexOf(entry.vertex()).orElse(-1);
            if (v >= 0) {
                nameColumn = listed.isEmpty() ? Math.max(0, entry.row().cells().indexOf(entry.vertex())) : nameColumn;
                listed.set(v);
            }
            rows.add(row(entry.row().cells(), width, v < 0 ? "" : coloring.groupName(coloring.colorOf(v))));
        }
        for (int v = listed.nextClearBit(0); v < graph.vertexCount(); v = listed.nextClearBit(v + 1)) {
            rows.add(row(List.of(), width, coloring.groupName(coloring.colorOf(v))));
            rows.get(rows.size() - 1).set(nameColumn, graph.name(v));
        }
        return rows;
    }

    /** An answer may be the input of the next run, whose column must be the only one of its title. */
    private static String title(MainTable table, int column) {
        String title = column < table.titles().size() ? table.titles().get(column) : "column " + (column + 1);
        return title.equals(GROUP) ? "previous " + GROUP : title;
    }

    private static List<String> row(List<String> cells, int width, String group) {
        List<String> row = new ArrayList<>(cells);
        Row.set(row, width, group);
        return row;
    }
}
