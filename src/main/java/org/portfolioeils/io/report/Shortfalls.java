package org.portfolioeils.io.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.portfolioeils.Answer;
import org.portfolioeils.Coloring;
import org.portfolioeils.ConflictGraph;
import org.portfolioeils.io.coloring.Spelling;
import org.portfolioeils.model.Cost;
import org.portfolioeils.rules.Start;
import org.portfolioeils.rules.Statement;
import org.portfolioeils.rules.WeightedConflicts;
import org.portfolioeils.rules.costs.Friends;
import org.portfolioeils.rules.costs.Spacing;
import org.portfolioeils.rules.costs.Wishes;
import org.portfolioeils.rules.costs.Wishes.Wish;

/** What a coloring leaves unmet, by name and the costliest first: it is what someone has to explain or to mend. */
public final class Shortfalls {
    /** A terminal gets a few lines, and the page as much as anybody would go through. */
    private static final int CASES_IN_SUMMARY = 10;

    private static final int CASES_ON_PAGE = 500;
    private static final int GROUPS_IN_SUMMARY = 40;

    /** More than these start folded on a screen, to keep the sections below within reach. */
    private static final int UNFOLDED_CASES = 30;

    /** A sentence on so many cases, and the first of them in words. */
    private record Shortfall(String sentence, int count, List<String> cases) {}

    private final ConflictGraph graph;
    private final Coloring coloring;
    private final Statement rules;
    private final List<Shortfall> found = new ArrayList<>();

    private Shortfalls(ConflictGraph graph, Coloring coloring, Statement rules) {
        this.graph = graph;
        this.coloring = coloring;
        this.rules = rules;
        if (rules.minimizes(Cost.Kind.CONFLICTS)) {
            List<Wish> clashes = conflicts(Integer::equals);
            add(
                    have(clashes.size(), "pair in conflict shares", "pairs in conflict share") + " a group",
                    clashes,
                    pair -> both(pair) + " in " + group(coloring.colorOf(pair.one())));
        }
        rules.get(Friends.class).ifPresent(this::addFriends);
        rules.get(Wishes.class).ifPresent(this::addWishes);
        rules.get(Spacing.class).ifPresent(this::addSpacing);
        rules.get(Start.class).ifPresent(this::addMoves);
    }

    /** The sentences that close a run with costs or a start. */
    public static List<String> summary(Answer answer, Statement rules) {
        Coloring coloring = answer.coloring().orElse(null);
        List<String> lines = new ArrayList<>();
        if (coloring == null || !(rules.has(Start.class) || (rules.isRich() && Spelling.listsCosts(rules)))) {
            return lines;
        }
        for (Shortfall shortfall : new Shortfalls(answer.graph(), coloring, rules).found) {
            List<String> cases =
                    shortfall.cases().stream().limit(CASES_IN_SUMMARY).toList();
            int more = shortfall.count() - cases.size();
            lines.add(shortfall.sentence()
                    + (cases.isEmpty() ? "" : ": " + String.join("; ", cases))
                    + (more > 0 ? "; and " + Words.number(more) + " more, see --report." : "."));
        }
        Tally tally = new Tally(answer.graph(), coloring, rules);
        tally.profiles(GROUPS_IN_SUMMARY)
                .forEach((color, facts) -> lines.add(
                        tally.title(color) + ", " + tally.content(color) + ". " + String.join(". ", facts) + "."));
        return lines;
    }

    static void addTo(Markup page, ConflictGraph graph, Coloring coloring, Statement rules) {
        List<Shortfall> shortfalls = new Shortfalls(graph, coloring, rules).found;
        if (shortfalls.isEmpty()) {
            return;
        }
        page.section(
                "shortfalls",
                shortfalls.stream().anyMatch(shortfall -> shortfall.count() > 0) ? "What was not met" : "What was met");
        for (Shortfall shortfall : shortfalls) {
            page.add("<h3>{}</h3>", shortfall.sentence());
            page.folded(shortfall.cases(), UNFOLDED_CASES, shortfall.count(), page::list);
        }
        page.add("</section>");
    }

