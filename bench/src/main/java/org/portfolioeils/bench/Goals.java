package org.portfolioeils.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.portfolioeils.bench.report.Sheet;
import org.portfolioeils.bench.run.Running;
import picocli.CommandLine.Option;

/** Options that say which graphs a suite covers, and at which k each run may stop. The solver never sees them. */
final class Goals {
    private enum Rows {
        ALL,
        OPEN,
        CLOSED,
        GOALS
    }

    @Option(names = "--table", paramLabel = "CSV", description = "Published results; only its graphs are run.")
    private @Nullable Path tableFile;

    @Option(names = "--rows", description = "Its rows to run: all, open, closed, or those named by the goals file.")
    private Rows rows = Rows.ALL;

    @Option(
            names = "--goal",
            paramLabel = "COLUMN",
            description = "Stop a run at this column's k, or at the optimum if the row is closed.")
    private @Nullable String column;

    @Option(names = "--below", paramLabel = "N", description = "Lower that column's goals by N, in open rows.")
    private int below;

    @Option(names = "--goals", paramLabel = "CSV", description = "Rows 'instance,goal' that override the column.")
    private @Nullable Path goalsFile;

    private Sheet table = Sheet.EMPTY;
    private Sheet overrides = Sheet.EMPTY;

    void load() throws IOException {
        table = tableFile == null ? Sheet.EMPTY : Sheet.read(tableFile);
        overrides = goalsFile == null ? Sheet.EMPTY : Sheet.read(goalsFile);
        if (column != null && !table.columns().contains(column)) {
            throw new IllegalArgumentException("--goal needs a --table with the column " + column);
        }
        if (goalsFile != null && !overrides.columns().contains("goal")) {
            throw new IllegalArgumentException(goalsFile + " has no column 'goal'");
        }
    }

    Sheet table() {
        return table;
    }

    /** The graphs that the table names, or else the goals; empty if there is neither. */
    List<String> names() {
        return tableFile == null ? overrides.names() : table.names();
    }

    boolean covers(String name) {
        return switch (rows) {
            case ALL -> true;
            case OPEN -> !table.closed(name);
            case CLOSED -> table.closed(name);
            case GOALS -> overrides.names().contains(name);
        };
    }

    int of(String name) {
        OptionalInt override = overrides.number(name, "goal");
        if (override.isPresent() || column == null) {
            return override.orElse(Running.NO_GOAL);
        }
        OptionalInt listed = table.closed(name)
                ? table.best(name)
                : table.number(name, column).stream().map(k -> k - below).findFirst();
        return listed.orElse(Running.NO_GOAL);
    }
}
