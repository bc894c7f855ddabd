package org.portfolioeils.io.rules;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.portfolioeils.ConflictGraph;
import org.portfolioeils.io.InputException;
import org.portfolioeils.io.read.ForeignFormats;
import org.portfolioeils.io.table.Column;
import org.portfolioeils.io.table.MainTable;
import org.portfolioeils.io.table.Row;
import org.portfolioeils.io.table.Table;
import org.portfolioeils.io.text.BadInput;
import org.portfolioeils.io.text.Input;
import org.portfolioeils.io.text.Quoting;
import org.portfolioeils.io.text.Remarks;

/**
 * Opens the sources of the rules about one graph: a file, {@code column:TITLE} or {@code sheet:NAME}.
 *
 * @param file the graph's own, or "" if it cannot be read again
 * @param remarks gets each source's name, with what there is to say of it
 */
public record RuleBook(
        ConflictGraph graph,
        Optional<MainTable> table,
        String file,
        boolean skipsUnknown,
        Opener opener,
        BiConsumer<String, Remarks> remarks) {
    public static final String COLUMN = "column:";
    private static final String SHEET = "sheet:";

    /** Opens a file by its name. */
    @FunctionalInterface
    public interface Opener {
        InputStream open(String file) throws IOException;
    }

    /** The title, if this source is a column. */
    public static Optional<String> columnOf(String source) {
        return source.startsWith(COLUMN) && !isFile(source)
                ? Optional.of(source.substring(COLUMN.length()))
                : Optional.empty();
    }

    /** Whether the source is the name of a file. One that exists wins over any other meaning. */
    public static boolean isFile(String source) {
        return !(source.startsWith(COLUMN) || source.startsWith(SHEET) || source.equals(WeightsFile.COUNT))
                || new File(source).exists();
    }

    public <T> T read(String source, RuleReader<T> reader) throws InputException {
        if (columnOf(source).isPresent()) {
            return column(columnOf(source).get(), reader);
        }
        Optional<String> sheet = source.startsWith(SHEET) && !isFile(source)
                ? Optional.of(source.substring(SHEET.length()))
                : Optional.empty();
        String name = source.equals("-") ? "standard input" : source;
        if (sheet.isPresent() && file.isEmpty()) {
            throw BadInput.in(name, new BadInput("the graph must come from a workbook in a file"));
        }
        try (InputStream in = opener.open(sheet.isPresent() ? file : source);
                Input input = Input.open(in, name, Optional.empty())) {
            if (sheet.isPresent() && !input.isWorkbook()) {
                throw new BadInput(file + " is no workbook");
            }
            ForeignFormats.refuseJUnit(input);
            return parse(name, new RuleSource(this, input, sheet), reader);
        } catch (IOException e) {
            throw BadInput.in(name, e);
        }
    }

    /** Reads a column of the main table, which gives a table of each row's own name and its cells there. */
    public <T> T column(String title, RuleReader<T> reader) throws InputException {
        try {
            MainTable main = mainTable();
            List<Column> columns = main.ruleColumns().getOrDefault(title, List.of());
            if (columns.isEmpty()) {
                throw new BadInput("the column was not named when the table was read");
            }
            List<Row> rows =
                    new ArrayList<>(List.of(row(0, "name", columns.stream().map(Column::title))));
            for (MainTable.Entry entry : main.entries()) {
                if (!entry.vertex().isEmpty()) {
                    rows.add(row(
                            entry.row().line(),
                            entry.vertex(),
                            columns.stream().map(column -> column.cell(entry.read()))));
                }
            }
            if (rows.size() == 1 && !main.entries().isEmpty()) {
                throw new BadInput(
                        "no row of the table is about a single vertex; if each is one name, use --layout names");
            }
            return parse(COLUMN + title, new RuleSource(this, Table.of(rows, Table.Kind.TITLED, List.of())), reader);
        } catch (IOException e) {
            throw BadInput.in(COLUMN + title, e);
        }
    }

    private static Row row(long line, String name, Stream<String> cells) {
        return Row.of(line, Stream.concat(Stream.of(name), cells).toList());
    }

    MainTable mainTable() throws BadInput {
        return table.orElseThrow(() -> new BadInput("the vertices do not come from a table"));
    }

    private <T> T parse(String name, RuleSource source, RuleReader<T> reader) throws IOException {
        T rules = reader.parse(source);
        source.reportUnknown();
        remarks.accept(Quoting.printable(name), source.remarks());
        return rules;
    }
}
