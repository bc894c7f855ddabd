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
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.portfolioeils.cli.process.Clock;
import org.portfolioeils.cli.process.ExitCode;
import org.portfolioeils.cli.process.Failure;
import org.portfolioeils.io.TableLayout;
import org.portfolioeils.io.coloring.ColoringFormat;
import org.portfolioeils.io.read.GraphFormat;
import org.portfolioeils.io.read.ReadOptions;

/** From words to settings. */
class ArgumentsTest {
    @ParameterizedTest
    @CsvSource({"30,PT30S", "2.5s,PT2.5S", "500ms,PT0.5S", "10m,PT10M", "1h,PT1H", ".5,PT0.5S", "0,PT0S"})
    void timeLimitsHaveUnits(String text, Duration expected) {
        assertEquals(Optional.of(expected), SolveCommand.timeLimit(parse("g --time-limit " + text)));
    }

    @Test
    void anEndlessLimitDoesNotOverflow() {
        Clock clock = new Clock(SolveCommand.timeLimit(parse("g --time-limit 99999999999999999999999h")));
        assertTrue(clock.remaining().orElseThrow().toDays() > 10_000);
    }

    @Test
    void aWorkLimitLiftsOnlyTheDefaultTimeLimit() {
        assertEquals(Optional.of(Duration.ofSeconds(10)), SolveCommand.timeLimit(parse("g")));
        assertEquals(Optional.empty(), SolveCommand.timeLimit(parse("g --time-limit none")));
        assertEquals(Optional.empty(), SolveCommand.timeLimit(parse("g --work-limit 3")));
        assertEquals(
                Optional.of(Duration.ofSeconds(4)), SolveCommand.timeLimit(parse("g --work-limit 3 --time-limit 4")));
    }

    @Test
    void theLastOfARepeatedOptionCounts() {
        assertEquals(
                Optional.of(Duration.ofSeconds(2)), SolveCommand.timeLimit(parse("--time-limit 1 g --time-limit=2")));
    }

    @Test
    void theFormatOverrulesTheExtension() {
        assertEquals(
                ColoringFormat.DIMACS, OutputOptions.of(parse("g -o a.txt")).format());
        assertEquals(ColoringFormat.JSON, OutputOptions.of(parse("g -o a.JSON")).format());
        assertEquals(
                ColoringFormat.GROUPS,
                OutputOptions.of(parse("g -o a.json --format groups")).format());
    }

    @Test
    void everyReadOptionArrives() {
        ReadOptions options = parse("g --input-format dimacs --encoding utf-16le --header no --delimiter ;"
                        + " --columns 2,\"a,b\",4 --skip-lines 4 --layout uses --sheet One --blank NA --blank -1"
                        + " --where a --where b=c")
                .readOptions();

        assertEquals(Optional.of(GraphFormat.DIMACS), options.format());
        assertEquals(Optional.of(StandardCharsets.UTF_16LE), options.encoding());
        assertEquals(Optional.of(false), options.header());
        assertEquals(Optional.of(';'), options.delimiter());
        assertEquals(List.of("2", "a,b", "4"), options.columns());
        assertEquals(4, options.skipLines());
        assertEquals(Optional.of(TableLayout.USES), options.layout());
        assertEquals(Optional.of("One"), options.sheet());
        assertEquals(List.of("NA", "-1"), options.blanks());
        assertEquals(List.of("a", "b=c"), options.conditions());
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
        "-q verify g, missing required parameter: 'COLORING'; see 'portfolio-eils verify",
        "-t 2 verify g a, unknown option '--threads'; see 'portfolio-eils verify",
        "export g --seed 2, unknown option '--seed'",
        "g verify a, the command 'verify' goes before the files",
        "-k 0 verify g a, --colors '0'",
        "- --pin -, only one file"
    })
    void aMistakeIsNamed(String line, String expected) {
        Failure failure = assertThrows(Failure.class, () -> {
            Arguments arguments = parse(line);
            new Inputs(arguments).graphSource();
            SolveCommand.timeLimit(arguments);
            OutputOptions.of(arguments);
        });
        assertEquals(ExitCode.BAD_INPUT, failure.exitCode());
        assertTrue(failure.line().contains(expected), failure.line());
    }

    @ParameterizedTest
    @CsvSource({
        "-q -k 3 verify g a, VERIFY, g a",
        "-k 2 verify g -qk3 a, VERIFY, g a",
        "--colors=3 -q solve verify, SOLVE, verify",
        "-qk 3 -o export g, SOLVE, g",
        "-qk 3 -- export, SOLVE, export",
        "-qk 3 --pin verify verify - export, VERIFY, - export"
    })
    void optionsMayStandBeforeTheCommand(String line, Command command, String operands) {
        Arguments arguments = parse(line);
        assertEquals(command, arguments.command());
        assertEquals(List.of(operands.split(" ")), arguments.operands());
        assertEquals(Optional.of(3), arguments.value(Flag.COLORS));
        assertTrue(arguments.has(Flag.QUIET));
    }

    @Test
    void everyExampleParses() {
        for (Command command : Command.values()) {
            for (Command.Example example : command.examples()) {
                assertEquals(command, parse(example.arguments()).command());
            }
        }
    }

    /** Picocli's completion would offer the words of one option for the other. */
    @Test
    void noTwoOptionsWithChoicesShareALabel() {
        List<String> labels = Flag.all().stream()
                .filter(flag -> !flag.choices().isEmpty())
                .map(flag -> flag.spec().paramLabel())
                .toList();
        assertEquals(labels.stream().distinct().toList(), labels);
    }

    @Test
    void theManualHasEveryOption() throws Exception {
        String manual = Files.readString(Path.of("docs/command-line.md"));
        for (Flag<?> flag : Flag.all()) {
            assertTrue(manual.contains(flag.longName()), flag.longName());
        }
    }

    @Test
    void everyOptionHasOneTopicInTheHelp() {
        assertEquals(
                Flag.all().stream().map(Flag::longName).sorted().toList(),
                Stream.of(Command.Topic.values())
                        .flatMap(topic -> topic.names().stream())
                        .sorted()
                        .toList());
    }

    private static Arguments parse(String line) {
        return Arguments.parse(List.of(line.split(" ")));
    }
}
