package org.portfolioeils.io.coloring;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.portfolioeils.Answer;
import org.portfolioeils.Coloring;
import org.portfolioeils.io.read.layout.GroupsParser;
import org.portfolioeils.io.text.Input;
import org.portfolioeils.io.text.Lines;
import org.portfolioeils.io.text.Quoting;
import org.portfolioeils.io.text.Remarks;
import org.portfolioeils.rules.Statement;
import org.portfolioeils.rules.Weights;

/**
 * A heading for each class, and under it a member to a line. The sizes in the headings are for people and are not
 * read back, so that members can be moved or deleted by hand.
 */
final class GroupsColoring {

    private GroupsColoring() {}

    static void write(Answer answer, Statement rules, Writer out) throws IOException {
        List<List<String>> groups = answer.coloring().map(Coloring::groups).orElse(List.of());
        String count = Remarks.count(groups.size(), "group");
        String standing = answer.coloring()
                .map(coloring -> Spelling.standing(answer, coloring))
                .map(text -> answer.objectiveName().equals("colors")
                        ? text.replaceFirst("color", "group")
                        : count + ", " + text)
                .orElse("no coloring, lower bound " + answer.objectiveBound().toPlainString());
        out.write("# " + Spelling.status(answer) + ": " + standing + "\n");
        List<BigDecimal> loads = answer.coloring()
                .filter(coloring -> rules.has(Weights.class))
                .map(Coloring::loads)
                .orElse(List.of());
        for (int c = 0; c < groups.size(); c++) {
            String load = loads.isEmpty() ? "" : ", load " + loads.get(c).toPlainString();
            String title = rules.namesGroups() ? spell(rules.groupNames().get(c)) : "Group " + (c + 1);
            out.write("\n" + title + " (" + Remarks.count(groups.get(c).size(), "member") + load + ")\n");
            for (String name : groups.get(c)) {
                out.append("  ")
                        .append(isHeading(name) ? Quoting.quote(name) : spell(name))
                        .append('\n');
            }
        }
    }

    private static String spell(String name) {
        return name.startsWith("#") ? Quoting.quote(name) : Spelling.write(name);
    }

    private static boolean isHeading(String text) {
        return GroupsParser.HEADING.matcher(text).matches();
    }

    /**
     * The name in a heading, which is not indented. One typed by hand may be just the name, with or without a colon.
     */
    private static Optional<String> groupNamedBy(String line, Entries entries) {
        if (line.isEmpty() || Quoting.isSpace(line.charAt(0)) || line.startsWith("#")) {
            return Optional.empty();
        }
        String text = Quoting.trim(line);
        return GroupsParser.nameInHeading(line)
                .filter(name -> entries.isGroup(name) || !isHeading(text))
                .or(() -> Stream.of(text, text.replaceFirst(":$", ""))
                        .filter(entries::isGroup)
                        .findFirst());
    }

    static boolean matches(Input input, Entries entries) {
        return input.headLines()
                .filter(line ->
                        !Quoting.trim(line).isEmpty() && !Quoting.trim(line).startsWith("#"))
                .limit(1)
                .anyMatch(line -> isHeading(Quoting.trim(line))
                        || groupNamedBy(line, entries)
                                .filter(name -> !Entries.isNumber(line))
                                .isPresent());
    }

    static void read(Lines lines, Entries entries) throws IOException {
        int color = -1;
        int highest = 0;
        boolean fromZero = false;
        while (lines.next()) {
            String line = lines.rest();
            String text = Quoting.trim(line);
            Optional<String> group =
                    color < 0 || entries.namesGroups() ? groupNamedBy(line, entries) : Optional.empty();
            Matcher heading = GroupsParser.HEADING.matcher(text);
            if (group.isPresent()) {
                color = entries.color(group.get(), lines.line());
            } else if (heading.matches()) {
                color = entries.color(heading.group(1), lines.line());
                highest = Math.max(highest, color);
                fromZero |= color == 0;
            } else if (!text.isEmpty() && !text.startsWith("#")) {
                if (color < 0) {
                    throw lines.fault("expected a heading such as \"Group 1\", but found " + Quoting.cite(text));
                }
                entries.add(Spelling.read(text), color, lines.line());
            }
        }
        if (!entries.namesGroups()) {
            entries.declare(Integer.toString(fromZero ? highest + 1 : highest), 0);
        }
    }
}
