package org.portfolioeils;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ConflictGraphTest {
    @Test
    void namesAreKeptAsWritten() {
        List<String> names = List.of("1", "2", "0", "01", "", "+1", "3", "4294967297", "Ana Lúcia");
        ConflictGraph.Builder builder = ConflictGraph.builder(2);
        names.forEach(builder::addVertex);
        ConflictGraph graph = builder.build();

        assertEquals(
                names,
                IntStream.range(0, graph.vertexCount()).mapToObj(graph::name).toList());
        names.forEach(name -> assertEquals(OptionalInt.of(names.indexOf(name)), graph.indexOf(name)));
        assertEquals(OptionalInt.empty(), graph.indexOf("4"));
    }

    @Test
    void nothingChangesAGraphOnceBuilt() {
        ConflictGraph.Builder builder = ConflictGraph.builder().addEdge("a", "b");
        ConflictGraph graph = builder.build();
        builder.addEdge("a", "c");
        graph.neighbors(0)[0] = 0;

        assertArrayEquals(new int[] {1}, graph.neighbors(0));
        assertEquals(OptionalInt.empty(), graph.indexOf("c"));
        assertEquals(2, builder.build().edgeCount());
    }

    @Test
    void indexesAreChecked() {
        ConflictGraph graph = ConflictGraph.builder(2).build();

        assertThrows(IllegalArgumentException.class, () -> ConflictGraph.builder(-1));
        assertThrows(
                IndexOutOfBoundsException.class, () -> ConflictGraph.builder(2).addEdge(0, 2));
        assertThrows(IndexOutOfBoundsException.class, () -> graph.adjacent(0, 2));
        assertThrows(IndexOutOfBoundsException.class, () -> graph.name(2));
    }
}
