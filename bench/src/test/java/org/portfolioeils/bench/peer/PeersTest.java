package org.portfolioeils.bench.peer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.portfolioeils.bench.graph.Answer;
import org.portfolioeils.bench.graph.EdgeList;
import org.portfolioeils.bench.graph.Generators;
import org.portfolioeils.bench.graph.Instance;

class PeersTest {
    /** Never reached: the methods end by themselves on such small graphs. */
    private static final double AMPLE_SECONDS = 600;

    static Stream<EdgeList> smallGraphs() {
        Stream<EdgeList> special = Stream.of(
                Generators.star(6), Generators.planted(6, 2, 1, 1), Generators.mycielski(3), Generators.gnp(5, 0, 1));
        return Stream.concat(
                special, IntStream.range(0, 20).mapToObj(seed -> Generators.gnp(9, 0.1 + 0.04 * seed, seed)));
    }

    @ParameterizedTest
    @MethodSource("smallGraphs")
    void cpSatProvesTheOptimumOfExhaustiveSearch(EdgeList graph) throws Exception {
        List<String> answers = new ArrayList<>();
        CpSat.solve(
                graph.rows(),
                Deadline.in(AMPLE_SECONDS),
                1,
                2,
                (colorOf, bound) -> answers.add(Answer.format(colorOf, bound)));
        assertEquals(new Answer("optimal", optimum(graph), optimum(graph)), checkAll(answers, graph));
    }

    @ParameterizedTest
    @MethodSource("smallGraphs")
    void theRelaxationIsALowerBound(EdgeList graph) {
        Relaxation.Solution solution = Relaxation.solve(graph.rows(), Deadline.in(AMPLE_SECONDS));
        assertTrue(solution.optimal());
        assertTrue(solution.colors() <= optimum(graph) + 1e-6);
        assertTrue(solution.colors() >= Math.min(2, graph.edgeCount() + 1) - 1e-6);
    }

    @ParameterizedTest
    @MethodSource("smallGraphs")
    void tabuLf2ComesWithinOneOfTheOptimum(EdgeList graph) throws Exception {
        List<String> answers = new ArrayList<>();
        TabuLf2.solve(graph.rows(), Deadline.in(AMPLE_SECONDS), colorOf -> answers.add(Answer.format(colorOf, 0)));
        assertTrue(checkAll(answers, graph).colors() <= optimum(graph) + 1);
    }

    @Test
    void withoutTimeEveryVertexRepresentsItself() {
        Relaxation.Solution solution = Relaxation.solve(Generators.grid(2, 2).rows(), Deadline.in(0));
        assertFalse(solution.optimal());
        assertEquals(List.of(0, 1, 2, 3), solution.representatives());
    }

    @Test
    void theCliquesCoverExactlyTheEdges() {
        BitSet[] rows = Generators.gnp(70, 0.6, 1).rows();
        BitSet[] covered = Generators.gnp(70, 0, 1).rows();
        for (int[] clique : Cliques.edgeCover(rows)) {
            for (int v : clique) {
                Arrays.stream(clique).filter(u -> u != v).forEach(covered[v]::set);
            }
        }
        assertEquals(List.of(rows), List.of(covered));
    }

    /** Checks every answer and returns the last. */
    private static Answer checkAll(List<String> answers, EdgeList graph) throws Answer.InvalidException {
        Instance instance = new Instance("small", Path.of("small.col"), graph, name -> Integer.parseInt(name) - 1);
        Answer last = Answer.NONE;
        for (String text : answers) {
            last = Answer.check(text, instance, 1);
        }
        return last;
    }

    private static int optimum(EdgeList graph) {
        int k = 1;
        while (!extend(graph.rows(), 0, Stream.generate(BitSet::new).limit(k).toList())) {
            k++;
        }
        return k;
    }

    private static boolean extend(BitSet[] rows, int v, List<BitSet> classes) {
        if (v == rows.length) {
            int small = rows.length / classes.size();
            return classes.stream()
                    .allMatch(members -> members.cardinality() == small || members.cardinality() == small + 1);
        }
        for (BitSet members : classes) {
            if (!members.intersects(rows[v])) {
                members.set(v);
                if (extend(rows, v + 1, classes)) {
                    return true;
                }
                members.clear(v);
            }
            if (members.isEmpty()) {
                break;
            }
        }
        return false;
    }
}
