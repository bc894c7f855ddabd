package org.portfolioeils.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** One parsed command line. A value that is refused ends the command with a message that names its option. */
final class Arguments {
    /** In place of a file: standard input or standard output. */
    static final String STANDARD_STREAM = "-";

    private final Command command;
    private final ParseResult parsed;

    private Arguments(Command command, ParseResult parsed) {
        this.command = command;
        this.parsed = parsed;
    }

    static Arguments parse(Command command, List<String> words) {
        // Every value is taken as a string, so picocli need not look up its converters by reflection.
        System.setProperty("picocli.converters.excludes", "java\\..*");
        CommandLine parser =
                new CommandLine(command.spec()).setExpandAtFiles(false).setOverwrittenOptionsAllowed(true);
        try {
            return new Arguments(command, parser.parseArgs(words.toArray(new String[0])));
        } catch (ParameterException e) {
            throw reword(command, e);
        }
    }

    /** The file argument at this position, from 0. */
    Source operand(int index) {
        return new Source(parsed.matchedPositionalValue(index, ""));
    }

    Optional<Source> source(Flag flag) {
        return text(flag).map(Source::new);
    }

    boolean has(Flag flag) {
        return parsed.hasMatchedOption(flag.longName());
    }

    Optional<String> text(Flag flag) {
        // A switch has no text, even where it is given.
        return has(flag) && !flag.label().isEmpty()
                ? Optional.of(parsed.matchedOptionValue(flag.longName(), ""))
                : Optional.empty();
    }

    /** The option's value, if given. The reader refuses one by throwing {@link IllegalArgumentException}. */
    <T> Optional<T> value(Flag flag, Function<String, T> reader) {
        Optional<String> text = text(flag);
        try {
            return text.map(reader);
        } catch (IllegalArgumentException e) {
            throw Failure.badInput(flag.longName() + " '" + text.orElse("") + "': " + e.getMessage());
        }
    }

    /** The settings with the option's value applied, or unchanged if it is not given. */
    <T> T apply(Flag flag, T settings, BiFunction<T, String, T> change) {
        return value(flag, text -> change.apply(settings, text)).orElse(settings);
    }

    void refuseTogether(Flag first, Flag second) {
        if (has(first) && has(second)) {
            throw Failure.badInput("give either " + first.longName() + " or " + second.longName() + ", not both")
                    .adding(command.helpAdvice());
        }
    }

    void refuseSharedStandardInput() {
        List<String> files = new ArrayList<>(
                List.of(text(Flag.PIN).orElse(""), text(Flag.START).orElse("")));
        for (int index = 0; index < command.operands().size(); index++) {
            files.add(operand(index).argument());
        }
        if (Collections.frequency(files, STANDARD_STREAM) > 1) {
            throw Failure.badInput("only one file can come from standard input");
        }
    }

    static Path path(String name) {
        if (name.isEmpty()) {
            throw Failure.badInput("a file name is empty");
        }
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw Failure.badInput(e);
        }
    }

    /** Picocli's own words for a stray argument count indexes and take a value for an option. */
    private static Failure reword(Command command, ParameterException refusal) {
        if (!(refusal instanceof UnmatchedArgumentException unmatched)) {
            String message = String.valueOf(refusal.getMessage());
            return Failure.badInput(Character.toLowerCase(message.charAt(0)) + message.substring(1))
                    .adding(command.helpAdvice());
        }
        String typed = unmatched.getUnmatched().get(0);
        if (unmatched.isUnknownOption()) {
            return Failure.badInput("unknown option '" + typed + "'").adding(guess(command, typed));
        }
        return Failure.badInput("unexpected argument '" + typed + "'")
                .adding(command.flags().contains(Flag.OUTPUT) ? "an output file goes after -o" : command.helpAdvice());
    }

    private static String guess(Command command, String typed) {
        String stem = typed.substring(0, Math.min(typed.length(), "--abc".length()));
        for (Flag flag : command.flags()) {
            if (flag.longName().startsWith(stem)) {
                return "did you mean " + flag.longName() + "?";
            }
            if (flag.choices().stream().anyMatch(choice -> typed.equals("--" + choice))) {
                return "did you mean " + flag.longName() + " " + typed.substring("--".length()) + "?";
            }
        }
        return command.helpAdvice();
    }
}
