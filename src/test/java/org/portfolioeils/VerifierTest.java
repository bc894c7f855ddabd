package org.portfolioeils;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class VerifierTest {
    private static final ConflictGraph GRAPH =
            ConflictGraph.builder().addEdge("a", "b").addVertex("{}").build();
    private static final Map<String, Integer> VALID = Map.of("a", 1, "b", 2, "{}", 1);

    @Test
    void acceptsAValidColoring() {
        assertEquals(Optional.empty(), Verifier.findFault(GRAPH, VALID, 2, Options.defaults()));
        assertEquals(
                Optional.empty(),
                Verifier.findFault(GRAPH, VALID, 3, Options.defaults().withImbalance(2)));
    }

    @Test
    void namesEachKindOfFault() {
        assertFault("neighbors a and b share color 1", Map.of("a", 1, "b", 1, "{}", 2), 2);
        assertFault("vertex {} has no color", Map.of("a", 1, "b", 2), 2);
        assertFault("vertex b has color 2, outside 1 to 1", VALID, 1);
        assertFault("vertex z is not in the graph", Map.of("z", 1), 2);
        assertFault("class sizes run from 0 to 2, but may differ by at most 1", VALID, 3);
        assertEquals(
                Optional.of("vertex a has color 1 but is pinned to 2"),
                Verifier.findFault(GRAPH, VALID, 2, Options.defaults().withPins(Map.of("a", 2))));
    }

    private static void assertFault(String fault, Map<String, Integer> colors, int k) {
        assertEquals(Optional.of(fault), Verifier.findFault(GRAPH, colors, k, Options.defaults()));
    }
}
