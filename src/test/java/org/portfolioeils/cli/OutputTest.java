package org.portfolioeils.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Where the answer of a real run goes, and what happens when it cannot. */
class OutputTest extends ProcessFixture {
    @Test
    void anUnwritablePathIsRefusedBeforeTheInputIsRead() throws Exception {
        start("-", "--time-limit", "none", "-o", "missing/a.sol").finish().expectError(2, "missing/a.sol");
        start("-", "--time-limit", "none", "--report", ".").finish().expectError(2, "directory");
    }

    @Test
    void noOutputMayBeTheInputGraphUnderAnyName() throws Exception {
        String graph = read(EASY);
        Files.createSymbolicLink(folder.resolve("alias"), Path.of(EASY));
        run(EASY, "-o", "alias").expectError(2, "input graph");
        run(EASY, "--report", "./" + EASY).expectError(2, "input graph");
        startInShell("\"$@\" <" + EASY, "-", "-o", EASY).finish().expectError(2, "input graph");
        assertEquals(graph, read(EASY));
    }

    @Test
    void theReportMayNotReplaceTheAnswer() throws Exception {
        run(EASY, "-o", "both", "--report", "./both").expectError(2, "same place");
    }

    @Test
    void aRunWithoutAColoringKeepsEarlierContent() throws Exception {
        write("best.sol", "earlier");
        Child.Outcome outcome = run(EASY, "-k", "2", "-o", "best.sol", "--work-limit", "5");
        assertTrue(outcome.expectExit(3).out().startsWith("c status infeasible\n"));
        assertEquals("earlier", read("best.sol"));

        run(EASY, "-k", "2", "-o", "new.sol", "--work-limit", "5").expectExit(3);
        assertTrue(read("new.sol").startsWith("c status infeasible\n"));
    }

    @Test
    void aNamedPipeGetsJustTheFinalAnswer() throws Exception {
        execute("mkfifo", "pipe").expectExit(0);
        Child reader = spawn(List.of("cat", "pipe"));
        run(HARD, "-o", "pipe", "--work-limit", "0.1").expectExit(0);
        assertValid(HARD, reader.finish().out());
    }

    @Test
    void aSymbolicLinkStaysAndTheFileBehindItGetsTheAnswer() throws Exception {
        Path link = Files.createSymbolicLink(folder.resolve("latest"), Path.of("best.sol"));
        run(EASY, "-o", "latest", "--work-limit", "1").expectExit(0);
        assertTrue(Files.isSymbolicLink(link));
        assertValid(EASY, read("best.sol"));
    }

    @Test
    void aRedirectedDescriptorIsWrittenThrough() throws Exception {
        write("log", "c earlier\n");
        startInShell("\"$@\" >>log", EASY, "-o", "/dev/fd/1", "--work-limit", "1")
                .finish()
                .expectExit(0);
        assertTrue(read("log").startsWith("c earlier\nc status "), read("log"));
    }

    @Test
    void aFullStandardOutputExitsWith1() throws Exception {
        assumeTrue(Files.exists(Path.of("/dev/full")), "needs /dev/full");
        Child.Outcome outcome = startInShell("\"$@\" >/dev/full", EASY, "-q", "--work-limit", "1")
                .finish();
        assertEquals(
                1,
                outcome.expectError(1, "standard output", "No space").errLines().size());
    }

    @Test
    void aClosedPipeExitsWith1() throws Exception {
        String script = "mkfifo gone; (exec <gone) & exec >gone; wait; exec \"$@\"";
        Child.Outcome outcome =
                startInShell(script, EASY, "-q", "--work-limit", "1").finish();
        assertEquals(1, outcome.expectError(1, "Broken pipe").errLines().size());
    }

    @Test
    void aFileThatCannotGrowKeepsItsContentAndTheAnswerGoesToStandardOutput() throws Exception {
        write("best.sol", "earlier");
        // The limit stands in for a full disk. It does not apply to the pipe.
        String script = "(ulimit -f 1; \"$@\"; echo \"exit $?\" >&2) | cat";
        javaFlags.add("-XX:-UsePerfData");
        Child.Outcome outcome = startInShell(script, HARD, "-q", "-o", "best.sol", "--work-limit", "0.05")
                .finish();
        outcome.expectErr("error: cannot write best.sol", "standard output instead", "exit 1");
        assertValid(HARD, outcome.out());
        assertEquals("earlier", read("best.sol"));
        assertEquals(List.of("best.sol", EASY, HARD), files());
    }

    @Test
    void aFolderThatVanishesSendsTheAnswerToStandardOutput() throws Exception {
        Path results = Files.createDirectory(folder.resolve("results"));
        Child child =
                start(HARD, "--time-limit", "none", "-o", "results/best.sol").awaitColoring();
        Files.move(results, folder.resolve("moved"));
        assertValid(
                HARD,
                child.signal("TERM").finish().expectError(1, "results/best.sol").out());
    }
}
