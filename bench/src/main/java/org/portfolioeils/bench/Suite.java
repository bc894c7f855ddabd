package org.portfolioeils.bench;

import static org.portfolioeils.bench.report.Samples.median;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.portfolioeils.bench.graph.Answer;
import org.portfolioeils.bench.graph.Instance;
import org.portfolioeils.bench.report.Report;
import org.portfolioeils.bench.report.Table;
import org.portfolioeils.bench.run.Job;
import org.portfolioeils.bench.run.Outcome;
import org.portfolioeils.bench.run.Outcome.Step;
import org.portfolioeils.bench.run.Running;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "suite", description = "Runs the solver on many graphs and seeds, and checks every answer.")
final class Suite extends Experiment {
    @Parameters(paramLabel = "PATH", description = "Graph files, or folders of DIMACS files; else the public ones.")
    private List<Path> paths = List.of();

    @Mixin
    private final Selection selection = new Selection();

    @Mixin
    private final Goals goals = new Goals();

    @Option(names = "--columns", split = ",", paramLabel = "COLUMN", description = "Those of the table to show.")
    private List<String> columns = List.of("lower", "upper", "best_in_one_hour", "optimum");

    @Option(names = "--seeds", paramLabel = "N", description = "Runs of each graph.")
    private int seeds = 3;

    @Option(names = "--first-seed", paramLabel = "S", description = "The seeds count up from here.")
    private long firstSeed = 1;

    @Option(names = "--majority", description = "Skip the other seeds once most have met the goal, or missed it.")
    private boolean majority;

