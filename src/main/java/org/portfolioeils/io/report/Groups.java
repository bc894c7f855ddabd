package org.portfolioeils.io.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.portfolioeils.Coloring;
import org.portfolioeils.ConflictGraph;

/** The classes of a coloring. Empty ones take no memory, since there may be millions. */
final class Groups {
    private final ConflictGraph graph;
    private final Coloring coloring;
    private final Map<Integer, Integer> sizes = new HashMap<>();
    private final NavigableMap<Integer, Integer> countsBySize = new TreeMap<>();

    Groups(ConflictGraph graph, Coloring coloring) {
        this.graph = graph;
        this.coloring = coloring;
        for (int v = 0; v < graph.vertexCount(); v++) {
            sizes.merge(coloring.colorOf(v), 1, Integer::sum);
        }
        sizes.values().forEach(size -> countsBySize.merge(size, 1, Integer::sum));
        if (sizes.size() < count()) {
            countsBySize.put(0, count() - sizes.size());
        }
    }

    int count() {
        return coloring.colorCount();
    }

    int size(int color) {
        return sizes.getOrDefault(color, 0);
    }

    /** How many groups there are of each size that occurs. */
    NavigableMap<Integer, Integer> countsBySize() {
        return countsBySize;
    }

    /** Such as "7" or "7–8". There must be a group. */
    String sizeRange() {
        return Words.range(countsBySize.firstKey(), countsBySize.lastKey());
    }

    /** The first names in each of the first groups. */
    List<List<String>> firstMembers(int groups, int namesEach) {
        List<List<String>> members =
                Stream.<List<String>>generate(ArrayList::new).limit(groups).toList();
        for (int v = 0; v < graph.vertexCount(); v++) {
            int group = coloring.colorOf(v) - 1;
            if (group < groups && members.get(group).size() < namesEach) {
                members.get(group).add(graph.name(v));
            }
        }
        return members;
    }
}
