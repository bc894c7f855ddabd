package org.portfolioeils.io.text;

import java.util.HexFormat;
import java.util.Optional;

/** Users' text in quotes, with the escapes of JSON, so that no control character reaches a terminal. */
public final class Quoting {
    /** Enough of a word for a user to find it, while a message stays one line. */
    private static final int CITED_LENGTH = 60;

    private static final String ESCAPED = "\"\\\n\r\t\b\f/";
    private static final String ESCAPES = "\"\\nrtbf/";

    private Quoting() {}

    /** Whether the text is free of characters that a terminal would obey or that UTF-8 cannot hold. */
    public static boolean isPrintable(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (!isPrintable(text, i)) {
                return false;
            }
        }
        return true;
    }

    private static boolean isPrintable(String text, int index) {
        char c = text.charAt(index);
        if (c < 0x7F) {
            return c >= ' ';
        }
        if (Character.isHighSurrogate(c)) {
            return index + 1 < text.length() && Character.isLowSurrogate(text.charAt(index + 1));
        }
        if (Character.isLowSurrogate(c)) {
            return index > 0 && Character.isHighSurrogate(text.charAt(index - 1));
        }
        boolean breaksOrReordersLines = (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
        return c > 0x9F && c != 0xFEFF && !breaksOrReordersLines;
    }

    /** The text with its unprintable characters escaped. */
    public static String printable(String text) {
        return escape(text, false);
    }

    /** The text as a JSON string. */
    public static String quote(String text) {
        return '"' + escape(text, true) + '"';
    }

    /** The text for a message: in quotes, and cut short if it is long. */
    public static String cite(String text) {
        return '"' + printable(text.length() > CITED_LENGTH ? text.substring(0, CITED_LENGTH) + "..." : text) + '"';
    }

    private static String escape(String text, boolean inQuotes) {
        StringBuilder escaped = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (isPrintable(text, i) && !(inQuotes && (c == '"' || c == '\\'))) {
                escaped.append(c);
            } else if (ESCAPED.indexOf(c) >= 0) {
                escaped.append('\\').append(ESCAPES.charAt(ESCAPED.indexOf(c)));
            } else {
                escaped.append("\\u").append(HexFormat.of().toHexDigits(c));
            }
        }
        return escaped.toString();
    }

    /** The inverse of {@link #quote}, or nothing if the text is not one well-formed string in quotes. */
    public static Optional<String> unquote(String text) {
        int last = text.length() - 1;
        if (last < 1 || text.charAt(0) != '"' || text.charAt(last) != '"') {
            return Optional.empty();
        }
        StringBuilder plain = new StringBuilder();
        int i = 1;
        while (i < last) {
            char c = text.charAt(i++);
            if (c != '\\' && c != '"') {
                plain.append(c);
            } else if (c == '\\' && i < last && ESCAPES.indexOf(text.charAt(i)) >= 0) {
                plain.append(ESCAPED.charAt(ESCAPES.indexOf(text.charAt(i++))));
            } else if (c == '\\' && isUnicodeEscape(text, i)) {
                plain.append((char) HexFormat.fromHexDigits(text, i + 1, i + 5));
                i += 5;
            } else {
                return Optional.empty();
            }
        }
        return Optional.of(plain.toString());
    }

    private static boolean isUnicodeEscape(String text, int at) {
        return text.charAt(at) == 'u'
                && at + 5 < text.length()
                && text.substring(at + 1, at + 5).chars().allMatch(HexFormat::isHexDigit);
    }

    /** The text without the spaces around it, among them the unbreakable and invisible ones that pasting leaves. */
    public static String trim(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isSpace(text.charAt(from))) {
            from++;
        }
        while (from < to && isSpace(text.charAt(to - 1))) {
            to--;
        }
        return text.substring(from, to);
    }

    /** Whether {@link #trim} removes this character. */
    public static boolean isSpace(char c) {
        return c == ' ' || c == '\t' || (c >= 0xA0 && (Character.isSpaceChar(c) || c == 0x200B || c == 0xFEFF));
    }
}
