package org.portfolioeils.io.coloring;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.portfolioeils.io.rules.GroupNames;
import org.portfolioeils.io.text.BadInput;
import org.portfolioeils.io.text.Limit;
import org.portfolioeils.io.text.Quoting;
import org.portfolioeils.io.text.Remarks;

/** Collects what a coloring file says, in whichever format. */
final class Entries {
    /** The color of a group that no longer exists. No file can spell it. */
    private static final int UNKNOWN = Integer.MAX_VALUE;

    private final boolean pins;
    private final GroupNames groups;
    private final Map<String, Integer> colors = new LinkedHashMap<>();
    private OptionalInt declared = OptionalInt.empty();
    private Optional<String> fault = Optional.empty();
    private boolean fromZero;
    private String status = "";

    /** Pins are orders, so what is only a fault or a guess in a coloring is an error in them. */
    Entries(boolean pins, GroupNames groups) {
        this.groups = groups;
        this.pins = pins;
    }

    /** Whether this is a whole number, perhaps with the ".0" that a spreadsheet or a data frame adds. */
    static boolean isNumber(String text) {
        return digits(text) > 0;
    }

    private static int digits(String text) {
        int digits = (int) text.chars().takeWhile(c -> c >= '0' && c <= '9').count();
        return digits == text.length() || text.substring(digits).matches("[.,]00?") ? digits : 0;
    }

    static int number(String text, String what, long line) throws BadInput {
        if (!isNumber(text)) {
            throw new BadInput(line, "expected " + what + " as a whole number, but found " + Quoting.cite(text));
        }
        try {
            return Math.toIntExact(Integer.parseInt(text, 0, digits(text), 10) + 1L) - 1;
        } catch (NumberFormatException | ArithmeticException e) {
            throw new BadInput(line, Quoting.cite(text) + " is too large for " + what, e);
        }
    }

    void claim(String word) {
        status = word;
    }

    void declare(String count, long line) throws BadInput {
        if (declared.isPresent()) {
            throw new BadInput(line, "the number of colors is stated twice: the file holds several colorings");
        }
        declared = OptionalInt.of(number(count, "the number of colors", line));
    }

    /** Only a color that is known by its number may be 0. */
    int color(String text, long line) throws BadInput {
        if (!namesGroups() && !isNumber(text) && text.chars().anyMatch(Character::isLetter)) {
            throw new BadInput(
                    line,
                    "expected a color as a whole number, but found " + Quoting.cite(text)
                            + "; names of groups need --groups");
        }
        if (namesGroups() && !pins && groups.find(text).isEmpty()) {
            fault = fault.or(() -> Optional.of(groups.complaint(text) + " (line " + line + ")"));
            return UNKNOWN;
        }
        return namesGroups() ? groups.color(text, line) : number(text, "a color", line);
    }

    boolean namesGroups() {
        return !groups.isEmpty();
    }

    boolean isGroup(String text) {
        return groups.isName(text);
    }

    boolean isColor(String text) {
        return isNumber(text) || isGroup(text);
    }

    /** Where the color begins in trimmed text: at the longest name of a group that ends it, or at its last word. */
    int colorStart(String text) {
        int from = Math.max(1, text.length() - groups.longestSpelling());
        for (int i = from; i < text.length(); i++) {
            boolean afterGap = " \t:=".indexOf(text.charAt(i - 1)) >= 0 && !Quoting.isSpace(text.charAt(i));
            if (afterGap && isGroup(Spelling.read(text.substring(i)))) {
                return i;
            }
        }
        return Spelling.lastToken(text);
    }

    /** The same, but a last word that names a group wins: the solver quotes longer names. */
    int writtenColorStart(String text) {
        int last = Spelling.lastToken(text);
        return isGroup(Spelling.read(text.substring(last))) ? last : colorStart(text);
    }

    void add(String name, String color, long line) throws BadInput {
        add(name, color(color, line), line);
    }

    void add(String name, int color, long line) throws BadInput {
        if (color == UNKNOWN) {
            return;
        }
        Limit.NAME.check(name.length(), line);
        Limit.VERTICES.check(colors.size() + 1L, line);
        if (pins && color == 0) {
            throw new BadInput(line, "vertex " + Quoting.cite(name) + " is pinned to color 0, but colors count from 1");
        }
        fromZero |= color == 0;
        Integer earlier = colors.putIfAbsent(name, color);
        if (earlier == null) {
            return;
        }
        String repeat = "vertex " + Quoting.cite(name) + " is listed twice"
                + (earlier == color ? "" : ", with colors " + earlier + " and " + color);
        if (pins && earlier != color) {
            throw new BadInput(line, repeat);
        }
        if (!pins && fault.isEmpty()) {
            fault = Optional.of(repeat + " (line " + line + ")");
        }
    }

    /** Adds the color of the next vertex, in a list that names none: they are called 1, 2 and so on. */
    void addNext(String color, long line) throws BadInput {
        if (pins) {
            throw new BadInput(line, "expected a vertex and its color, but found only " + Quoting.cite(color));
        }
        add(Integer.toString(colors.size() + 1), color, line);
    }

    ColoringFile finish(Remarks remarks) {
        if (fromZero) {
            colors.replaceAll((name, color) -> color + 1);
            remarks.warn("the colors count from 0, so each was raised by 1");
        }
        return new ColoringFile(Collections.unmodifiableMap(colors), declared, fault, remarks.warnings(), status);
    }
}
