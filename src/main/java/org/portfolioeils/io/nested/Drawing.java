package org.portfolioeils.io.nested;

import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.portfolioeils.io.text.BadInput;
import org.portfolioeils.io.text.Limit;
import org.portfolioeils.io.text.Quoting;
import org.portfolioeils.io.text.Remarks;

/** What an importer found: vertices by id in order of appearance, their labels, and edges. */
public final class Drawing {
    private final Map<String, Integer> indexes = new LinkedHashMap<>();
    private final Map<String, String> labels = new HashMap<>();
    private int[] ends = new int[64];
    private int used;

    Drawing() {}

    int vertex(String id) {
        return indexes.computeIfAbsent(id, absent -> indexes.size());
    }

    int vertexCount() {
        return indexes.size();
    }

    int edgeCount() {
        return used / 2;
    }

    /** A later label replaces an earlier one. A blank label is none. */
    void label(String id, String label) {
        if (!label.isBlank()) {
            labels.put(id, label.strip());
        }
    }

    /** Importers call this back, so the edge limit leaves as an UncheckedIOException. */
    void edge(String source, String target) {
        if (used == ends.length) {
            try {
                Limit.EDGES.check(used, 0);
            } catch (BadInput e) {
                throw new UncheckedIOException(e);
            }
            ends = Arrays.copyOf(ends, 2 * used);
        }
        ends[used++] = vertex(source);
        ends[used++] = vertex(target);
    }

    /** The vertices' distinct names: their labels if these tell them apart, or else their ids. */
    public List<String> names(Remarks remarks) {
        List<String> names = new ArrayList<>();
        HashSet<String> seen = new HashSet<>();
        for (String id : indexes.keySet()) {
            String name = labels.getOrDefault(id, id);
            if (!seen.add(name)) {
                remarks.note("vertices named by id, because the label " + Quoting.cite(name) + " is not unique");
                return List.copyOf(indexes.keySet());
            }
            names.add(name);
        }
        if (!labels.isEmpty()) {
            remarks.note("vertices named by label");
        }
        return names;
    }

    public void forEachEdge(EdgeConsumer consumer) throws BadInput {
        for (int i = 0; i < used; i += 2) {
            consumer.accept(ends[i], ends[i + 1]);
        }
    }
}
