package org.portfolioeils.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.portfolioeils.bench.report.Sheet;
import org.portfolioeils.bench.run.Checkout;

/** Runs the real solver. */
class SuiteTest {
    @TempDir
    Path folder;

    private int suite(String table, String... options) throws IOException {
        List<String> arguments =
                new ArrayList<>(List.of("suite", Checkout.file("instances").toString()));
        arguments.addAll(List.of(
                "--table", Files.writeString(folder.resolve("table.csv"), table).toString()));
        arguments.addAll(List.of("--out", folder.resolve("out").toString()));
        arguments.addAll(List.of(options));
        return Bench.execute(arguments.toArray(String[]::new));
    }

    @Test
    void skipsTheThirdSeedOnceTwoHaveMetTheGoal() throws IOException {
        String table = "instance,lower,upper\nqueen8_8,8,30\n";
        assertEquals(0, suite(table, "--goal", "upper", "--below", "5", "--majority", "--renumber"));
        assertEquals(2, Sheet.read(folder.resolve("out-runs.csv")).rows().size());
        Sheet summary = Sheet.read(folder.resolve("out-summary.csv"));
        assertEquals(List.of("queen8_8"), summary.names());
        assertEquals(25, summary.number("queen8_8", "goal").orElseThrow());
        assertEquals("2/2", summary.cell("queen8_8", "hits").orElseThrow());
        assertTrue(Files.readString(folder.resolve("out.md")).contains("Better than the table: 1 (queen8_8)."));
    }

    @Test
    void aBoundAboveThePublishedColoringIsAFault() throws IOException {
        assertEquals(1, suite("instance,optimum\nkneser5_2,1\n", "--seeds", "1"));
    }

    @Test
    void aMisspelledNameIsRefused() throws IOException {
        assertEquals(2, suite("instance,optimum\nkneser5_2,3\n", "--only", "kneser5_3"));
    }
}
