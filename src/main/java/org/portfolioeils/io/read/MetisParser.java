package org.portfolioeils.io.read;

import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import org.portfolioeils.ConflictGraph;
import org.portfolioeils.io.text.BadInput;
import org.portfolioeils.io.text.Input;
import org.portfolioeils.io.text.Limit;
import org.portfolioeils.io.text.Lines;
import org.portfolioeils.io.text.Remarks;

/** METIS and Chaco: a header, then on line i the neighbors of vertex i. An empty line is an isolated vertex. */
final class MetisParser implements Parser {
    private static final String ADVICE = "; if this is not METIS, name the format with --input-format";

    /** The header "n m [flags [weights]]", with the count of numbers that come before each vertex's neighbors. */
    private record Layout(int vertices, long edges, long leadingNumbers, boolean edgeWeights) {
        static Layout read(Lines lines) throws IOException {
            do {
                if (!lines.next()) {
                    throw new BadInput("the header \"VERTICES EDGES\" is missing" + ADVICE);
                }
            } while (!lines.hasWord() || isComment(lines));
            long vertices = lines.number("the number of vertices");
            Limit.VERTICES.check(vertices, lines.line());
            long edges = lines.number("the number of edges");
            Limit.EDGES.check(edges, lines.line());
            long flags = lines.hasWord() ? lines.number("the weight flags") : 0;
            long weights = lines.hasWord() ? lines.number("the number of vertex weights") : 1;
            if (flags > 111 || flags / 10 % 10 > 1 || flags % 10 > 1 || lines.hasWord()) {
                throw lines.fault("expected \"VERTICES EDGES\" and weight flags such as 011" + ADVICE);
            }
            return new Layout(
                    (int) vertices, edges, flags / 100 + flags / 10 % 10 * Math.max(weights, 1), flags % 10 == 1);
        }

        void skipVertexWeights(Lines lines) throws BadInput {
            for (long i = 0; i < leadingNumbers; i++) {
                lines.number("a vertex weight");
            }
        }

        int neighbor(Lines lines) throws BadInput {
            int neighbor = lines.index("a neighbor", vertices);
            if (edgeWeights && lines.keyword().isEmpty()) {
                throw lines.fault("expected an edge weight after neighbor " + (neighbor + 1));
            }
            return neighbor;
        }
    }

    /** METIS has no signature and looks like an edge list, so the whole head must be consistent with it. */
    @Override
    public Match match(Input input) throws IOException {
        try {
            return isConsistent(input.head(), input.fitsHead()) ? Match.LIKELY : Match.NO;
        } catch (BadInput notMetis) {
            return Match.NO;
        }
    }

    private static boolean isConsistent(Lines lines, boolean whole) throws IOException {
        Layout layout = Layout.read(lines);
        Set<Long> arcs = new HashSet<>();
        long n = layout.vertices();
        int v = 0;
        boolean allPairs = layout.leadingNumbers() == 0;
        for (; nextVertex(lines) && v < n; v++) {
            layout.skipVertexWeights(lines);
            int before = arcs.size();
            while (lines.hasWord()) {
                int u = layout.neighbor(lines);
                if (u == v || !arcs.add(v * n + u)) {
                    return false;
                }
            }
            allPairs &= arcs.size() - before == (layout.edgeWeights() ? 1 : 2);
        }
        if (whole) {
            boolean complete = (v == n ? n > 0 : !arcs.isEmpty()) && arcs.size() == 2 * layout.edges();
            return complete && !hasMore(lines) && isSymmetric(arcs, n, n);
        }
        return (!allPairs || n == layout.edges()) && v < n && isSymmetric(arcs, n, v);
    }

    /** Whether every arc to one of the vertices read so far has its reverse. An arc is tail * n + head. */
    private static boolean isSymmetric(Set<Long> arcs, long n, long read) {
        return arcs.stream().allMatch(arc -> arc % n >= read || arcs.contains(arc % n * n + arc / n));
    }

    @Override
    public ConflictGraph parse(Input input, ReadOptions options) throws IOException {
        Lines lines = input.lines();
        Layout layout = Layout.read(lines);
        GraphSink sink = new GraphSink(layout.vertices(), input.remarks());
        int v = 0;
        for (; nextVertex(lines) && v < layout.vertices(); v++) {
            layout.skipVertexWeights(lines);
            while (lines.hasWord()) {
                sink.edge(v, layout.neighbor(lines));
            }
        }
        if (hasMore(lines)) {
            throw lines.fault("more lines than the header's " + layout.vertices() + " vertices" + ADVICE);
        }
        // Editors trim the empty lines of isolated vertices at the end, which is harmless if every edge has come.
        if (v < layout.vertices() && sink.listed() != 2 * layout.edges()) {
            throw lines.fault("the file ends after " + v + " of " + layout.vertices() + " vertices" + ADVICE);
        }
        if (layout.leadingNumbers() > 0 || layout.edgeWeights()) {
            input.remarks().note("weights ignored");
        }
        ConflictGraph graph = sink.build(2);
        if (graph.edgeCount() != layout.edges() && sink.listed() != 2 * layout.edges()) {
            input.remarks()
                    .warn("the header declares " + Remarks.count(layout.edges(), "edge") + ", but the file has "
                            + graph.edgeCount() + ADVICE);
        } else if (sink.listed() - sink.loops() < 2 * graph.edgeCount()) {
            input.remarks().warn("some edges are listed at only one of their ends" + ADVICE);
        }
        return graph;
    }

    private static boolean nextVertex(Lines lines) throws IOException {
        while (lines.next()) {
            if (!isComment(lines)) {
                return true;
            }
        }
        return false;
    }

    /** Whether this line or a later one has data. */
    private static boolean hasMore(Lines lines) throws IOException {
        while (!lines.hasWord()) {
            if (!nextVertex(lines)) {
                return false;
            }
        }
        return true;
    }

    private static boolean isComment(Lines lines) {
        return lines.peek() == '%' || lines.peek() == '#';
    }
}
