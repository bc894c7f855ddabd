package org.portfolioeils.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/** Writes the man page and the shell completion. The build runs it, so that neither can drift from the parser. */
public final class Manuals {
    private Manuals() {}

    /** Takes the folder that stands for /usr/share, and the version. */
    public static void main(String[] args) throws IOException {
        Path share = Path.of(args[0]);
        write(share.resolve("man/man1/" + Command.PROGRAM + ".1"), manPage(args[1]));
        write(share.resolve("bash-completion/completions/" + Command.PROGRAM), Completion.script());
    }

    private static void write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
    }

    private static String manPage(String version) {
        List<String> page = new ArrayList<>();
        page.add(".TH " + Command.PROGRAM.toUpperCase(Locale.ROOT) + " 1 \"\" \"" + version + "\" \"User Commands\"");
        page.addAll(List.of(".nh", ".ad l", ".SH NAME", roff(Command.PROGRAM + " - equitable graph coloring")));
        page.addAll(List.of(".SH SYNOPSIS", ".nf"));
        for (Command command : Command.values()) {
            page.add(roff(command.synopsis()));
        }
        page.addAll(List.of(".fi", ".SH DESCRIPTION"));
        for (Command command : Command.values()) {
            addCommand(page, command);
        }
        page.add(".SH OPTIONS");
        for (Flag flag : Flag.values()) {
            addEntry(page, String.join(", ", flag.names()) + " " + flag.label(), flag.description());
        }
        page.add(".SH EXIT STATUS");
        for (ExitCode code : ExitCode.values()) {
            addEntry(page, Integer.toString(code.number()), code.meaning());
        }
        page.add(".SH ENVIRONMENT");
        addEntry(page, "JAVA_HOME", "The Java to use, 17 or later. Default: the one on the PATH.");
        addEntry(page, "JAVA_OPTS", "Flags for the JVM, such as -Xmx8g. They win over the launcher's.");
        page.add(".SH EXAMPLES");
        for (Command command : Command.values()) {
            for (Command.Example example : command.examples()) {
                addEntry(page, Command.PROGRAM + " " + example.arguments(), example.purpose() + ".");
            }
        }
        return String.join("\n", page) + "\n";
    }

    private static void addCommand(List<String> page, Command command) {
        page.addAll(List.of(".SS " + Text.word(command), roff(command.description())));
        if (command != Command.SOLVE) {
            StringJoiner flags = new StringJoiner(", ", "It takes ", ".");
            command.flags().forEach(flag -> flags.add(flag.longName()));
            page.add(roff(flags.toString()));
        }
        for (Command.Operand operand : command.operands()) {
            addEntry(page, operand.label(), operand.description());
        }
    }

    private static void addEntry(List<String> page, String term, String meaning) {
        page.addAll(List.of(".TP", "\\fB" + roff(term.strip()) + "\\fR", roff(meaning)));
    }

    private static String roff(String text) {
        return text.replace("\\", "\\e").replace("-", "\\-");
    }
}
