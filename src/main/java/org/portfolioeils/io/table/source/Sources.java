package org.portfolioeils.io.table.source;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.portfolioeils.io.table.Table;
import org.portfolioeils.io.text.BadInput;
import org.portfolioeils.io.text.Input;
import org.portfolioeils.io.text.Lines;

/**
 * Opens any table, by the source that its content shows.
 *
 * @param delimiter if given, the text is delimited whatever it looks like
 */
public record Sources(Optional<Character> delimiter, int skipLines, Optional<String> sheet, Hint hint) {
    /** What is known of the rows, and helps to tell what lies between their cells. */
    public enum Hint {
        NONE,
        /** The first is a header. */
        HEADER,
        /** Each is a name and its list. */
        LISTS,
        /** Each starts with a name, which may have spaces. */
        NAMES
    }

    /** A notation shows within this many lines. */
    private static final int HEAD_LINES = 200;

    /** Whether the text starts as JSON or printed Python does. */
    public static boolean isLiteral(Input input) {
        return LiteralRows.matches(input);
    }

    /** Detects everything else. */
    public static Sources expecting(Hint hint) {
        return new Sources(Optional.empty(), 0, Optional.empty(), hint);
    }

    public Table open(Input input) throws IOException {
        if (input.isWorkbook()) {
            return WorkbookRows.open(input, sheet, skipLines);
        }
        if (sheet.isPresent()) {
            throw new BadInput("--sheet is for workbooks, and this is none");
        }
        if (delimiter.isPresent()) {
            return delimited(input, delimiter.get());
        }
        if (isLiteral(input) || input.hasExtension("json")) {
            return openLiteral(input);
        }
        List<String> head = input.headLines().skip(skipLines).limit(HEAD_LINES).toList();
        Optional<BoxedRows.Box> box = BoxedRows.find(head);
        if (box.isPresent()) {
            return BoxedRows.open(lines(input), box.get(), input.remarks());
        }
        Optional<ColonRows.Notation> notation =
                hint == Hint.NAMES ? Optional.empty() : ColonRows.find(head, hint == Hint.LISTS);
        if (notation.isPresent()) {
            input.remarks().note("a name and its list on each line");
            return Table.of(new ColonRows(lines(input), notation.get(), new Comments(input, ',')), Table.Kind.KEYED);
        }
        char between = Delimiter.detect(input, skipLines);
        return delimited(input, SingleColumn.isEvident(input, head, between, hint) ? Delimiter.NONE : between);
    }

    /** Opens the text as JSON or printed Python, whatever it looks like. */
    public Table openLiteral(Input input) throws IOException {
        return LiteralRows.open(lines(input), input);
    }

    private Table delimited(Input input, char between) throws IOException {
        input.remarks().note(Delimiter.describe(between));
        Comments comments = new Comments(input, between);
        return between == Delimiter.BLANKS
                ? Table.of(new WordRows(lines(input), comments), Table.Kind.SPACED)
                : Table.of(new CsvRows(lines(input), between, comments), Table.Kind.GRID);
    }

    private Lines lines(Input input) throws IOException {
        Lines lines = input.lines();
        int skipped = Math.max(skipLines, Delimiter.hinted(input).isPresent() ? 1 : 0);
        while (skipped > 0 && lines.next()) {
            skipped--;
        }
        return lines;
    }
}
