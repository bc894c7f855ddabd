package org.portfolioeils.io.table;

import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.portfolioeils.io.text.Quoting;

/** Finds the name that a slip was most likely meant to be. */
public final class Nearest {
    /** Longer names are told apart by their ends, which keeps a comparison cheap. */
    private static final int LONGEST = 80;

    /** Larger graphs come from programs, which do not slip. */
    private static final int MOST_NAMES = 50_000;

    private Nearest() {}

    /** A phrase to append, such as {@code (the nearest is "Ann")}, or "" if there are no names. */
    public static String hint(String slip, Collection<String> names) {
        return among(slip, names)
                .map(name -> " (the nearest is " + Quoting.cite(name) + ")")
                .orElse("");
    }

    public static Optional<String> among(String slip, Collection<String> names) {
        return names.stream()
                .limit(MOST_NAMES)
                .map(name -> Map.entry(name, distance(slip, name)))
                .min(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
    }

    /** The edits between two names. Case and leading zeros are free; leaving out or moving words costs one. */
    public static int distance(String slip, String name) {
        String one = plain(slip);
        String other = plain(name);
        int edits = LevenshteinDistance.getDefaultInstance().apply(one, other);
        boolean part = Cells.split(other, " ,").containsAll(Cells.split(one, " ,"));
        return part ? Math.min(1, edits) : edits;
    }

    private static String plain(String name) {
        return Cells.keyword(name.substring(Math.max(0, name.length() - LONGEST)))
                .replaceFirst("^0+", "");
    }
}
