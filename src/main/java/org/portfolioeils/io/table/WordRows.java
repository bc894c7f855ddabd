package org.portfolioeils.io.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.portfolioeils.io.text.BadInput;
import org.portfolioeils.io.text.Limit;
import org.portfolioeils.io.text.Lines;
import org.portfolioeils.io.text.Quoting;

/** Rows whose cells lie between blanks. Quotes keep a name with spaces together, and # or % starts a comment line. */
final class WordRows implements Rows {
    /** People draw the edge between its ends. */
    private static final Set<String> ARROWS = Set.of("-", "--", "->", "-->", "<->");

    private final Lines lines;

    WordRows(Lines lines) {
        this.lines = lines;
    }

    @Override
    public @Nullable Row next() throws IOException {
        while (lines.next()) {
            if (lines.peek() != '#' && lines.peek() != '%') {
                List<String> cells = split(lines.rest());
                if (!cells.isEmpty()) {
                    return new Row(lines.line(), cells, cells.size());
                }
            }
        }
        return null;
    }

    private List<String> split(String text) throws BadInput {
        List<String> cells = new ArrayList<>(2);
        int from = 0;
        while (from < text.length()) {
            int to = wordEnd(text, from);
            String word = text.substring(from, to);
            // NetworkX writes an edge's attributes after it, in braces.
            if (word.equals("#") || (cells.size() == 2 && word.startsWith("{"))) {
                break;
            }
            String cell = word.startsWith("\"") ? unquote(word) : word;
            if (!cell.isEmpty()) {
                cells.add(cell);
                Limit.COLUMNS.check(cells.size(), lines.line());
            }
            from = to + 1;
        }
        if (cells.size() > 2 && ARROWS.contains(cells.get(1))) {
            cells.remove(1);
        }
        return cells;
    }

    private static int wordEnd(String text, int from) {
        int to = from;
        if (text.charAt(from) == '"') {
            to++;
            while (to < text.length() && text.charAt(to) != '"') {
                to += text.charAt(to) == '\\' ? 2 : 1;
            }
        }
        while (to < text.length() && !Quoting.isSpace(text.charAt(to))) {
            to++;
        }
        return Math.min(to, text.length());
    }

    private String unquote(String word) throws BadInput {
        return Quoting.unquote(word)
                .orElseThrow(() -> lines.fault("a stray quote or backslash in " + Quoting.cite(word)));
    }
}
