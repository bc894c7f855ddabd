package org.portfolioeils.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The words with which people title the columns of an edge list. */
final class Titles {
    private static final Set<String> SOURCES = set("source src from origin start quelle von origem origen");
    private static final Set<String> TARGETS =
            set("target tgt trg dst dest destination to end ziel nach destino cible");
    private static final Set<String> FIRSTS = set("1 a one first left i u x");
    private static final Set<String> SECONDS = set("2 b two second right j v y");
    private static final Set<String> NOUNS = set("""
            node vertex id name label item person student pupil guest employee user member player team exam course
            class subject event task job entity character gene protein neighbor neighbour conflict conflicts clash
            clashes with parent child head tail endpoint col column v n""");
    private static final Set<String> COUNTERS = set("id no nr index row edge number unnamed 0");

    /** No title is longer, and so no time goes into splitting longer cells. */
    private static final int LONGEST = 80;

    /** Nor does any header have its two titles further right. */
    private static final int WIDEST = 50;

    private static final Pattern WORD = Pattern.compile("\\p{Lu}?\\p{Ll}+|\\p{Lu}+(?!\\p{Ll})|\\d+|\\p{L}+");
    private static final Pattern NUMBER = Pattern.compile("[-+]?[.,]?\\d[\\d.,]*+([eE][-+]?\\d+)?");

    private Titles() {}

    private static Set<String> set(String words) {
        return Set.of(words.split("\\s"));
    }

    static boolean isNumber(String cell) {
        return NUMBER.matcher(cell).matches();
    }

    /** The lowercase words of a cell: FromNodeId has three, and so has exam_id2. */
    static List<String> words(String cell) {
        List<String> words = new ArrayList<>();
        Matcher word = WORD.matcher(cell.length() > LONGEST ? "" : cell);
        while (word.find()) {
            words.add(word.group().toLowerCase(Locale.ROOT));
        }
        return words;
    }

    /** What names of one family, such as S12 and S345, have in common. */
    static String shape(String cell) {
        return cell.replaceAll("\\d+", "0").replaceFirst("(?<=[ _-])\\p{L}$", "A");
    }

    /** The columns with titles such as source and target, or from_city and to_city. */
    static Optional<Columns> directed(Row row) {
        return twins(row, SOURCES, TARGETS);
    }

    /** The columns with titles such as "Exam 1" and "Exam 2", or u and v. */
    static Optional<Columns> numbered(Row row) {
        return twins(row, FIRSTS, SECONDS);
    }

    private static Optional<Columns> twins(Row row, Set<String> firsts, Set<String> seconds) {
        List<List<String>> titles =
                row.cells().stream().limit(WIDEST).map(Titles::words).toList();
        for (int first = 0; first < titles.size(); first++) {
            for (int second = 0; second < titles.size(); second++) {
                if (areTwins(titles.get(first), titles.get(second), firsts, seconds)) {
                    return Optional.of(new Columns(first, second));
                }
            }
        }
        return Optional.empty();
    }

    private static boolean areTwins(List<String> one, List<String> other, Set<String> firsts, Set<String> seconds) {
        int differences = 0;
        for (int i = 0; one.size() == other.size() && i < one.size(); i++) {
            if (!one.get(i).equals(other.get(i))) {
                differences += firsts.contains(one.get(i)) && seconds.contains(other.get(i)) ? 1 : 2;
            }
        }
        return differences == 1;
    }

    /** Whether the cell names a kind of thing, as "Student", "conflicts with" and "node_b" do. */
    static boolean isGeneric(String cell) {
        List<String> words = words(cell);
        boolean telling = cell.length() > 2 && words.stream().anyMatch(NOUNS::contains);
        return telling
                && words.stream()
                        .allMatch(word -> NOUNS.contains(word) || FIRSTS.contains(word) || SECONDS.contains(word));
    }

    /** Whether this may be the title of a column that counts the rows. */
    static boolean isCounter(String cell) {
        return COUNTERS.containsAll(words(cell));
    }
}
