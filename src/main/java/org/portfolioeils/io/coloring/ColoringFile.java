package org.portfolioeils.io.coloring;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * What a coloring file says, not yet checked against any graph.
 *
 * @param colors each name's color from 1, in the file's order; of several entries for one name, the first
 * @param declaredColors the number of colors, empty classes included, if the file states it
 * @param fault why the file is invalid for every graph, such as a vertex that is listed twice
 * @param warnings guesses that the user should see; safe for a terminal, and without the file's name
 */
public record ColoringFile(
        Map<String, Integer> colors, OptionalInt declaredColors, Optional<String> fault, List<String> warnings) {

    /** The declared number of colors, or else the highest color in use. */
    public int colorCount() {
        return declaredColors.orElseGet(
                () -> colors.values().stream().max(Integer::compare).orElse(0));
    }
}
