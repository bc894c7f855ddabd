package org.portfolioeils.bench;

import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import picocli.CommandLine.Option;

/** Options that pick graphs by name. */
final class Selection {
    @Option(names = "--only", split = ",", paramLabel = "NAME", description = "Only these; * and ? are wildcards.")
    private List<String> only = List.of("*");

    @Option(names = "--skip", split = ",", paramLabel = "NAME", description = "Not these.")
    private List<String> skip = List.of();

    /** The chosen ones, in order. Refuses a pattern that matches nothing, which is most likely a slip. */
    <T> List<T> choose(List<T> all, Function<T, String> name) {
        for (String pattern : only) {
            if (all.stream().noneMatch(item -> matches(List.of(pattern), name.apply(item)))) {
                throw new IllegalArgumentException("no graph matches " + pattern);
            }
        }
        return all.stream()
                .filter(item -> matches(only, name.apply(item)) && !matches(skip, name.apply(item)))
                .toList();
    }

    private static boolean matches(List<String> patterns, String name) {
        return patterns.stream()
                .anyMatch(pattern -> FileSystems.getDefault()
                        .getPathMatcher("glob:" + pattern)
                        .matches(Path.of(name)));
    }
}
