package org.portfolioeils.bench.report;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** A CSV file with a header, whose first column names a graph: a published table, goals, or earlier results. */
public record Sheet(List<String> columns, List<CSVRecord> rows) {
    /** The sheet that says nothing. */
    public static final Sheet EMPTY = new Sheet(List.of(), List.of());

    /** Reads a file. */
    public static Sheet read(Path file) throws IOException {
        CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
        try (Reader text = Files.newBufferedReader(file);
                CSVParser parser = format.parse(text)) {
            return new Sheet(parser.getHeaderNames(), parser.getRecords());
        }
    }

    /** The graphs, in order. */
    public List<String> names() {
        return rows.stream().map(row -> row.get(0)).distinct().toList();
    }

    /** A graph's cell; empty if the row, the column or the value is missing. */
    public Optional<String> cell(String name, String column) {
        return rows.stream()
                .filter(row -> row.get(0).equals(name) && row.isSet(column))
                .map(row -> row.get(column))
                .filter(value -> !value.isEmpty())
                .findFirst();
    }

    /** A graph's cell as a whole number. */
    public OptionalInt number(String name, String column) {
        return cell(name, column).stream().mapToInt(Integer::parseInt).findFirst();
    }

    /** The best published k: the column {@code upper}, or else {@code optimum}. */
    public OptionalInt best(String name) {
        return columns.contains("upper") ? number(name, "upper") : number(name, "optimum");
    }

    /** Whether the best published k is known to be optimal. */
    public boolean closed(String name) {
        return best(name).isPresent()
                && (!columns.contains("upper") || number(name, "lower").equals(best(name)));
    }
}
