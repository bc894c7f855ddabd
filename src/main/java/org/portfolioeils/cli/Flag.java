package org.portfolioeils.cli;

import java.util.Arrays;
import java.util.List;
import org.portfolioeils.Algorithm;
import org.portfolioeils.io.coloring.ColoringFormat;
import org.portfolioeils.io.read.GraphFormat;
import picocli.CommandLine.Model.OptionSpec;

/** Every option, in the order of the help. Those from {@link #INPUT_FORMAT} on belong to all commands. */
enum Flag {
    THREADS("-t", "N", "Worker threads. One thread still runs every strategy, in turns. Default: all cores."),
    TIME_LIMIT("", "T", "Such as 30, 2.5s, 500ms, 10m, 1h or none, counted from the start of the JVM. Default: 10s."),
    WORK_LIMIT(
            "",
            "N",
            "Stop after N units of counted work, each very roughly a second of one thread. Lifts the default time"
                    + " limit. With the same seed and threads, the output is the same on every run."),
    SEED("", "S", "The root of all random choices. Default: 1."),
    COLORS("-k", "K", "Exactly K classes, instead of the fewest."),
    TARGET("", "K", "Minimize, but stop at K classes or fewer."),
    ALGORITHM(
            "",
            "A",
            "portfolio (default), or eils, fk or ils from the paper of Coco and Noronha. ils implies --imbalance any."),
    IMBALANCE("", "D", "The largest class may exceed the smallest by D; any is plain coloring. Default: 1."),
    PIN("", "FILE", "Vertices that must get a given color, in any output format."),
    START("", "FILE", "A coloring to start from, repaired if the graph has changed."),
    OUTPUT("-o", "FILE", "Write here instead of standard output. The file is replaced atomically at each improvement."),
    FORMAT("", "F", "dimacs, json, csv or groups. Default: by the extension of --output, else dimacs."),
    REPORT("", "FILE", "Write one self-contained HTML page about the run."),
    STATS("", "", "Print a table of the workers and latency percentiles on standard error."),
    INPUT_FORMAT("", "F", "The format of GRAPH. Default: by content, then extension."),
    ENCODING("", "NAME", "The encoding of GRAPH, such as windows-1252. Default: detected."),
    HEADER("", "yes|no", "Whether a table starts with a row of titles. Default: detected."),
    DELIMITER("", "C", "What separates the cells of a table: a character, tab or space. Default: detected."),
    COLUMNS("", "A,B", "The two columns that hold the ends of an edge, by title or by number from 1."),
    SKIP_LINES("", "N", "Lines to pass over at the top of a table or list."),
    QUIET("-q", "", "Print only warnings and errors on standard error."),
    HELP("-h", "", "Print the help."),
    VERSION("-V", "", "Print the version.");

    private final String shortName;
    private final String label;
    private final String description;

    Flag(String shortName, String label, String description) {
        this.shortName = shortName;
        this.label = label;
        this.description = description;
    }

    String longName() {
        return "--" + Text.word(this);
    }

    List<String> names() {
        return shortName.isEmpty() ? List.of(longName()) : List.of(shortName, longName());
    }

    /** What stands for the value in the help; empty if the option takes none. */
    String label() {
        return label;
    }

    String description() {
        return this == INPUT_FORMAT ? description + " One of " + String.join(", ", choices()) + "." : description;
    }

    /** The words worth completing. */
    List<String> choices() {
        return switch (this) {
            case ALGORITHM -> words(Algorithm.values());
            case FORMAT -> words(ColoringFormat.values());
            case INPUT_FORMAT -> GraphFormat.names();
            case TIME_LIMIT -> List.of("none");
            case IMBALANCE -> List.of("any");
            case HEADER -> List.of("yes", "no");
            case DELIMITER -> List.of("tab", "space", "comma", "semicolon", "pipe");
            default -> List.of();
        };
    }

    OptionSpec spec() {
        OptionSpec.Builder option = OptionSpec.builder(names().toArray(new String[0]))
                .description(description())
                .usageHelp(this == HELP)
                .versionHelp(this == VERSION);
        return label.isEmpty()
                ? option.type(boolean.class).build()
                : option.type(String.class).paramLabel(label).build();
    }

    private static List<String> words(Enum<?>[] constants) {
        return Arrays.stream(constants).map(Text::word).toList();
    }
}
