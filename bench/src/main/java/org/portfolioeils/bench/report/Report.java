package org.portfolioeils.bench.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** The files of one benchmark, which share a prefix: a CSV file for each table, and one Markdown page. */
public final class Report {
    private final Path prefix;
    private final List<Supplier<String>> paragraphs = new ArrayList<>();

    /** Creates the prefix's folder if it is missing. */
    public Report(Path prefix) throws IOException {
        this.prefix = prefix.toAbsolutePath();
        Files.createDirectories(this.prefix.resolveSibling(""));
    }

    /** The file whose name is the prefix and this ending. */
    public Path file(String ending) {
        return Path.of(prefix + ending);
    }

    /** A table for the page. A column that is a list stands for its elements. */
    public Table table(String name, Object... columns) throws IOException {
        Table table = data(name, columns);
        paragraphs.add(table::markdown);
        return table;
    }

    /** A table that is too long for the page. */
    public Table data(String name, Object... columns) throws IOException {
        return new Table(file("-" + name + ".csv"), Table.flatten(columns));
    }

    /** Adds a paragraph: these values, written as in a table, one after the other. */
    public void note(Object... parts) {
        String text = Table.flatten(parts).stream()
                .map(part -> part.isEmpty() ? "-" : part)
                .collect(Collectors.joining("", "", "\n"));
        paragraphs.add(() -> text);
    }

    /** Writes the page as it stands, and returns it. */
    public String save() throws IOException {
        String page = paragraphs.stream().map(Supplier::get).collect(Collectors.joining("\n"));
        Files.writeString(file(".md"), page);
        return page;
    }
}
