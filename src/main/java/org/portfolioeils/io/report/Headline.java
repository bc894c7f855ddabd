package org.portfolioeils.io.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.portfolioeils.Coloring;
import org.portfolioeils.Result;
import org.portfolioeils.Status;
import org.portfolioeils.rules.Statement;

/** The top of the page: what the run established, why, and its main figures. */
final class Headline {
    private static final int MAX_SENTENCES = 20;

    /** Room for a clique of some hundred names. */
    private static final int MAX_CHARACTERS = 5000;

    /** More would push the rest of the page out of sight, and so starts folded. */
    private static final int UNFOLDED_SENTENCES = 4;

    private static final int UNFOLDED_CHARACTERS = 300;

    private Headline() {}

    static void addTo(Markup page, Result result, Statement rules, Optional<Tally> groups, List<String> inputWarnings) {
        String status = result.status().name().toLowerCase(Locale.ROOT);
        page.add("\n<section id='verdict' class='{}'>", status);
        page.add("<h2><span class='badge'>{}</span> {}</h2>", status, headline(result, rules));
        page.add("<dl class='figures'>");
        addFigures(page, result, rules, groups);
        page.add("</dl>");
        addSentences(page, isSettled(result, rules) ? List.of() : result.reasons());
        List<String> warnings = Stream.concat(inputWarnings.stream(), result.warnings().stream())
                .toList();
        if (!warnings.isEmpty()) {
            page.add("<div class='warnings'><h3>Warnings</h3>");
            addSentences(page, warnings);
            page.add("</div>");
        }
        page.add("</section>");
    }

    /** Whether the groups that were asked for are there and nothing is minimized: a bound is then idle. */
    static boolean isSettled(Result result, Statement rules) {
        return rules.colors().isPresent()
                && result.coloring().filter(found -> found.costs().isEmpty()).isPresent();
    }

    private static void addFigures(Markup page, Result result, Statement rules, Optional<Tally> groups) {
        Map<String, String> figures = new LinkedHashMap<>();
        if (!isSettled(result, rules)) {
            figures.put(
                    Words.title(result.objectiveName()),
                    result.coloring().map(Coloring::value).map(Words::cost).orElse("none"));
            figures.put("Lower bound", Words.cost(result.objectiveBound()));
        }
        result.coloring()
                .map(Coloring::costs)
                .orElse(Map.of())
                .forEach((name, cost) -> figures.put(Words.title(name), Words.cost(cost)));
        groups.filter(g -> g.count() > 0).ifPresent(g -> {
            if (!figures.containsKey("Colors")) {
                figures.put("Groups", Words.number(g.count()));
            }
            if (g.isWeighted()) {
                figures.put("Load", g.range(true));
            }
            figures.put("Group size", g.range(false));
        });
        boolean named = groups.filter(Tally::isNamed).isPresent();
        figures.put(named ? "Names" : "Vertices", Words.number(result.graph().vertexCount()));
        figures.put(
                named ? "Pairs to keep apart" : "Edges",
                Words.number(result.graph().edgeCount()));
        figures.put("Time", Words.time(result.statistics().elapsed()));
        figures.forEach((label, value) -> page.add("<div><dt>{}</dt><dd>{}</dd></div>", label, value));
    }

    private static String headline(Result result, Statement rules) {
        Coloring coloring = result.coloring().orElse(null);
        if (coloring == null) {
            return result.status() == Status.INFEASIBLE
                    ? "It is proven that no coloring meets the requirements"
                    : "The run stopped with neither a coloring nor a proof";
        }
        int k = coloring.colorCount();
        if (k == 0) {
            return "There is nothing to color";
        }
        boolean proven = coloring.value().compareTo(result.objectiveBound()) == 0 || result.status() == Status.OPTIMAL;
        if (rules.colors().isEmpty()) {
            return Words.count(k, "color")
                    + (proven
                            ? ", proven to be the fewest"
                            : "; the fewest possible is at least " + Words.number(result.objectiveBound()));
        }
        String made = Words.count(k, "group") + (k == 1 ? " was made" : " were made");
        if (coloring.costs().isEmpty()) {
            return made;
        }
        boolean free = coloring.costs().values().stream().allMatch(cost -> cost.signum() == 0);
        String best =
                result.status() == Status.OPTIMAL ? ", proven to be the best possible" : ", the best that were found";
        return made + (free ? ", with everything met" : best);
    }

    private static void addSentences(Markup page, List<String> sentences) {
        List<String> shown = sentences.stream().limit(MAX_SENTENCES).toList();
        page.folded(shown, UNFOLDED_SENTENCES, sentences.size(), part -> addList(page, part));
    }

    private static void addList(Markup page, List<String> sentences) {
        page.add("<ul>");
        for (String sentence : sentences) {
            String start = Words.cut(sentence, UNFOLDED_CHARACTERS);
            page.add("<li>{}", start);
            if (!start.equals(sentence)) {
                page.add("<details><summary>Show more</summary>{}</details>", Words.cut(sentence, MAX_CHARACTERS));
            }
            page.add("</li>");
        }
        page.add("</ul>");
    }
}
