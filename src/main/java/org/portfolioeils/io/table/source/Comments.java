package org.portfolioeils.io.table.source;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.portfolioeils.io.text.Input;
import org.portfolioeils.io.text.Quoting;

/** Tells a comment from a row whose first name starts with # or %. */
final class Comments {
    private final Input input;
    private final char delimiter;
    private @Nullable Set<String> markedNames;
    private int span;

    Comments(Input input, char delimiter) {
        this.input = input;
        this.delimiter = delimiter;
    }

    static boolean isMarked(String text) {
        return text.startsWith("#") || text.startsWith("%");
    }

    void noticeRow(int cells) {
        span = cells;
    }

    /** A line is data if other rows have its first name. A comment that would fit among the rows gets a warning. */
    boolean isComment(List<String> cells, long line) {
        String first = Quoting.trim(cells.get(0));
        if (first.chars().noneMatch(Character::isLetterOrDigit)) {
            return true;
        }
        if (markedNames().contains(first)) {
            return false;
        }
        boolean fits = cells.size() == span && (span > 1 || !first.startsWith(" ", 1));
        boolean tagged = cells.stream().skip(1).map(Quoting::trim).anyMatch(cell -> cell.matches("[#%]\\p{L}.*|\\{}"));
        if (fits || tagged) {
            input.remarks()
                    .warnOnce(
                            "skipped line ",
                            line + " as a comment; if " + Quoting.cite(first) + " is a name, put it in quotes");
        }
        return true;
    }

    /** The names with a comment's mark that the head of the file has beyond its first column. */
    private Set<String> markedNames() {
        if (markedNames == null) {
            String between = "\\x{" + Integer.toHexString(delimiter) + "}";
            markedNames = input.headLines()
                    .filter(line -> !isMarked(line.strip()) && (line.contains("#") || line.contains("%")))
                    .flatMap(line -> Stream.of(line.split(delimiter == Delimiter.BLANKS ? "\\s+" : between, -1))
                            .limit(delimiter == Delimiter.BLANKS ? 2 : Long.MAX_VALUE))
                    .map(Quoting::trim)
                    .filter(Comments::isMarked)
                    .collect(Collectors.toSet());
        }
        return markedNames;
    }
}
