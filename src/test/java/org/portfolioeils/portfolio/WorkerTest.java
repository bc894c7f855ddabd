package org.portfolioeils.portfolio;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.portfolioeils.graph.Problem;
import org.portfolioeils.graph.Snapshot;
import org.portfolioeils.graph.Statement;
import org.portfolioeils.proof.Refutation;
import org.portfolioeils.testing.Graphs;

/** One worker on the test's thread, with news arriving in the middle of its search. */
class WorkerTest {
    private static final int N = 60;

    private final Goal goal = new Goal(new Problem(Graphs.random(N, 0, 1), 1), 0, 0);
    private final Hub hub = new Hub(Knowledge.NOTHING);
    private final Worker worker = new Worker(goal, new Seat(0, 2, 1, 0, 0), hub.connect());
    private final List<Snapshot> starts = new ArrayList<>();

    @Test
    void dropsAnOvertakenTargetAndGoesOnFromTheNewColoring() {
        runWithNews(coloring(6));

        assertEquals(List.of(9, 5), starts.stream().map(Snapshot::colorCount).toList());
        assertArrayEquals(new int[] {10, 10, 10, 10, 10}, starts.get(1).classSizes());
        assertEquals(1, worker.log().retargetingNanos().size());
    }

    @Test
    void skipsRefutedValues() {
        runWithNews(new Finding.Proof(new Refutation(8, 9, "test", new Statement("")), 0));

        assertEquals(List.of(9, 7), starts.stream().map(Snapshot::colorCount).toList());
        assertEquals(List.of(), worker.log().retargetingNanos());
    }

    @Test
    void restartsFollowLubysSequence() {
        assertArrayEquals(
                new int[] {1, 1, 2, 1, 1, 2, 4, 1, 1, 2, 1, 1, 2, 4, 8, 1},
                IntStream.range(0, 16).map(NextBelow::luby).toArray());
    }

    /** The best has 10 colors. The first search never ends and meets the news; the second stops the run. */
    private void runWithNews(Finding news) {
        hub.publish(coloring(10));
        worker.run(Scripted.scheduler(goal, start -> {
            starts.add(start);
            if (starts.size() == 1) {
                hub.publish(news);
            } else {
                hub.stop();
            }
            return budget -> {
                while (!budget.isExhausted()) {
                    budget.spend(100);
                }
                return null;
            };
        }));
    }

    private static Finding coloring(int k) {
        return new Finding.Improvement(
                new Snapshot(k, IntStream.range(0, N).map(v -> v % k).toArray()), "test", 1, 0);
    }
}
