package org.portfolioeils.bench.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.portfolioeils.bench.graph.Answer;

/** Rows that reach a CSV file one by one, so that an interrupted benchmark loses nothing. */
public final class Table {
    private final Path file;
    private final List<String> header;
    private final List<List<String>> rows = new ArrayList<>();

    Table(Path file, List<String> header) throws IOException {
        this.file = file;
        this.header = List.copyOf(header);
        Files.writeString(file, csv(header));
    }

    /** Appends a row. A cell that is a list stands for its elements. */
    public void add(Object... cells) throws IOException {
        List<String> row = flatten(cells);
        if (row.size() != header.size()) {
            throw new IllegalStateException(row + " does not fit " + header);
        }
        rows.add(row);
        Files.writeString(file, csv(row), StandardOpenOption.APPEND);
    }

    /** The CSV file. */
    public Path file() {
        return file;
    }

    static List<String> flatten(Object... cells) {
        return Arrays.stream(cells)
                .flatMap(cell -> (cell instanceof List<?> list ? list : List.of(cell)).stream())
                .map(Table::text)
                .toList();
    }

    /** A value as the tables show it: three digits or so, and nothing for what is missing or never happened. */
    public static String text(Object value) {
        if (value instanceof Double number) {
            double size = Math.abs(number);
            String format = size >= 100 ? "%.0f" : size >= 1 || size == 0 ? "%.2f" : "%.3f";
            return Double.isFinite(number) ? String.format(Locale.ROOT, format, number) : "";
        }
        return value.equals(Answer.NO_COLORS) ? "" : value.toString();
    }

    String markdown() {
        return markdown(header) + "|---" + "|--:".repeat(header.size() - 1) + "|\n"
                + rows.stream().map(Table::markdown).collect(Collectors.joining());
    }

    private static String markdown(List<String> row) {
        return row.stream()
                .map(cell -> cell.isEmpty() ? "-" : cell.replace("|", "\\|"))
                .collect(Collectors.joining(" | ", "| ", " |\n"));
    }

    private static String csv(List<String> row) {
        return CSVFormat.DEFAULT.format(row.toArray()) + "\n";
    }
}
