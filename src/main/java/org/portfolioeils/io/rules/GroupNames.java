package org.portfolioeils.io.rules;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.portfolioeils.Group;
import org.portfolioeils.io.table.Cells;
import org.portfolioeils.io.text.BadInput;
import org.portfolioeils.io.text.Quoting;

/** What a file may call a color: a group's name, or its number from 1 where no name could be taken for one. */
public final class GroupNames {
    /** For a problem whose colors are only numbered. */
    public static final GroupNames NONE = new GroupNames(List.of());

    private static final int MOST_DIGITS = 8;
    private static final int EXAMPLES = 4;

    private final List<String> groups;
    private final Map<String, Integer> colors = new HashMap<>();
    private final boolean takesNumbers;
    private final int longestSpelling;

    public static GroupNames of(List<Group> groups) {
        return new GroupNames(groups.stream().map(Group::name).toList());
    }

    public GroupNames(List<String> groups) {
        this.groups = groups;
        groups.forEach(group -> colors.put(group, colors.size() + 1));
        longestSpelling = groups.stream()
                .mapToInt(group -> Quoting.quote(group).length())
                .max()
                .orElse(0);
        takesNumbers = groups.stream().noneMatch(Cells::isDigits);
    }

    public boolean isEmpty() {
        return groups.isEmpty();
    }

    /** The length of the longest name, in quotes and with its escapes. */
    public int longestSpelling() {
        return longestSpelling;
    }

    public boolean isName(String text) {
        return colors.containsKey(text);
    }

    /** The color from 1. A data frame may have added ".0" to its number. */
    public OptionalInt find(String text) {
        Integer named = colors.get(text);
        if (named != null) {
            return OptionalInt.of(named);
        }
        String digits = text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
        boolean number = takesNumbers && !digits.isEmpty() && digits.length() <= MOST_DIGITS && Cells.isDigits(digits);
        int color = number ? Integer.parseInt(digits) : 0;
        return color > 0 && (isEmpty() || color <= groups.size()) ? OptionalInt.of(color) : OptionalInt.empty();
    }

    public int color(String text, long line) throws BadInput {
        return find(text).orElseThrow(() -> new BadInput(line, complaint(text)));
    }

    /** Why the text is no color. */
    public String complaint(String text) {
        if (isEmpty()) {
            return "expected a color from 1, but found " + Quoting.cite(text)
                    + (Cells.isNumber(text) ? "" : "; names of groups need --groups");
        }
        String examples = groups.stream().limit(EXAMPLES).map(Quoting::cite).collect(Collectors.joining(", "));
        return "no group is named " + Quoting.cite(text) + "; the groups are " + examples
                + (groups.size() > EXAMPLES ? " and so on" : "");
    }
}
