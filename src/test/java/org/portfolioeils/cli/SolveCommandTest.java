package org.portfolioeils.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.portfolioeils.testing.Graphs;

/** Answers, statuses and exit codes of real runs. */
class SolveCommandTest extends ProcessFixture {
    @Test
    void standardOutputCarriesTheAnswerAloneAndStandardErrorTheSummary() throws Exception {
        Child.Outcome outcome =
                run(EASY, "--seed", "-7", "--time-limit", "none").expectExit(0);
        assertTrue(outcome.out().matches("c status optimal\ns col 3\nb 3\n(l [1-5] [1-3]\n){5}"), outcome.out());
        assertValid(EASY, outcome.out());
        outcome.expectErr(
                "read c5.col as dimacs: 5 vertices, 5 edges",
                "optimal: 3 colors, lower bound 3, class sizes 1 to 2\n  No coloring has 2",
                "seed -7, finished after");
    }

    @Test
    void aCompetitionPipesTheGraphInAndReadsTheAnswerOut() throws Exception {
        Child.Outcome outcome = start("-", "-t", "1", "-q", "--time-limit", "none")
                .send(read(EASY))
                .endInput()
                .finish()
                .expectExit(0);
        assertEquals(3, outcome.colors());
        assertEquals("", outcome.err());
    }

    @Test
    void aProvenImpossibilityExitsWith3() throws Exception {
        String out =
                run("solve", EASY, "-k", "2", "--time-limit=none").expectExit(3).out();
        assertTrue(out.matches("c status infeasible\nb \\d+\n"), out);
    }

    @Test
    void aSearchThatFailsIsUnknownAndExitsWith4() throws Exception {
        String out = run(HARD, "-k", "27", "--work-limit", "0.05")
                .expectExit(4)
                .expectErr("stopped at the work limit")
                .out();
        assertTrue(out.matches("c status unknown\nb \\d+\n"), out);
    }

    @Test
    void aTargetEndsTheRun() throws Exception {
        Child.Outcome outcome = run(HARD, "--target", "42", "--work-limit", "1000");
        assertTrue(outcome.expectExit(0).expectErr("finished after").colors() <= 42);
    }

    @Test
    void theImbalanceAndTheAlgorithmReachTheSolver() throws Exception {
        write("star.col", dimacs(Graphs.star(6)));
        assertEquals(3, run("star.col", "--imbalance", "2", "--work-limit", "1").colors());
        Child.Outcome plain = run("star.col", "--algorithm", "ils", "--imbalance", "2", "--work-limit", "1");
        assertEquals(2, plain.expectErr("--imbalance is ignored").colors());
    }

    @Test
    void pinsAreHonored() throws Exception {
        write("pins.sol", "l 1 3\nl 2 1\n");
        String out = run(EASY, "--pin", "pins.sol", "--work-limit", "1")
                .expectExit(0)
                .out();
        assertTrue(out.contains("l 1 3\nl 2 1\n"), out);
    }

    @Test
    void neighborsPinnedToOneColorAreBothNamed() throws Exception {
        write("clashes.csv", "source,target\nAna Lúcia,Bo\nBo,Cy\n");
        write("pins.csv", "vertex,color\nAna Lúcia,1\nBo,1\n");
        run("clashes.csv", "--pin", "pins.csv", "--time-limit", "none")
                .expectExit(3)
                .expectErr("infeasible: ", "Ana Lúcia", "Bo");
    }

    @Test
    void aSmallHeapRunsFewerWorkersAndSaysSo() throws Exception {
        javaFlags.add("-Xmx48m");
        Child.Outcome outcome = run(HARD, "-t", "64", "-q", "--work-limit", "0.1");
        assertValid(
                HARD,
                outcome.expectExit(0)
                        .expectErr("warning: ", "of the 64 workers")
                        .out());
    }

    @Test
    void aValidStartComesBackUnchanged() throws Exception {
        String coloring = "l 1 4\nl 2 1\nl 3 4\nl 4 3\nl 5 2\n";
        write("start.sol", coloring + "l gone 1\n");
        Child.Outcome outcome = run(EASY, "--start", "start.sol", "-k", "4", "-q", "--work-limit", "1");
        assertTrue(outcome.expectExit(0).out().endsWith(coloring), outcome.out());
        assertEquals(List.of("warning: start.sol: ignored 1 vertex that the graph lacks"), outcome.errLines());
    }

    @Test
    void aWorkLimitGivesTheSameBytesWithSeveralThreads() throws Exception {
        String[] arguments = {HARD, "--work-limit", "0.2", "-t", "3", "--seed", "5"};
        Child first = start(arguments);
        Child second = start(arguments);
        String out = first.finish().expectExit(0).out();
        assertValid(HARD, out);
        assertEquals(out, second.finish().out());
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "csv", "groups"})
    void theExtensionPicksTheFormatAndVerifyReadsItBack(String extension) throws Exception {
        String file = "answer." + extension;
        assertEquals(
                "", run(EASY, "-o", file, "--work-limit", "1").expectExit(0).out());
        assertFalse(read(file).startsWith("c status"), read(file));
        assertEquals(
                "valid: 3 colors\n", run("verify", EASY, file).expectExit(0).out());
    }

    @Test
    void statsAreTablesThatSplitAtBlanksEvenWhenQuiet() throws Exception {
        javaFlags.add("-Duser.language=de");
        String err = run(HARD, "-t", "2", "--work-limit", "0.2", "--stats", "-q")
                .expectExit(0)
                .err();
        String[] tables = err.strip().split("\n\n", -1);
        assertEquals(3, tables.length, err);
        for (String table : tables) {
            assertEquals(
                    1,
                    table.lines().map(row -> row.split(" +").length).distinct().count(),
                    table);
        }
        assertTrue(tables[0].matches("(?s)worker +strategy +seed +strength .*steps/s +improvements\n1 .*\n2 .*"), err);
        assertTrue(tables[1].contains("\nretargeting ") && tables[1].contains("\nimprovement-interval "), err);
        assertTrue(tables[2].matches("(?s).*cpu_percent\ntotal +2 +\\d+\\.\\d+ +\\d+ +\\d+ +\\d+\\.\\d"), err);
    }

    @Test
    void theReportIsWrittenBesideTheAnswer() throws Exception {
        assertEquals(
                3,
                run(EASY, "--report", "run.html", "--work-limit", "1")
                        .expectExit(0)
                        .colors());
        assertTrue(read("run.html").contains("</html>") && read("run.html").contains(EASY));
    }

    @Test
    void progressIsPlainLinesWhenRedirected() throws Exception {
        Child.Outcome outcome = start(HARD, "--time-limit", "none")
                .awaitColoring()
                .signal("TERM")
                .finish();
        assertTrue(outcome.errLines().stream()
                .anyMatch(line -> line.matches("\\d+\\.\\d\\d s: \\d+ colors, lower bound \\d+")));
        assertFalse(outcome.err().contains("\r") || outcome.err().contains("\033"), outcome.err());
    }

    @Test
    void aFileNameThatStartsWithAnAtSignIsJustAName() throws Exception {
        write("@graph", read(EASY));
        write("graph", "--version");
        assertEquals(3, run("@graph", "--work-limit", "1").expectExit(0).colors());
    }
}
