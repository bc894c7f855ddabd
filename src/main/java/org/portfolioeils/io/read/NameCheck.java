package org.portfolioeils.io.read;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.portfolioeils.ConflictGraph;
import org.portfolioeils.io.text.Quoting;
import org.portfolioeils.io.text.Remarks;

/** Names are kept as written, so a slip makes a new vertex. This warns of names that look like slips. */
final class NameCheck {
    /** Larger graphs come from programs, which do not slip. */
    private static final int MOST_TYPED_NAMES = 50_000;

    /** Words are suspect where numbers outnumber them by this factor. */
    private static final int NUMBERS_PER_WORD = 3;

    private static final Pattern INVISIBLE = Pattern.compile("[\\s\\p{Z}\\p{Cf}]+|\\.0*$");

    /** What spreadsheets and data frames put where a name should be. */
    private static final Pattern FILLER = Pattern.compile("#[A-Z/0]+[!?]|#N/A|N/A|n/a|NaN|nan|NULL|null|Total|TOTAL");

    /** How a spreadsheet saves a long number, which may lose the digits that told two vertices apart. */
    private static final Pattern ROUNDED = Pattern.compile("\\d([.,]\\d+)?[eE]\\+\\d+");

    private NameCheck() {}

    static void run(ConflictGraph graph, Remarks remarks) {
        Map<String, String> byLook = new HashMap<>();
        List<String> words = new ArrayList<>();
        List<String> twins = new ArrayList<>();
        int n = graph.vertexCount() > MOST_TYPED_NAMES ? 0 : graph.vertexCount();
        for (int v = 0; v < n; v++) {
            String name = graph.name(v);
            boolean number = isDigits(name);
            String twin = byLook.putIfAbsent(number ? name : look(name), name);
            if (twin != null) {
                twins.add(Quoting.cite(twin) + " and " + Quoting.cite(name));
            }
            if (!number) {
                words.add(name);
            }
        }
        if (!twins.isEmpty()) {
            remarks.warn(twins.get(0) + " look alike but are different vertices"
                    + (twins.size() > 1 ? " (" + twins.size() + " such pairs)" : ""));
        }
        checkWords(words, n - words.size(), remarks);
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
                    .filter(name -> FILLER.matcher(name).matches() || !Quoting.isPrintable(name))
                    .findFirst()
                    .ifPresent(name -> remarks.warn("took " + Quoting.cite(name) + " for the name of one vertex"));
        }
    }

    static boolean isDigits(String name) {
        return name.chars().allMatch(c -> c >= '0' && c <= '9');
    }

    /** Editors curl apostrophes and lengthen hyphens. Case tells single letters apart on purpose. */
    private static String look(String name) {
        String visible = INVISIBLE
                .matcher(Normalizer.normalize(name, Normalizer.Form.NFKC))
                .replaceAll("")
                .replace('’', '\'')
                .replace('–', '-');
        return visible.length() > 1 ? visible.toLowerCase(Locale.ROOT) : visible;
    }
}
