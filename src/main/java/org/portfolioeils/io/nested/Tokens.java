package org.portfolioeils.io.nested;

import org.portfolioeils.io.text.BadInput;
import org.portfolioeils.io.text.Limit;

/** A cursor over the tokens of DOT or GML, which skips comments and enforces the nesting limit. */
final class Tokens {
    /** What a token is. */
    enum Kind {
        WORD,
        STRING,
        /** DOT's string in angle brackets. */
        HTML,
        SYMBOL,
        END
    }

    private static final String SYMBOLS = "{}[];,=:";

    private final String source;
    private final boolean dot;
    private int position;
    private long line = 1;
    private int depth;
    private Kind kind = Kind.END;
    private String text = "";

    Tokens(String source, boolean dot) {
        this.source = source;
        this.dot = dot;
    }

    Kind kind() {
        return kind;
    }

    /** The token, a string without its quotes. */
    String text() {
        return text;
    }

    long line() {
        return line;
    }

    /** The number of brackets and braces that are open after this token. */
    int depth() {
        return depth;
    }

    /** Whether the token is this symbol or unquoted word, in any case. */
    boolean is(String word) {
        return (kind == Kind.WORD || kind == Kind.SYMBOL) && text.equalsIgnoreCase(word);
    }

    /** Moves to the next token, unless the text has ended. */
    boolean next() throws BadInput {
        skipBlanksAndComments();
        if (position == source.length()) {
            if (depth > 0) {
                throw new BadInput(line - 1, "the file ends before its brackets are closed; it may be truncated");
            }
            take(Kind.END, position, 0);
            return false;
        }
        char first = source.charAt(position);
        if (first == '"') {
            take(Kind.STRING, stringEnd(), 1);
        } else if (first == '<' && dot) {
            take(Kind.HTML, htmlEnd(), 1);
        } else if (isArrow(position)) {
            take(Kind.SYMBOL, position + 2, 0);
        } else if (SYMBOLS.indexOf(first) >= 0) {
            take(Kind.SYMBOL, position + 1, 0);
            nest(first);
        } else {
            take(Kind.WORD, wordEnd(), 0);
        }
        return true;
    }

    private void nest(char symbol) throws BadInput {
        if (symbol == '{' || symbol == '[') {
            Limit.NESTING.check(++depth, line);
        } else if ((symbol == '}' || symbol == ']') && --depth < 0) {
            throw new BadInput(line, "\"" + symbol + "\" closes nothing");
        }
    }

    private void take(Kind found, int end, int quotes) {
        kind = found;
        text = source.substring(position + quotes, end - quotes);
        moveTo(end);
    }

    private void moveTo(int end) {
        for (; position < end; position++) {
            line += source.charAt(position) == '\n' ? 1 : 0;
        }
    }

    private void skipBlanksAndComments() throws BadInput {
        while (position < source.length()) {
            if (isBlank(source.charAt(position))) {
                moveTo(position + 1);
            } else if (source.startsWith("#", position) || source.startsWith("//", position)) {
                int end = source.indexOf('\n', position);
                moveTo(end < 0 ? source.length() : end);
            } else if (source.startsWith("/*", position)) {
                int end = source.indexOf("*/", position + 2);
                if (end < 0) {
                    throw new BadInput(line, "a comment is not closed");
                }
                moveTo(end + 2);
            } else {
                return;
            }
        }
    }

    private int stringEnd() throws BadInput {
        int i = position + 1;
        while (i < source.length() && source.charAt(i) != '"') {
            i += source.charAt(i) == '\\' && (dot || !endsValue(i + 2)) ? 2 : 1;
        }
        if (i >= source.length()) {
            throw new BadInput(line, "a quote is not closed");
        }
        return i + 1;
    }

    /** GML has no escapes, yet some tools write them: only a quote at the end of its line is surely the last. */
    private boolean endsValue(int index) {
        return source.startsWith("\n", index) || source.startsWith(" ]", index);
    }

    private int htmlEnd() throws BadInput {
        int open = 0;
        for (int i = position; i < source.length(); i++) {
            open += source.charAt(i) == '<' ? 1 : 0;
            if (source.charAt(i) == '>' && --open == 0) {
                return i + 1;
            }
        }
        throw new BadInput(line, "a \"<\" is not closed");
    }

    private int wordEnd() {
        int i = position + 1;
        while (i < source.length() && !endsWord(i)) {
            i++;
        }
        return i;
    }

    private boolean endsWord(int index) {
        char c = source.charAt(index);
        boolean comment = c == '#' || source.startsWith("//", index) || source.startsWith("/*", index);
        return isBlank(c) || c == '"' || SYMBOLS.indexOf(c) >= 0 || comment || isArrow(index);
    }

    private boolean isArrow(int index) {
        return dot && (source.startsWith("--", index) || source.startsWith("->", index));
    }

    private static boolean isBlank(char c) {
        return c <= ' ' || Character.isSpaceChar(c);
    }
}
