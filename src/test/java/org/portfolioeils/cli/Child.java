package org.portfolioeils.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A real process, whose standard input stays open until the test closes it. */
record Child(Process process, Path outFile, Path errFile) {
    /** Only a hang takes this long, even on a loaded machine. */
    private static final Duration PATIENCE = Duration.ofMinutes(4);

    /** How a process ended. */
    record Outcome(int exitCode, String out, String err) {
        Outcome expectExit(int expected) {
            assertEquals(expected, exitCode, err);
            assertFalse(err.contains("\tat ") || err.contains("Exception in thread"), err);
            return this;
        }

        Outcome expectErr(String... parts) {
            for (String part : parts) {
                assertTrue(err.contains(part), () -> "expected '" + part + "' in: " + err);
            }
            return this;
        }

        /** A failure with this exit code, of which one line tells. */
        Outcome expectError(int expected, String... parts) {
            assertEquals(
                    1,
                    errLines().stream()
                            .filter(line -> line.startsWith("error: "))
                            .count(),
                    err);
            return expectExit(expected).expectErr(parts);
        }

        List<String> errLines() {
            return err.lines().toList();
        }

        int colors() {
            return colorsIn(out);
        }
    }

    static int colorsIn(String answer) {
        Matcher line = Pattern.compile("(?m)^s col (\\d+)$").matcher(answer);
        assertTrue(line.find(), answer);
        return Integer.parseInt(line.group(1));
    }

    void await(Callable<Boolean> condition) throws Exception {
        long start = System.nanoTime();
        while (true) {
            boolean alive = process.isAlive();
            if (condition.call()) {
                return;
            }
            assertTrue(alive && System.nanoTime() - start < PATIENCE.toNanos(), "waited in vain: " + read(errFile));
            Thread.sleep(5);
        }
    }

    Child awaitErr(String part) throws Exception {
        await(() -> read(errFile).contains(part));
        return this;
    }

    /** Waits for the first line of progress that has a coloring. */
    Child awaitColoring() throws Exception {
        return awaitErr(" colors, lower bound");
    }

    /** Returns when the process has taken all but a pipe's worth of the text. */
    Child send(String text) throws IOException {
        OutputStream in = process.getOutputStream();
        in.write(text.getBytes(StandardCharsets.UTF_8));
        in.flush();
        return this;
    }

    Child endInput() throws IOException {
        process.getOutputStream().close();
        return this;
    }

    Child signal(String name) throws Exception {
        Process kill = new ProcessBuilder("sh", "-c", "kill -s " + name + " " + process.pid()).start();
        assertEquals(0, kill.waitFor());
        return this;
    }

    Outcome finish() throws Exception {
        assertTrue(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS), "hung: " + read(errFile));
        return new Outcome(process.exitValue(), read(outFile), read(errFile));
    }

    private static String read(Path file) throws IOException {
        return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    }
}
