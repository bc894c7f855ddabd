package org.portfolioeils.io.read.layout;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.UnaryOperator;
import org.portfolioeils.io.read.Cliques;
import org.portfolioeils.io.read.GraphSink;
import org.portfolioeils.io.text.BadInput;
import org.portfolioeils.io.text.Limit;

/** Named sets of vertices that all conflict: one person's choices, the users of one thing, the elements at a node. */
final class SharedSets {
    /** Two members of one set. */
    private record Example(String one, String other, String set) {}

    private record Entry(int number, String firstMember) {}

    private final GraphSink sink;
    private final Map<String, Entry> sets = new HashMap<>();
    private final Cliques cliques = new Cliques();
    private Optional<Example> example = Optional.empty();

    SharedSets(GraphSink sink) {
        this.sink = sink;
    }

    void add(String set, String member, long line) throws BadInput {
        Limit.NAME.check(set.length(), line);
        Entry entry = sets.computeIfAbsent(set, name -> new Entry(sets.size(), member));
        cliques.add(entry.number(), sink.vertex(member, line));
        if (example.isEmpty() && !entry.firstMember().equals(member)) {
            example = Optional.of(new Example(entry.firstMember(), member, set));
        }
    }

    Set<String> names() {
        return sets.keySet();
    }

    /** Adds the edges, and words one of them with the reason that this gives for the name of a set. */
    String addEdges(UnaryOperator<String> reason, IntConsumer counter) throws BadInput {
        cliques.addEdgesTo(sink, Limit.CLIQUE, counter);
        return example.map(both ->
                        LayoutContext.because(both.one(), both.other(), reason.apply(LayoutContext.brief(both.set()))))
                .orElse("nothing is shared");
    }
}
