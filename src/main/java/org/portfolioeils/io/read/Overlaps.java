package org.portfolioeils.io.read;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.portfolioeils.io.text.BadInput;
import org.portfolioeils.io.text.Limit;

/** Intervals whose vertices conflict when they overlap. Ends that only touch do not. */
public final class Overlaps<T extends Comparable<T>> {
    private record Interval<T>(int vertex, T start, T end) {}

    private final List<Interval<T>> intervals = new ArrayList<>();

    /** Adds an interval that does not end before it starts. A vertex may have several. */
    public void add(int vertex, T start, T end) {
        intervals.add(new Interval<>(vertex, start, end));
    }

    /** Adds the edges, after refusing intervals that imply too many. Returns the ends of the first, if there is one. */
    public List<Integer> addEdgesTo(GraphSink sink) throws BadInput {
        intervals.sort(Comparator.comparing(Interval<T>::start).thenComparing(Interval::end));
        List<T> starts = intervals.stream().map(Interval::start).toList();
        int[] clear = new int[starts.size()];
        long pairs = 0;
        for (int i = 0; i < clear.length; i++) {
            // A comparison that never finds a match ends at the first start that is not before the end.
            int place = Collections.binarySearch(
                    starts, intervals.get(i).end(), (start, end) -> start.compareTo(end) < 0 ? -1 : 1);
            clear[i] = Math.max(i + 1, -1 - place);
            pairs += clear[i] - i - 1;
        }
        Limit.EDGES.check(pairs, 0);
        List<Integer> first = List.of();
        for (int i = 0; i < clear.length; i++) {
            int vertex = intervals.get(i).vertex();
            for (Interval<T> later : intervals.subList(i + 1, clear[i])) {
                if (later.vertex() != vertex) {
                    sink.edge(vertex, later.vertex());
                    first = first.isEmpty() ? List.of(vertex, later.vertex()) : first;
                }
            }
        }
        return first;
    }
}