    @Option(names = "--threads", paramLabel = "N", description = "Threads of a run.")
    private int threads = 2;

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "Limit of a run.")
    private double limit = 60;

    @Option(names = "--linger", paramLabel = "SECONDS", description = "After the goal, wait this long for a proof.")
    private double linger;

    @Option(names = "--until-optimal", description = "Ignore the goal: run until 'optimal' or the limit.")
    private boolean untilOptimal;

    @Option(names = "--imbalance", paramLabel = "D|any", description = "For the solver and the checker.")
    private String imbalance = "1";

    @Option(names = "--solver-args", split = " +", paramLabel = "WORDS", description = "More for the solver.")
    private List<String> solverArguments = List.of();

    @Option(names = "--renumber", description = "Give each run its own shuffled copy of the graph.")
    private boolean renumber;

    @Option(names = "--keep", paramLabel = "FOLDER", description = "Save each graph's best coloring, if it is better.")
    private @Nullable Path keep;

    @Option(names = "--only-beaten", description = "Keep a coloring only if it beats the table.")
    private boolean onlyBeaten;

    /** The runs of one graph. */
    private record Row(String name, int goal, OptionalInt published, List<Outcome> runs) {
        int colors() {
            return median(runs, Outcome::colors);
        }

        int best() {
            return runs.stream().mapToInt(Outcome::colors).min().orElseThrow();
        }

        long hits() {
            return runs.stream().filter(run -> run.colors() <= goal).count();
        }

        Outcome typical() {
            Comparator<Outcome> order = Comparator.comparing(Outcome::colors)
                    .thenComparing(run -> -run.answer().bound());
            return runs.stream().sorted(order).toList().get(runs.size() / 2);
        }
    }

    @Override
    void measure(Report report, Path scratch) throws IOException, InterruptedException {
        if (seeds < 1 || (renumber && keep != null)) {
            throw new IllegalArgumentException("needs at least one seed, and cannot keep renumbered colorings");
        }
        goals.load();
        List<Path> files = files();
        List<String> shown =
                columns.stream().filter(goals.table().columns()::contains).toList();
        report.note("Medians of ", seeds, " seeds; threads: ", threads, "; limit: ", limit, " s.");
        List<String> ours =
                List.of("goal", "k", "best k", "bound", "status", "hits", "s to goal", "s to k", "s to exit");
        Table summary = report.table("summary", "instance", shown, ours);
        Table runs = report.data(
                "runs", "instance", "seed", ours.subList(0, 2), "bound", "status", ours.subList(6, 9), "fault");
        Table trace = report.data("trace", "instance", "seed", "seconds", "k");
        List<Row> rows = new ArrayList<>();
        for (Path file : files) {
            Row row = runSeeds(Instance.load(file), scratch, runs, trace);
            rows.add(row);
            summarize(row, shown, summary);
            report.save();
        }
        conclude(rows, report);
    }

    private List<Path> files() throws IOException {
        List<Path> files = new ArrayList<>();
        for (Path path : paths.isEmpty() ? List.of(shared("dimacs")) : paths) {
            if (Files.isRegularFile(path)) {
                files.add(path);
            } else {
                filesIn(path).stream().filter(Instance::isDimacs).forEach(files::add);
            }
        }
        List<String> listed = goals.names();
        if (!listed.isEmpty()) {
            files.removeIf(file -> !listed.contains(Instance.nameOf(file)) || !goals.covers(Instance.nameOf(file)));
            files.sort(Comparator.comparing(file -> listed.indexOf(Instance.nameOf(file))));
        }
        return selection.choose(files, Instance::nameOf);
    }

    private Row runSeeds(Instance original, Path scratch, Table runs, Table trace)
            throws IOException, InterruptedException {
        String name = original.name();
        Row row = new Row(name, goals.of(name), goals.table().best(name), new ArrayList<>());
        for (long seed = firstSeed; seed < firstSeed + seeds && !decided(row); seed++) {
            Instance instance = renumber ? Instance.write(name, original.graph().shuffled(seed), scratch) : original;
            Job job = Job.solver(instance, threads, seed, limit)
                    .withImbalance(imbalance.equals("any") ? Answer.ANY_IMBALANCE : Integer.parseInt(imbalance))
                    .with(solverArguments.toArray());
            Outcome run = log("seed " + seed, instance, runToGoal(job, row.goal()));
            row.runs().add(run);
            Answer answer = run.answer();
            List<Double> times = List.of(run.secondsTo(row.goal()), run.secondsTo(run.colors()), run.seconds());
            runs.add(name, seed, goalCell(row), run.colors(), answer.bound(), answer.status(), times, run.fault());
            for (Step step : run.trace()) {
                trace.add(name, seed, step.seconds(), step.colors());
            }
            if (answer.bound() > row.published().orElse(Answer.NO_COLORS)) {
                fault(name + ": the bound " + answer.bound() + " exceeds the table's k");
            }
            if (keep != null && (!onlyBeaten || run.colors() < row.published().orElse(0))) {
                new Records(keep).offer(job, run);
            }
        }
        return row;
    }

    private boolean decided(Row row) {
        long misses = row.runs().size() - row.hits();
        return majority && row.goal() != Running.NO_GOAL && Math.max(row.hits(), misses) > seeds / 2;
    }

    private Outcome runToGoal(Job job, int goal) throws IOException, InterruptedException {
        try (Running running = new Running(job)) {
            running.watch(job.deadline(), untilOptimal ? Running.NO_GOAL : goal);
            running.watch(Math.min(job.deadline(), running.seconds() + linger), Running.NO_GOAL);
            return running.finish();
        }
    }

    private void summarize(Row row, List<String> shown, Table summary) throws IOException {
        Answer typical = row.typical().answer();
        summary.add(
                row.name(),
                shown.stream()
                        .map(column -> goals.table().cell(row.name(), column).orElse(""))
                        .toList(),
                List.of(goalCell(row), row.colors(), row.best(), typical.bound(), typical.status()),
                row.goal() == Running.NO_GOAL
                        ? ""
                        : row.hits() + "/" + row.runs().size(),
                median(row.runs(), run -> run.secondsTo(row.goal())),
                median(row.runs(), run -> run.secondsTo(row.colors())),
                median(row.runs(), Outcome::seconds));
    }

    private static String goalCell(Row row) {
        return row.goal() == Running.NO_GOAL ? "" : Integer.toString(row.goal());
    }

    private static void conclude(List<Row> rows, Report report) {
        report.note(
                "Graphs: ",
                rows.size(),
                ". Ended optimal: ",
                rows.stream().filter(row -> row.typical().answer().optimal()).count(),
                ".");
        if (rows.stream().anyMatch(row -> row.goal() != Running.NO_GOAL)) {
            list(report, "Goal missed", rows, row -> row.goal() != Running.NO_GOAL && row.colors() > row.goal());
        }
        if (rows.stream().anyMatch(row -> row.published().isPresent())) {
            list(
                    report,
                    "Better than the table",
                    rows,
                    row -> row.colors() < row.published().orElse(0));
            list(
                    report,
                    "Better in the best run",
                    rows,
                    row -> row.best() < row.published().orElse(0));
            list(
                    report,
                    "Worse than the table",
                    rows,
                    row -> row.colors() > row.published().orElse(Answer.NO_COLORS));
        }
    }

    private static void list(Report report, String title, List<Row> rows, Predicate<Row> test) {
        List<String> names = rows.stream().filter(test).map(Row::name).toList();
        report.note(title, ": ", names.size(), names.isEmpty() ? "." : " (" + String.join(", ", names) + ").");
    }
}
