package org.portfolioeils.bench.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.portfolioeils.bench.graph.Answer;
import org.portfolioeils.bench.graph.Generators;
import org.portfolioeils.bench.graph.Instance;

/** Shell scripts play solvers of the path on three vertices. */
class RunningTest {
    private static final String THREE = publish("s col 3\\nl 1 1\\nl 2 2\\nl 3 3\\n");
    private static final String TWO = publish("s col 2\\nl 1 1\\nl 2 2\\nl 3 1\\n");
    private static final String WRONG = publish("s col 2\\nl 1 1\\nl 2 1\\nl 3 2\\n");

    @TempDir
    Path folder;

    private static String publish(String text) {
        return "printf '" + text + "' >\"$0.new\"; mv \"$0.new\" \"$0\"; ";
    }

    private Job job(String script, double seconds) throws Exception {
        Instance path = Instance.write("path", Generators.grid(1, 3), folder);
        return Job.peer(path, List.of("sh", "-c", script, Job.OUTPUT), 1, seconds);
    }

    @Test
    void tracesEachImprovementAndStopsAtTheGoal() throws Exception {
        Path seen = folder.resolve("seen");
        String await = "until [ -e '" + seen + "' ]; do sleep 0.02; done; ";
        try (Running running = new Running(job(THREE + await + TWO + "exec sleep 600", 600))) {
            assertTrue(running.watch(600, 3));
            Files.createFile(seen);
            assertTrue(running.watch(600, 2));
            Outcome run = running.finish();
            assertEquals("", run.fault());
            assertEquals(
                    List.of(3, 2),
                    run.trace().stream().map(Outcome.Step::colors).toList());
            assertTrue(run.secondsToFirst() < run.secondsTo(2)
                    && run.secondsTo(2) < run.times().signal());
            assertEquals(Double.POSITIVE_INFINITY, run.secondsTo(1));
        }
    }

    @Test
    void anInvalidAnswerMeetsNoGoal() throws Exception {
        Outcome run = Running.run(job(WRONG, 600), 2);
        assertTrue(run.fault().contains("share a color"), run.fault());
        assertEquals(Double.POSITIVE_INFINITY, run.secondsTo(2));
    }

    @Test
    void aCrashIsAFaultEvenWithAValidAnswer() throws Exception {
        assertEquals(
                "exit code 7",
                Running.run(job(TWO + "exit 7", 600), Running.NO_GOAL).fault());
    }

    @Test
    void aSilentSolverIsStoppedAtItsDeadline() throws Exception {
        Outcome run = Running.run(job("exec sleep 600", 0.1), Running.NO_GOAL);
        assertEquals(Answer.NONE, run.answer());
        assertEquals("", run.fault());
    }

    @Test
    void readsTheTablesOfStats() {
        Stats stats = new Stats("""
                9 colors

                worker  strategy  work
                0           tabu   1.5
                1          evict     2

                latency      count  p99_ms
                retargeting      4   0.250
                other            0       -
                """);
        assertEquals(3.5, stats.workersTotal("work"));
        assertEquals(0.25, stats.cell("retargeting", "p99_ms"));
        assertEquals(Double.NaN, stats.cell("other", "p99_ms"));
    }
}
