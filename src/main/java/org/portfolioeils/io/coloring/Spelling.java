package org.portfolioeils.io.coloring;

import java.util.Locale;
import org.portfolioeils.Answer;
import org.portfolioeils.io.text.Quoting;

/** How the formats spell what they have in common. */
final class Spelling {
    private Spelling() {}

    static String status(Answer answer) {
        return answer.status().name().toLowerCase(Locale.ROOT);
    }

    /** The name as it is, or as a JSON string if it would not survive on a line of text. */
    static String write(String name) {
        boolean plain = !name.isEmpty()
                && name.charAt(0) != '"'
                && Quoting.isPrintable(name)
                && Quoting.trim(name).length() == name.length();
        return plain ? name : Quoting.quote(name);
    }

    /** The inverse of {@link #write}, for text that may have spaces around it. */
    static String read(String text) {
        String trimmed = Quoting.trim(text);
        return Quoting.unquote(trimmed).orElse(trimmed);
    }

    /** Where the last word of trimmed text begins. */
    static int lastWord(String text) {
        return Math.max(text.lastIndexOf(' '), text.lastIndexOf('\t')) + 1;
    }
}
