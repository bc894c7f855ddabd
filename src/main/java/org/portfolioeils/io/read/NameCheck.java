package org.portfolioeils.io.read;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.portfolioeils.ConflictGraph;
import org.portfolioeils.io.table.Cells;
import org.portfolioeils.io.text.Quoting;
import org.portfolioeils.io.text.Remarks;
import org.portfolioeils.rules.NamedGraph;

/** Names are kept as written, so a slip makes a new vertex. This warns of names that look like slips. */
public final class NameCheck {
    /** Larger graphs come from programs, which do not slip. */
    private static final int MOST_TYPED_NAMES = 50_000;

    /** Words are suspect where numbers outnumber them by this factor. */
    private static final int NUMBERS_PER_WORD = 3;

    private static final Pattern INVISIBLE = Pattern.compile("[\\s\\p{Z}\\p{Cf}]+|\\.0*$");

    /** How a spreadsheet saves a long number, which may lose the digits that told two vertices apart. */
    private static final Pattern ROUNDED = Pattern.compile("\\d([.,]\\d+)?[eE]\\+\\d+");

    private static final Pattern LIST_START = Pattern.compile("(?s)[\\[{]['\"][^\\]}]*|[\\[{]'.*', .*");

    private NameCheck() {}

    public static void run(ConflictGraph graph, Remarks remarks) {
        List<String> names = graph.vertexCount() > MOST_TYPED_NAMES ? List.of() : NamedGraph.names(graph);
        List<String> words =
                names.stream().filter(name -> !Cells.isDigits(name)).toList();
        checkLooks(names, remarks);
        checkWords(words, names.size() - words.size(), remarks);
        checkFillers(names, remarks);
    }

    /** Warns of a word that seems to stand for nothing, or that is unlike all other names as "x" and "0" are. */
    public static void checkFillers(Collection<String> names, Remarks remarks) {
        List<String> words = names.stream()
                .filter(name -> !Cells.isDigits(name))
                .limit(MOST_TYPED_NAMES)
                .toList();
        long brief = words.stream().filter(word -> word.length() == 1).count();
        boolean zero = names.size() > 2 && words.size() == names.size() - 1 && names.contains("0");
        Predicate<String> filler = word -> Cells.isPlaceholder(word)
                || (word.equals("-1") && words.size() == 1)
                || (word.equalsIgnoreCase("x") && brief == 1 && words.size() > 2);
        String word = words.stream().filter(filler).findFirst().orElse(zero ? "0" : "");
        if (!word.isEmpty()) {
            remarks.warn(filler(word, ""));
        }
        words.stream()
                .filter(LIST_START.asMatchPredicate())
                .limit(1)
                .forEach(
                        start -> remarks.warn("took " + Quoting.cite(start) + " for a name, although it starts a list; "
                                + "put each list in one cell, in the row of its own name"));
    }

    /** The warning about a word that may stand for nothing, with a clause that says why. */
    public static String filler(String word, String why) {
        String cited = Quoting.cite(word);
        return "took " + cited + why + " for a name; if it stands for nothing, use --blank " + cited;
    }

    /** Warns of names that differ only in case, spacing or Unicode form. */
    public static void checkLooks(Collection<String> names, Remarks remarks) {
        // Case tells single letters apart on purpose.
        checkLooks(names, 2, remarks);
    }

    /** The same, where case is a slip in names of at least this length. */
    public static void checkLooks(Collection<String> names, int shortest, Remarks remarks) {
        Map<String, String> byLook = new HashMap<>();
        List<String> twins = new ArrayList<>();
        for (String name : names.size() > MOST_TYPED_NAMES ? List.<String>of() : names) {
            String twin = byLook.putIfAbsent(Cells.isDigits(name) ? name : look(name, shortest), name);
            if (twin != null) {
                twins.add(Quoting.cite(twin) + " and " + Quoting.cite(name));
            }
        }
        if (!twins.isEmpty()) {
            remarks.warn(twins.get(0) + " look alike but are different names"
                    + (twins.size() > 1 ? " (" + twins.size() + " such pairs)" : ""));
        }
    }

    private static void checkWords(List<String> words, int numbers, Remarks remarks) {
        Optional<String> rounded =
                words.stream().filter(ROUNDED.asMatchPredicate()).findFirst();
        if (rounded.isPresent()) {
            remarks.warn(Quoting.cite(rounded.get()) + " may be a name that a spreadsheet has rounded, merging "
                    + "vertices; if so, format the column as text and save it again");
        } else if (!words.isEmpty() && NUMBERS_PER_WORD * words.size() <= numbers) {
            remarks.warn(Quoting.cite(words.get(0)) + " is a vertex, although most others are numbers");
        } else {
            words.stream()
                    .filter(name -> Cells.isTotal(name) || !Quoting.isPrintable(name))
                    .findFirst()
                    .ifPresent(name -> remarks.warn("took " + Quoting.cite(name) + " for the name of one vertex"));
        }
    }

    /** Editors curl apostrophes and lengthen hyphens. */
    private static String look(String name, int shortest) {
        String visible = INVISIBLE
                .matcher(Normalizer.normalize(name, Normalizer.Form.NFKC))
                .replaceAll("")
                .replace('’', '\'')
                .replace('–', '-');
        return visible.length() >= shortest ? visible.toLowerCase(Locale.ROOT) : visible;
    }
}
