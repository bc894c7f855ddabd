package org.portfolioeils.io.read;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.portfolioeils.io.text.Quoting;

/**
 * What settles an ambiguous file. Messages name each part by its option on the command line. A bad value is refused
 * with an IllegalArgumentException that is worded for users.
 *
 * @param format {@code --input-format}
 * @param encoding {@code --encoding}
 * @param header {@code --header yes|no}
 * @param delimiter {@code --delimiter}; a space stands for any run of blanks
 * @param columns {@code --columns A,B}: the two columns of an edge's ends, by title or by number from 1; or none
 * @param skipLines {@code --skip-lines N}: lines to pass over at the top of a table or list
 */
public record ReadOptions(
        Optional<GraphFormat> format,
        Optional<Charset> encoding,
        Header header,
        Optional<Character> delimiter,
        List<String> columns,
        int skipLines) {

    /** Detects everything. */
    public static final ReadOptions DEFAULT =
            new ReadOptions(Optional.empty(), Optional.empty(), Header.AUTO, Optional.empty(), List.of(), 0);

    public ReadOptions {
        columns = List.copyOf(columns);
        if (!columns.isEmpty() && columns.size() != 2) {
            throw new IllegalArgumentException("name two columns, by title or number, such as 2,3");
        }
        if (skipLines < 0) {
            throw new IllegalArgumentException("the number of lines to skip must not be negative");
        }
    }

    public ReadOptions withFormat(GraphFormat format) {
        return new ReadOptions(Optional.of(format), encoding, header, delimiter, columns, skipLines);
    }

    public ReadOptions withEncoding(Charset encoding) {
        return new ReadOptions(format, Optional.of(encoding), header, delimiter, columns, skipLines);
    }

    public ReadOptions withHeader(boolean present) {
        return new ReadOptions(format, encoding, present ? Header.YES : Header.NO, delimiter, columns, skipLines);
    }

    /** Takes one character, or one of the words tab, space, comma, semicolon and pipe. */
    public ReadOptions withDelimiter(String delimiter) {
        String symbol =
                switch (delimiter.toLowerCase(Locale.ROOT)) {
                    case "tab", "\\t" -> "\t";
                    case "space", "whitespace" -> " ";
                    case "comma" -> ",";
                    case "semicolon" -> ";";
                    case "pipe" -> "|";
                    default -> delimiter;
                };
        if (symbol.length() != 1 || "\"\r\n".contains(symbol)) {
            throw new IllegalArgumentException(
                    Quoting.cite(delimiter) + " is no delimiter: give one character, tab or space");
        }
        return new ReadOptions(format, encoding, header, Optional.of(symbol.charAt(0)), columns, skipLines);
    }

    /** Takes two titles or numbers with a comma between them, such as "2,3". */
    public ReadOptions withColumns(String pair) {
        return new ReadOptions(format, encoding, header, delimiter, List.of(pair.split(",", -1)), skipLines);
    }

    public ReadOptions withSkipLines(int skipLines) {
        return new ReadOptions(format, encoding, header, delimiter, columns, skipLines);
    }

    /** Whether the user has described a table, which rules out guessing at another format. */
    boolean describesTable() {
        return header != Header.AUTO || delimiter.isPresent() || !columns.isEmpty() || skipLines > 0;
    }
}
