package org.portfolioeils.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** The {@code portfolio-eils} command. */
public final class Main {
    private Main() {}

    /** Runs one command and ends the process with its exit code. */
    public static void main(String[] args) {
        Messages messages = new Messages();
        Signals signals = new Signals(messages);
        ExitCode code;
        try {
            code = run(List.of(args), messages, signals);
        } catch (RuntimeException | Error e) {
            Failure failure = Failure.of(e);
            messages.error(failure.line());
            code = failure.exitCode();
        }
        signals.exit(code);
    }

    private static ExitCode run(List<String> words, Messages messages, Signals signals) {
        if (words.isEmpty()) {
            throw Failure.badInput("give a graph file, or - for standard input").adding(Command.SOLVE.helpAdvice());
        }
        if (words.equals(List.of("help")) && !Files.exists(Path.of("help"))) {
            return print(Command.SOLVE.help());
        }
        Command command = Command.startingWith(words.get(0));
        if (command == Command.SOLVE) {
            // First of all, so that an early signal is not lost. The other commands have nothing to save.
            signals.intercept();
            Clock.preload();
        }
        boolean named = words.get(0).equals(Text.word(command));
        Arguments arguments = Arguments.parse(command, words.subList(named ? 1 : 0, words.size()));
        if (arguments.has(Flag.HELP)) {
            return print(command.help());
        }
        if (arguments.has(Flag.VERSION)) {
            String version = Main.class.getPackage().getImplementationVersion();
            return print(Command.PROGRAM + " " + Objects.requireNonNullElse(version, "(not packaged)") + "\n");
        }
        return switch (command) {
            case SOLVE -> new SolveCommand(arguments, messages, signals.cancellation()).run();
            case VERIFY -> VerifyCommand.run(arguments, messages);
            case EXPORT -> ExportCommand.run(arguments, messages);
        };
    }

    private static ExitCode print(String text) {
        Destination.standardOutput().writeText(out -> out.write(text));
        return ExitCode.SUCCESS;
    }
}
