package org.portfolioeils.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.portfolioeils.io.coloring.ColoringFormat;
import org.portfolioeils.io.read.GraphFormat;
import org.portfolioeils.io.read.ReadOptions;

/** From words to settings. */
class ArgumentsTest {
    @ParameterizedTest
    @CsvSource({"30,PT30S", "2.5s,PT2.5S", "500ms,PT0.5S", "10m,PT10M", "1h,PT1H", ".5,PT0.5S", "0,PT0S"})
    void timeLimitsHaveUnits(String text, Duration expected) {
        assertEquals(Optional.of(expected), Settings.timeLimit(parse("g --time-limit " + text)));
    }

    @Test
    void anEndlessLimitDoesNotOverflow() {
        Clock clock = new Clock(Settings.timeLimit(parse("g --time-limit 99999999999999999999999h")));
        assertTrue(clock.remaining().orElseThrow().toDays() > 10_000);
    }

    @Test
    void aWorkLimitLiftsOnlyTheDefaultTimeLimit() {
        assertEquals(Optional.of(Duration.ofSeconds(10)), Settings.timeLimit(parse("g")));
        assertEquals(Optional.empty(), Settings.timeLimit(parse("g --time-limit none")));
        assertEquals(Optional.empty(), Settings.timeLimit(parse("g --work-limit 3")));
        assertEquals(Optional.of(Duration.ofSeconds(4)), Settings.timeLimit(parse("g --work-limit 3 --time-limit 4")));
    }

    @Test
    void theLastOfARepeatedOptionCounts() {
        assertEquals(Optional.of(Duration.ofSeconds(2)), Settings.timeLimit(parse("--time-limit 1 g --time-limit=2")));
    }

    @Test
    void theFormatOverrulesTheExtension() {
        assertEquals(ColoringFormat.DIMACS, Settings.format(parse("g -o a.txt")));
        assertEquals(ColoringFormat.JSON, Settings.format(parse("g -o a.JSON")));
        assertEquals(ColoringFormat.GROUPS, Settings.format(parse("g -o a.json --format groups")));
    }

    @Test
    void everyReadOptionArrives() {
        assertEquals(
                ReadOptions.DEFAULT
                        .withFormat(GraphFormat.DIMACS)
                        .withEncoding(StandardCharsets.UTF_16LE)
                        .withHeader(false)
                        .withDelimiter(";")
                        .withColumns("2,3")
                        .withSkipLines(4),
                Settings.reading(parse("g --input-format dimacs --encoding utf-16le --header no --delimiter ;"
                        + " --columns 2,3 --skip-lines 4")));
    }

    @ParameterizedTest
    @CsvSource({
        "g --time-limit soon, --time-limit 'soon'",
        "g --time-limit -1, --time-limit '-1'",
        "g --work-limit 0, positive",
        "g --work-limit NaN, --work-limit 'NaN'",
        "g -t many, whole number",
        "g -k 0, at least 1",
        "g -k 3 --target 3, not both",
        "g --imbalance -1, or any",
        "g --algorithm magic, eils",
        "g --format xml, json",
        "g --input-format xls, dimacs",
        "g --encoding morse, utf-8",
        "g --header maybe, yes or no",
        "g --thread 2, did you mean --threads?",
        "g --seed, --seed",
        "g --json, did you mean --format json?",
        "g --nonsense 5, unknown option '--nonsense'; see",
        "g h, unexpected argument 'h'",
        "-q, GRAPH",
        "- --pin -, only one file"
    })
    void aMistakeIsNamed(String line, String expected) {
        Failure failure = assertThrows(Failure.class, () -> {
            Arguments arguments = parse(line);
            new Inputs(arguments).graphSource();
            Settings.timeLimit(arguments);
            Settings.format(arguments);
        });
        assertEquals(ExitCode.BAD_INPUT, failure.exitCode());
        assertTrue(failure.line().contains(expected), failure.line());
    }

    @Test
    void everyExampleParses() {
        for (Command command : Command.values()) {
            for (Command.Example example : command.examples()) {
                List<String> words = List.of(example.arguments().split(" "));
                assertEquals(command, Command.startingWith(words.get(0)));
                Arguments arguments =
                        Arguments.parse(command, words.subList(command == Command.SOLVE ? 0 : 1, words.size()));
                assertTrue(new Inputs(arguments).graphSource().name().contains("."));
            }
        }
    }

    @Test
    void theManualHasEveryOption() throws Exception {
        String manual = Files.readString(Path.of("docs/command-line.md"));
        for (Flag flag : Flag.values()) {
            assertTrue(manual.contains(flag.longName()), flag.longName());
        }
    }

    private static Arguments parse(String line) {
        return Arguments.parse(Command.SOLVE, List.of(line.split(" ")));
    }
}
