package org.portfolioeils.io.report;

import java.text.CollationKey;
import java.text.Collator;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** A card for each group, with the names of its members. Nothing is folded, so that all of it prints. */
final class GroupList {
    /** Of bare numbers, a page has little enough for a phone's browser. Names are whole for any university. */
    private static final int MAX_NUMBERS = 10_000;

    private static final int MAX_NAMES = 100_000;

    /** The smallest share of those that a group which is shown gets. */
    private static final int MEMBERS_PER_CARD = 20;

    /** Room for the path and the parameters of a test. */
    private static final int MAX_NAME = 300;

    private static final Pattern DIGITS = Pattern.compile("\\d+");

    private GroupList() {}

    static void addTo(Markup page, Tally groups) {
        int most = groups.isNamed() ? MAX_NAMES : MAX_NUMBERS;
        int shown = Math.min(groups.count(), most / MEMBERS_PER_CARD);
        if (shown == 0) {
            return;
        }
        List<List<String>> members = groups.firstMembers(shown, groups.memberCount() <= most ? most : most / shown);
        Map<Integer, List<String>> profiles = groups.profiles(shown);
        page.section("groups", "Groups").add("<div class='groups'>");
        for (int color = 1; color <= shown; color++) {
            List<String> names = members.get(color - 1);
            page.add("\n<div class='group'><h3>").swatch(Palette.group(color));
            page.add("{} <span class='note'>{}</span></h3>", groups.title(color), groups.content(color));
            page.list(sorted(names));
            page.leftOut(groups.size(color) - names.size(), "member", "");
            profiles.getOrDefault(color, List.of()).forEach(page::note);
            page.add("</div>");
        }
        page.add("</div>");
        page.leftOut(groups.count() - shown, "group", " The solver's output has all.")
                .add("</section>");
    }

    /** As people sort: accents and case count last, and 9 comes before 10. */
    private static List<String> sorted(List<String> names) {
        Collator collator = Collator.getInstance(Locale.ROOT);
        record Keyed(CollationKey key, String name) {}
        return names.stream()
                .map(name -> Words.cut(name, MAX_NAME))
                .map(name -> new Keyed(collator.getCollationKey(spelledForSorting(name)), name))
                .sorted(Comparator.comparing(Keyed::key))
                .map(Keyed::name)
                .toList();
    }

    /** A number follows its length. The collator would pass over spaces, and put "Anna Bell" before "Ann Lee". */
    private static String spelledForSorting(String name) {
        return DIGITS.matcher(name)
                .replaceAll(digits -> (100 + digits.group().length()) + digits.group())
                .replace(' ', '_');
    }
}
