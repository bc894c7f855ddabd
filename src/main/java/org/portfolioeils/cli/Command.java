package org.portfolioeils.cli;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * The three commands, from which the parser, the help, the man page and the completion are all made. The model is
 * built by hand, and only for the command in use, because picocli's annotations would double the time of a short run.
 */
enum Command {
    SOLVE("Split the vertices of a graph into the fewest classes of even size, with no edge inside a class."
            + " The answer goes to standard output. The time limit, Ctrl-C and SIGTERM all end the run with"
            + " the best coloring so far."),
    VERIFY("Check a coloring, from this solver or any other."),
    EXPORT("Write the problem as an integer program in LP format, for CPLEX, Gurobi, HiGHS or GLPK.");

    static final String PROGRAM = "portfolio-eils";

    /** A file argument. */
    record Operand(String label, String description) {}

    /** A use of the program, with the arguments that it takes. */
    record Example(String purpose, String arguments) {}

    private final String description;

    Command(String description) {
        this.description = description;
    }

    /** Solving needs no word of its own. */
    static Command startingWith(String word) {
        for (Command command : values()) {
            if (Text.word(command).equals(word)) {
                return command;
            }
        }
        return SOLVE;
    }

    String description() {
        return description;
    }

    List<Operand> operands() {
        Operand graph = new Operand("GRAPH", "A graph file, plain or gzip, or - for standard input.");
        Operand coloring = new Operand("COLORING", "A coloring in any output format, or - for standard input.");
        return this == VERIFY ? List.of(graph, coloring) : List.of(graph);
    }

    Set<Flag> flags() {
        Set<Flag> flags = EnumSet.range(Flag.INPUT_FORMAT, Flag.VERSION);
        flags.addAll(
                switch (this) {
                    case SOLVE -> EnumSet.allOf(Flag.class);
                    case VERIFY -> EnumSet.of(Flag.COLORS, Flag.IMBALANCE, Flag.PIN);
                    case EXPORT -> EnumSet.of(Flag.OUTPUT);
                });
        return flags;
    }

    List<Example> examples() {
        return switch (this) {
            case SOLVE ->
                List.of(
                        new Example("The fewest colors found in 10 seconds", "graph.col"),
                        new Example("Exactly 12 even groups, to read", "clashes.csv -k 12 --format groups"),
                        new Example("A long run that keeps its best on disk", "graph.col --time-limit 1h -o best.sol"),
                        new Example("Resume that run", "graph.col --start best.sol -o best.sol"),
                        new Example("The same answer on every run", "graph.col --work-limit 20 -t 4 --seed 7"));
            case VERIFY ->
                List.of(
                        new Example("Check an answer", "verify graph.col best.sol"),
                        new Example(
                                "Check only that no edge is in conflict", "verify graph.col a.sol --imbalance any"));
            case EXPORT -> List.of(new Example("Write a model for a MIP solver", "export graph.col -o model.lp"));
        };
    }

    /** As in "portfolio-eils verify GRAPH COLORING [options]". */
    String synopsis() {
        StringBuilder synopsis = new StringBuilder(invocation());
        for (Operand operand : operands()) {
            synopsis.append(' ').append(operand.label());
        }
        return synopsis + " [options]";
    }

    String helpAdvice() {
        return "see '" + invocation() + " --help'";
    }

    CommandSpec spec() {
        CommandSpec spec = CommandSpec.create().name(this == SOLVE ? PROGRAM : Text.word(this));
        int index = 0;
        for (Operand operand : operands()) {
            spec.addPositional(PositionalParamSpec.builder()
                    .index(Integer.toString(index++))
                    .arity("1")
                    .required(true)
                    .type(String.class)
                    .paramLabel(operand.label())
                    .description(operand.description())
                    .build());
        }
        for (Flag flag : flags()) {
            spec.addOption(flag.spec());
        }
        return spec;
    }

    String help() {
        List<String> synopses = new ArrayList<>();
        List<String> footer = new ArrayList<>();
        for (Command command : this == SOLVE ? List.of(values()) : List.of(this)) {
            synopses.add((synopses.isEmpty() ? "" : "       ") + command.synopsis());
            for (Example example : command.examples()) {
                footer.add("  # " + example.purpose());
                footer.add("  " + PROGRAM + " " + example.arguments());
            }
        }
        footer.add("%nExit codes:");
        for (ExitCode code : ExitCode.values()) {
            footer.add("  " + code.number() + "  " + code.meaning());
        }
        CommandSpec spec = spec();
        spec.usageMessage()
                .customSynopsis(synopses.toArray(new String[0]))
                .description("", description, "")
                .sortOptions(false)
                .longOptionsMaxWidth(18)
                .footerHeading("%nExamples:%n")
                .footer(footer.toArray(new String[0]));
        return new CommandLine(spec).setSeparator(" ").getUsageMessage(CommandLine.Help.Ansi.OFF);
    }

    private String invocation() {
        return this == SOLVE ? PROGRAM : PROGRAM + " " + Text.word(this);
    }
}
