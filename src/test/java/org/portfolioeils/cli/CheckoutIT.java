package org.portfolioeils.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.portfolioeils.testing.Programs;

/** The launcher in a fresh clone of the last commit. Builds are slow, so one test tells the whole story. */
class CheckoutIT extends ProcessFixture {
    @Test
    @Timeout(value = 15, unit = TimeUnit.MINUTES)
    void aCloneInAPathWithSpacesBuildsItselfWheneverItIsStale() throws Exception {
        Programs.require("git");
        Programs.require("mvn");
        assumeTrue(Files.exists(Path.of(".git")), "needs a git checkout");
        environment.put("JAVA_HOME", System.getProperty("java.home"));
        execute("git", "clone", "-q", "file://" + Path.of("").toAbsolutePath(), "my clone")
                .expectExit(0);
        Path clone = folder.resolve("my clone");
        String launcher = clone.resolve("bin/portfolio-eils").toString();

        // Two start at once, and the build leaves their standard input alone.
        List<String> fromPipe = List.of(launcher, "-", "--work-limit", "1");
        Child first = spawn(fromPipe).send(read(EASY)).endInput();
        Child second = spawn(fromPipe).send(read(EASY)).endInput();
        String errors = "";
        for (Child child : List.of(first, second)) {
            Child.Outcome outcome = child.finish().expectExit(0);
            assertTrue(outcome.out().startsWith("c status optimal\ns col 3\n"), outcome.out());
            errors += outcome.err();
        }
        assertTrue(errors.contains("building"), errors);
        assertEquals("", execute(launcher, EASY, "-q", "--work-limit", "1").err());

        // This run waits for its graph, so it loads most classes only after the jar has been rebuilt.
        environment.put("JAVA_OPTS", "-Xshare:off");
        Child waiting = spawn(fromPipe).send("c more than a pipe holds\n".repeat(20_000));
        Path main = clone.resolve("src/main/java/org/portfolioeils/cli/Main.java");
        String source = Files.readString(main);
        Files.writeString(main, source.replace("give a graph file", "the new build speaks"));
        execute(launcher).expectExit(2).expectErr("building", "the new build speaks");
        assertEquals(
                3, waiting.send(read(EASY)).endInput().finish().expectExit(0).colors());

        Files.writeString(main, "not Java");
        Child.Outcome broken = execute(launcher, EASY);
        assertEquals(1, broken.exitCode());
        assertEquals("", broken.expectErr("Main.java", "the build failed").out());
        try (Stream<Path> built = Files.list(clone.resolve("target"))) {
            assertFalse(built.anyMatch(path ->
                    Files.isDirectory(path) && path.getFileName().toString().startsWith("build.")));
        }
    }
}
