package org.portfolioeils.cli;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Wording for people, the same in every locale. */
final class Text {
    private Text() {}

    /** Spells out the characters with which a name could move the cursor, forge a line or reverse the text. */
    static String neutralized(String text) {
        StringBuilder safe = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (steersTerminal(c)) {
                String code = Integer.toHexString(c);
                safe.append("\\u").append("0".repeat(4 - code.length())).append(code);
            } else {
                safe.append(c);
            }
        }
        return safe.toString();
    }

    /** Breaks a sentence at spaces into lines of at most this width, except where one word is longer. */
    static List<String> wrapped(String sentence, int width) {
        List<String> lines = new ArrayList<>();
        int start = 0;
        while (sentence.length() - start > width) {
            int end = sentence.lastIndexOf(' ', start + width);
            if (end <= start) {
                end = sentence.indexOf(' ', start + width);
            }
            if (end < 0) {
                break;
            }
            lines.add(sentence.substring(start, end));
            start = end + 1;
        }
        lines.add(sentence.substring(start));
        return lines;
    }

    /** As in "1.25 s". A Formatter would add a tenth to the time of a short run. */
    static String seconds(Duration time) {
        long hundredths = time.toMillis() / 10;
        return hundredths / 100 + "." + hundredths / 10 % 10 + hundredths % 10 + " s";
    }

    static String count(long count, String one, String many) {
        return count + " " + (count == 1 ? one : many);
    }

    static String colors(int count) {
        return count(count, "color", "colors");
    }

    /** A constant as the command line spells it. */
    static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static boolean steersTerminal(char c) {
        boolean separatorOrOverride = c >= 0x2028 && c <= 0x202e;
        boolean isolate = c >= 0x2066 && c <= 0x2069;
        return Character.isISOControl(c) || separatorOrOverride || isolate;
    }
}
