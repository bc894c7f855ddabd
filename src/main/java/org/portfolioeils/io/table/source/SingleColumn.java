package org.portfolioeils.io.table.source;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.portfolioeils.io.table.Cells;
import org.portfolioeils.io.table.Titles;
import org.portfolioeils.io.table.Titles.Topic;
import org.portfolioeils.io.text.Input;
import org.portfolioeils.io.text.Quoting;

/** Tells when the spaces or commas in a text belong to names, one on each line. */
final class SingleColumn {
    /** In an edge list most second words are first words too; among people, fewer than one in this many. */
    private static final int ROWS_PER_LINK = 5;

    private SingleColumn() {}

    static boolean isEvident(Input input, List<String> head, char delimiter, Sources.Hint hint) {
        List<String> lines = head.stream()
                .map(Quoting::trim)
                .filter(line -> !line.isEmpty() && !Comments.isMarked(line) && !line.startsWith("```"))
                .toList();
        if (lines.isEmpty() || Delimiter.hinted(input).isPresent()) {
            return false;
        }
        boolean spreadsheet = input.isSavedSheet();
        if (hint == Sources.Hint.NAMES) {
            return areWholeNames(lines, delimiter, spreadsheet);
        }
        if (delimiter != Delimiter.BLANKS || hint == Sources.Hint.LISTS || !areUnlinked(lines, spreadsheet)) {
            return false;
        }
        boolean word = lines.get(0).chars().noneMatch(c -> Quoting.isSpace((char) c));
        return (hint == Sources.Hint.HEADER && (word || spreadsheet))
                || lines.stream().limit(spreadsheet ? 3 : 1).anyMatch(line -> isTitleOfNames(line, spreadsheet));
    }

    private static boolean areWholeNames(List<String> lines, char delimiter, boolean spreadsheet) {
        // "Quill, Ada" is one name in a text, and two cells in a spreadsheet.
        boolean inverted = delimiter == ','
                && !spreadsheet
                && lines.stream().noneMatch(line -> line.matches(".*,(\\S| *\\d).*"))
                && !Stream.of(lines.get(0).split(", ")).allMatch(Titles::isGeneric);
        return inverted || (delimiter == Delimiter.BLANKS && !lines.get(0).matches("(?i)id\\s.*"));
    }

    private static boolean isTitleOfNames(String line, boolean spreadsheet) {
        String title = Cells.unwrap(line, "\"", "\"");
        List<String> words = Titles.words(title);
        Topic topic = Titles.topic(title);
        boolean phrase = words.size() == 2
                && words.get(1).matches("names?|list")
                && !words.get(0).equals("id");
        return Titles.isGeneric(title)
                && topic != Topic.AVOID
                && (title.contains(" ") ? phrase : spreadsheet || topic != Topic.THING);
    }

    private static boolean areUnlinked(List<String> lines, boolean spreadsheet) {
        List<List<String>> rows = lines.stream()
                .map(line -> Cells.split(line, " \t"))
                .filter(words -> words.size() > 1)
                .toList();
        Set<String> firsts = rows.stream().map(words -> words.get(0)).collect(Collectors.toSet());
        long links = rows.stream()
                .filter(words -> firsts.contains(words.get(1)) || Cells.isDigits(words.get(0)))
                .count();
        return ROWS_PER_LINK * links <= rows.size() && (spreadsheet || 2 * firsts.size() >= rows.size());
    }
}
