package org.portfolioeils.bench.graph;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GeneratorsTest {
    private static List<Integer> counts(EdgeList graph) {
        return List.of(graph.size(), graph.edgeCount());
    }

    private static int[] sortedDegrees(EdgeList graph) {
        return Arrays.stream(graph.rows())
                .mapToInt(BitSet::cardinality)
                .sorted()
                .toArray();
    }

    @Test
    void familiesHaveTheirKnownSizes() {
        assertEquals(List.of(64, 728), counts(Generators.queen(8, 8)));
        assertEquals(List.of(96, 1368), counts(Generators.queen(8, 12)));
        assertEquals(List.of(47, 236), counts(Generators.mycielski(5)));
        assertEquals(List.of(126, 315), counts(Generators.kneser(9, 4)));
        assertEquals(List.of(12, 17), counts(Generators.grid(3, 4)));
        assertEquals(List.of(7, 6), counts(Generators.star(6)));
        assertEquals(List.of(40, 390), counts(Generators.gnm(40, 390, 1)));
    }

    @Test
    void randomFamiliesHaveTheirDensities() {
        assertEquals(0, Generators.gnp(30, 0, 1).edgeCount());
        assertEquals(435, Generators.gnp(30, 1, 1).edgeCount());
        assertEquals(0.3 * 124_750, Generators.gnp(500, 0.3, 1).edgeCount(), 700);
        assertEquals(0.483 * 124_750, Generators.geometric(500, 0.5, 1).edgeCount(), 5000);
    }

    @Test
    void aFullPlantedGraphIsCompleteMultipartiteWithEvenParts() {
        assertArrayEquals(new int[] {4, 4, 4, 5, 5, 5, 5}, sortedDegrees(Generators.planted(7, 3, 1, 1)));
    }

    @Test
    void shufflingKeepsTheDegreesButNotTheNumbers() {
        EdgeList graph = Generators.gnp(60, 0.2, 1);
        EdgeList copy = graph.shuffled(2);
        assertArrayEquals(sortedDegrees(graph), sortedDegrees(copy));
        assertNotEquals(List.of(graph.rows()), List.of(copy.rows()));
    }

    @Test
    void aWrittenGraphReadsBack(@TempDir Path folder) throws IOException {
        EdgeList graph = Generators.gnp(60, 0.02, 3).shuffled(1);
        Instance read = Instance.load(Instance.write("a.1", graph, folder).file());
        assertEquals("a.1", read.name());
        assertArrayEquals(graph.rows(), read.graph().rows());
    }
}
