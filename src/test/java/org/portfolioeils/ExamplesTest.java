package org.portfolioeils;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Compiles and runs each Java block of the manual, as a program of its own in the project's folder. Where "It prints:"
 * and a text block follow, that must be the output.
 */
class ExamplesTest {
    private static final List<Path> PAGES = List.of(Path.of("README.md"), Path.of("docs", "library.md"));
    private static final Pattern EXAMPLE =
            Pattern.compile("```java\\R(.*?)```(?:\\s+It prints:\\s+```text\\R(.*?)```)?", Pattern.DOTALL);

    @TempDir
    Path folder;

    @TestFactory
    List<DynamicTest> everyExampleRuns() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        for (Path page : PAGES) {
            String text = Files.readString(page);
            for (MatchResult example : EXAMPLE.matcher(text).results().toList()) {
                long line = text.substring(0, example.start(1)).lines().count();
                tests.add(DynamicTest.dynamicTest(page + ":" + line, () -> run(example)));
            }
        }
        assertFalse(tests.isEmpty(), "no examples in " + PAGES);
        return tests;
    }

    private void run(MatchResult example) throws IOException, InterruptedException {
        Path source = Files.writeString(folder.resolve("Example.java"), example.group(1));
        Path out = folder.resolve("out.txt");
        Path err = folder.resolve("err.txt");
        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Dfile.encoding=UTF-8",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        source.toString())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        try {
            assertEquals(0, java.waitFor(), example.group(1) + Files.readString(err));
        } finally {
            java.destroyForcibly();
        }
        if (example.group(2) != null) {
            assertEquals(example.group(2).lines().toList(), Files.readAllLines(out));
        }
    }
}
