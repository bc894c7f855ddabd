package org.portfolioeils.io.nested;

import java.util.ArrayList;
import java.util.List;

/** The text for an importer, in which numbers stand for the user's words. Tokens keep their lines, for messages. */
final class Rewrite {
    private final StringBuilder text = new StringBuilder();
    private final List<String> words = new ArrayList<>();
    private long line = 1;

    void append(String token, long tokenLine) {
        for (; line < tokenLine; line++) {
            text.append('\n');
        }
        text.append(token).append(' ');
    }

    /** A new number that stands for this word. */
    String alias(String word) {
        words.add(word);
        return Integer.toString(words.size() - 1);
    }

    String word(Object alias) {
        return words.get(Integer.parseInt(alias.toString()));
    }

    String text() {
        return text.toString();
    }
}
