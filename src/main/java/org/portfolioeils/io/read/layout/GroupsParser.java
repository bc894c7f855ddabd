package org.portfolioeils.io.read.layout;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.portfolioeils.ConflictGraph;
import org.portfolioeils.io.read.GraphSink;
import org.portfolioeils.io.read.NameCheck;
import org.portfolioeils.io.read.Parser;
import org.portfolioeils.io.read.ReadOptions;
import org.portfolioeils.io.text.Input;
import org.portfolioeils.io.text.Lines;
import org.portfolioeils.io.text.Quoting;

/** The answers of earlier rounds, one after another. Those who were in a group conflict, and so get new partners. */
public final class GroupsParser implements Parser {
    /** The line above the members of a group, with its number. */
    public static final Pattern HEADING = Pattern.compile("(?i)group\\s+(\\d+)\\s*(?:\\([^()]*\\))?\\s*:?");

    /** The same for a group with a name. Members are indented, and it is not. */
    private static final Pattern NAMED = Pattern.compile("(\\S.*) \\(\\d+ members?(?:, load [\\d.]+)?\\)\\s*");

    /** The name of the group, if this line is a heading as the solver writes it. */
    public static Optional<String> nameInHeading(String line) {
        return Optional.of(NAMED.matcher(line))
                .filter(Matcher::matches)
                .map(heading -> Quoting.unquote(heading.group(1)).orElse(heading.group(1)));
    }

    @Override
    public Match match(Input input) {
        List<String> lines = input.headText()
                .lines()
                .map(Quoting::trim)
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .limit(2)
                .toList();
        if (lines.size() == 2 && NAMED.matcher(lines.get(0)).matches()) {
            return Match.CERTAIN;
        }
        if (lines.size() < 2 || !HEADING.matcher(lines.get(0)).matches()) {
            return Match.NO;
        }
        return lines.get(0).contains("member") ? Match.CERTAIN : Match.LIKELY;
    }

    @Override
    public ConflictGraph parse(Input input, ReadOptions options) throws IOException {
        GraphSink sink = new GraphSink(0, input.remarks()).weighing(options, true);
        SharedSets groups = new SharedSets(sink);
        Lines lines = input.lines();
        String group = "";
        while (lines.next()) {
            String line = lines.rest();
            String text = Quoting.trim(line);
            Optional<String> name = line.startsWith("#") ? Optional.empty() : nameInHeading(line);
            Matcher heading = HEADING.matcher(text);
            if (heading.matches()) {
                group = "group " + heading.group(1) + " on line " + lines.line();
            } else if (name.isPresent()) {
                group = name.get() + " on line " + lines.line();
            } else if (!text.isEmpty() && !text.startsWith("#") && !text.startsWith("```")) {
                if (group.isEmpty()) {
                    throw lines.fault("expected a heading such as \"Group 1\", but found " + Quoting.cite(text));
                }
                groups.add(group, Quoting.unquote(text).orElse(text), lines.line());
            }
        }
        input.remarks().note(groups.addEdges(set -> "both were in " + set, vertex -> {}));
        ConflictGraph graph = sink.build();
        NameCheck.run(graph, input.remarks());
        return graph;
    }
}
