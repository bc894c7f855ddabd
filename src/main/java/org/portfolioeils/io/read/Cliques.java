package org.portfolioeils.io.read;

import java.util.Arrays;
import org.portfolioeils.io.text.BadInput;
import org.portfolioeils.io.text.Limit;

/** Sets of vertices that all conflict. Each edge is added once, however many sets share it. */
final class Cliques {
    /** The set's number in the high half and the vertex in the low half, so that sorting groups them. */
    private long[] members = new long[64];

    private int count;

    void add(int clique, int vertex) throws BadInput {
        if (count == members.length) {
            Limit.EDGES.check(count, 0);
            members = Arrays.copyOf(members, 2 * count);
        }
        members[count++] = ((long) clique << Integer.SIZE) | vertex;
    }

    /** Adds the edges, after refusing sets that imply too many. */
    void addEdgesTo(GraphSink sink) throws BadInput {
        sortDistinct();
        int[] latest = new int[sink.vertices()];
        int[] previous = new int[count];
        Arrays.fill(latest, -1);
        long pairs = 0;
        int start = 0;
        for (int i = 0; i < count; i++) {
            start = clique(i) == clique(start) ? start : i;
            pairs += i - start;
            previous[i] = latest[vertex(i)];
            latest[vertex(i)] = i;
        }
        Limit.EDGES.check(pairs, 0);
        int[] joinedTo = new int[latest.length];
        Arrays.fill(joinedTo, -1);
        for (int v = 0; v < latest.length; v++) {
            for (int i = latest[v]; i >= 0; i = previous[i]) {
                for (int j = i + 1; j < count && clique(j) == clique(i); j++) {
                    if (joinedTo[vertex(j)] != v) {
                        joinedTo[vertex(j)] = v;
                        sink.edge(v, vertex(j));
                    }
                }
            }
        }
    }

    private void sortDistinct() {
        Arrays.sort(members, 0, count);
        int distinct = 0;
        for (int i = 0; i < count; i++) {
            if (i == 0 || members[i] != members[distinct - 1]) {
                members[distinct++] = members[i];
            }
        }
        count = distinct;
    }

    private int clique(int index) {
        return (int) (members[index] >> Integer.SIZE);
    }

    private int vertex(int index) {
        return (int) members[index];
    }
}
