package org.portfolioeils.io.table.source;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import org.portfolioeils.io.table.Row;
import org.portfolioeils.io.table.Rows;
import org.portfolioeils.io.text.BadInput;
import org.portfolioeils.io.text.Limit;
import org.portfolioeils.io.text.LineReader;
import org.portfolioeils.io.text.Lines;
import org.portfolioeils.io.text.Quoting;

/** Rows as RFC 4180 has them, with any delimiter. Spaces around a cell count only inside quotes. */
final class CsvRows implements Rows {
    private final char delimiter;
    private final Comments comments;
    private final Pattern quotedWord;
    private final long linesBefore;
    private final CSVParser parser;
    private final Iterator<CSVRecord> records;
    private long recordLine;
    private long recordLength;

    CsvRows(Lines lines, char delimiter, Comments comments) throws IOException {
        this.delimiter = delimiter;
        this.comments = comments;
        quotedWord = Pattern.compile(
                "\"[^\"D]++\" *+[^\"D ][^D]*+".replace("D", "\\x{" + Integer.toHexString(delimiter) + "}"));
        linesBefore = lines.line();
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(true)
                .get();
        parser = format.parse(new LineReader(lines) {
            @Override
            protected String text(Lines cursor) throws BadInput {
                return admit(cursor.rest());
            }
        });
        records = parser.iterator();
    }

    /** Blanks a comment, and keeps an endless record from the parser. A name such as #general is no comment. */
    private String admit(String line) throws BadInput {
        recordLength += line.length() + 1;
        Limit.LINE.check(recordLength, recordLine);
        if (line.length() > Limit.COLUMNS.most()) {
            Limit.COLUMNS.check(line.chars().filter(c -> c == delimiter).count(), recordLine);
        }
        if (recordLength > line.length() + 1) {
            // The parser asks for a second line only inside quotes.
            return line;
        }
        if (Comments.isMarked(line) && (line.startsWith(" ", 1) || line.indexOf(delimiter) < 0)) {
            return comments.isComment(parts(line), recordLine) ? "" : line;
        }
        return line.indexOf('"') < 0 ? line : withWordsInQuotes(line);
    }

    private List<String> parts(String line) {
        return List.of(line.split(Pattern.quote(String.valueOf(delimiter)), -1));
    }

    /** Puts a cell that merely starts with a word in quotes, as plain TSV has them, in quotes as a whole. */
    private String withWordsInQuotes(String line) {
        if (!quotedWord.matcher(line).find()) {
            return line;
        }
        List<String> cells = new ArrayList<>();
        for (String part : parts(line)) {
            if (part.chars().filter(c -> c == '"').count() % 2 != 0) {
                return line;
            }
            cells.add(quotedWord.matcher(part).matches() ? '"' + part.replace("\"", "\"\"") + '"' : part);
        }
        return String.join(String.valueOf(delimiter), cells);
    }

    @Override
    public @Nullable Row next() throws IOException {
        try {
            while (true) {
                recordLine = linesBefore + parser.getCurrentLineNumber() + 1;
                recordLength = 0;
                if (!records.hasNext()) {
                    return null;
                }
                Row row = Row.of(recordLine, cells(records.next()));
                if (row.width() > 0) {
                    comments.noticeRow(row.span());
                    return row;
                }
            }
        } catch (UncheckedIOException e) {
            if (e.getCause() instanceof CSVException) {
                throw new BadInput(recordLine, "a quote is not closed, or text follows the closing quote", e);
            }
            throw Objects.requireNonNull(e.getCause());
        }
    }

    private static List<String> cells(CSVRecord record) {
        List<String> cells = new ArrayList<>(record.size());
        for (String cell : record.values()) {
            String trimmed = Quoting.trim(cell);
            boolean plainSpaces = cell.trim().length() == trimmed.length();
            cells.add(plainSpaces && !trimmed.isEmpty() ? cell : trimmed);
        }
        return cells;
    }
}
