package org.portfolioeils.io.coloring;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.portfolioeils.Answer;
import org.portfolioeils.rules.Statement;

/** The formats of an answer. Each reads back exactly; text is UTF-8 with LF and no raw control character. */
public enum ColoringFormat {
    DIMACS,
    JSON,
    CSV,
    GROUPS,
    XLSX;

    private static final int BUFFER = 1 << 16;

    /** The format that this file name's extension names, if any. */
    public static Optional<ColoringFormat> byExtension(String fileName) {
        String name = fileName.toLowerCase(Locale.ROOT);
        return Stream.of(values()).filter(format -> name.endsWith("." + format)).findFirst();
    }

    /** The size of the largest graph whose answer the format can hold. */
    public int mostVertices() {
        return this == XLSX ? WorkbookColoring.MOST_VERTICES : Integer.MAX_VALUE;
    }

    /** Writes the answer and flushes the stream, which stays open. */
    public void write(Answer answer, Statement rules, OutputStream out) throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8), BUFFER);
        switch (this) {
            case DIMACS -> DimacsColoring.write(answer, rules, text);
            case JSON -> JsonColoring.write(answer, rules, text);
            case CSV -> CsvColoring.write(answer, rules, text);
            case XLSX -> WorkbookColoring.write(answer, rules, out);
            case GROUPS -> GroupsColoring.write(answer, rules, text);
        }
        text.flush();
    }

    /** The name, as {@code --format} takes it. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