    private void addFriends(Friends friends) {
        List<String> lonely = friends.lonely(coloring::colorOf);
        long asking = friends.lists().values().stream()
                .filter(list -> !list.isEmpty())
                .count();
        String some = Words.number(lonely.size()) + " of the " + Words.number(asking) + " who named friends "
                + (lonely.size() == 1 ? "has" : "have") + " none in their group";
        add(lonely.isEmpty() ? "Everyone who named friends has one in their group" : some, lonely, Words::name);
    }

    private void addWishes(Wishes wishes) {
        int pairs = wishes.pairs().size();
        if (pairs > 0) {
            List<Wish> unmet = costliestFirst(wishes.unmet(coloring::colorOf));
            String some = Words.number(unmet.size()) + " of " + have(pairs, "wish", "wishes") + " not met";
            add(
                    unmet.isEmpty() ? "Every wish about a pair is met" : some,
                    unmet,
                    wish -> both(wish) + (wish.weight().signum() > 0 ? " are apart" : " are together"));
        }
        Map<String, List<Integer>> ranked = wishes.ranked();
        if (!ranked.isEmpty()) {
            Function<String, Integer> rank =
                    name -> ranked.getOrDefault(name, List.of()).indexOf(coloring.colorOf(name));
            List<String> others = ranked.keySet().stream()
                    .filter(name -> rank.apply(name) != 0
                            && !ranked.getOrDefault(name, List.of()).isEmpty())
                    .sorted(Comparator.comparing(rank, Integer::compareUnsigned).reversed())
                    .toList();
            String some = Words.number(others.size()) + " of " + Words.number(ranked.size());
            add(
                    others.isEmpty() ? "Everyone has their first choice" : some + " did not get their first choice",
                    others,
                    name -> Words.name(name) + " has " + group(coloring.colorOf(name))
                            + (rank.apply(name) < 0 ? ", not on the list" : ", choice " + (rank.apply(name) + 1)));
        }
    }

    private void addSpacing(Spacing spacing) {
        List<String> days = spacing.days();
        List<Wish> pairs = conflicts((one, other) -> Math.abs(one - other) == 1
                && (days.isEmpty() || days.get(one - 1).equals(days.get(other - 1))));
        add(have(pairs.size(), "pair is", "pairs are") + " back to back", pairs, this::both);
    }

    private void addMoves(Start start) {
        List<String> moved = start.moved(graph, coloring::colorOf);
        add(
                Words.number(moved.size()) + " moved from the start",
                moved,
                name -> Words.name(name) + " from " + group(start.colors().getOrDefault(name, 0)) + " to "
                        + group(coloring.colorOf(name)));
    }

    private <T> void add(String sentence, List<T> cases, Function<T, String> words) {
        found.add(new Shortfall(
                sentence,
                cases.size(),
                cases.stream().limit(CASES_ON_PAGE).map(words).toList()));
    }

    /** The pairs in conflict whose colors pass this test. */
    private List<Wish> conflicts(BiPredicate<Integer, Integer> colors) {
        boolean weighted = rules.has(WeightedConflicts.class);
        List<Wish> pairs = new ArrayList<>();
        for (int v = 0; v < graph.vertexCount(); v++) {
            for (int u : graph.neighbors(v)) {
                if (v < u && colors.test(coloring.colorOf(v), coloring.colorOf(u))) {
                    pairs.add(new Wish(
                            graph.name(v), graph.name(u), weighted ? graph.conflictWeight(v, u) : BigDecimal.ONE));
                }
            }
        }
        return costliestFirst(pairs);
    }

    private static List<Wish> costliestFirst(List<Wish> pairs) {
        return pairs.stream()
                .sorted(Comparator.comparing((Wish pair) -> pair.weight().abs()).reversed())
                .toList();
    }

    private String both(Wish pair) {
        BigDecimal weight = pair.weight().abs();
        return Words.name(pair.one()) + " and " + Words.name(pair.other())
                + (weight.compareTo(BigDecimal.ONE) == 0 ? "" : " (" + Words.number(weight) + ")");
    }

    /** A start may have colors that the answer lacks. */
    private String group(int color) {
        return color <= rules.groupNames().size() ? Words.name(coloring.groupName(color)) : "group " + color;
    }

    private static String have(int count, String one, String several) {
        return Words.number(count) + " " + (count == 1 ? one : several);
    }
}
