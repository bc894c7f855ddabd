package org.portfolioeils.io.text;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What the user should know about how a file was read. All of it is safe for a terminal. */
public final class Remarks {
    /** A fault that recurs on every line must not flood the terminal. */
    private static final int MOST_WARNINGS = 50;

    private final List<String> notes = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final Set<String> begun = new HashSet<>();

    /** Records a routine fact, as a short phrase for the summary. */
    public void note(String phrase) {
        notes.add(Quoting.printable(phrase));
    }

    /** Records a guess or a loss that may make the answer differ from what the user meant. */
    public void warn(String sentence) {
        if (warnings.size() < MOST_WARNINGS) {
            warnings.add(Quoting.printable(sentence));
        }
    }

    /** The same, unless a warning has begun with these words before. */
    public void warnOnce(String start, String rest) {
        if (begun.add(start)) {
            warn(start + rest);
        }
    }

    public List<String> notes() {
        return List.copyOf(notes);
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** A number with its noun, such as "1 edge" or "2 vertices". */
    public static String count(long number, String noun) {
        return number + " " + noun(number, noun);
    }

    /** The form of a singular noun that goes with this number. */
    public static String noun(long number, String singular) {
        if (number == 1) {
            return singular;
        }
        return singular.endsWith("vertex")
                ? singular.replace("vertex", "vertices")
                : singular + (singular.endsWith("s") ? "es" : "s");
    }
}
