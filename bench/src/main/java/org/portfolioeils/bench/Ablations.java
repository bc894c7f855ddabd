package org.portfolioeils.bench;

import static org.portfolioeils.bench.report.Samples.median;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVRecord;
import org.portfolioeils.bench.graph.Answer;
import org.portfolioeils.bench.graph.EdgeList;
import org.portfolioeils.bench.graph.Instance;
import org.portfolioeils.bench.report.Report;
import org.portfolioeils.bench.report.Sheet;
import org.portfolioeils.bench.report.Table;
import org.portfolioeils.bench.run.Checkout;
import org.portfolioeils.bench.run.Job;
import org.portfolioeils.bench.run.Outcome;
import org.portfolioeils.bench.run.Running;
import org.portfolioeils.bench.run.Stats;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "ablation", description = "Leaves out one role or proof method at a time, on a graph that needs it.")
final class Ablations extends Experiment {
    /** Only ends a run that hangs. */
    private static final double TIME_LIMIT = 3600;

    private static final String OPTIMAL = "optimal";

    @Option(names = "--goals", paramLabel = "CSV", description = "Rows 'method,graph,goal,imbalance,limit'.")
    private Path goals = Checkout.file("bench/goals/ablation.csv");

    @Option(names = "--only", paramLabel = "REGEX", description = "The methods to leave out.")
    private String only = ".*";

    @Option(names = "--seeds", paramLabel = "N", description = "Runs with the method, and as many without.")
    private int seeds = 3;

    @Override
    void measure(Report report, Path scratch) throws IOException, InterruptedException {
        report.note("One worker's work to the goal on renumbered graphs, medians of ", seeds, ".");
        Table table = report.table("summary", "method", "graph", "goal", "limit", "work", "work without", "k", "bound");
        for (CSVRecord row : Sheet.read(goals).rows()) {
            if (row.get("method").matches(only)) {
                compare(row, table, scratch);
                report.save();
            }
        }
    }

    private void compare(CSVRecord row, Table table, Path scratch) throws IOException, InterruptedException {
        String method = row.get("method");
        String name = row.get("graph");
        String goal = row.get("goal");
        EdgeList graph = name.contains(" ")
                ? Generate.graph(name)
                : Instance.load(find(name)).graph();
        List<Outcome> with = new ArrayList<>();
        List<Outcome> without = new ArrayList<>();
        for (int seed = 1; seed <= seeds; seed++) {
            Instance copy = Instance.write(name.replaceAll("\\W", "-"), graph.shuffled(seed), scratch);
            Job job = Job.solverToStandardOutput(copy, 1, seed, TIME_LIMIT)
                    .with("--stats", "--work-limit", row.get("limit"))
                    .withImbalance(row.get("imbalance").equals("any") ? Answer.ANY_IMBALANCE : 1);
            job = goal.equals(OPTIMAL) ? job : job.with("--target", goal);
            with.add(run("all methods", job, Running.NO_GOAL));
            without.add(run(
                    "without " + method, job.withJavaOptions("-Dportfolioeils.without=" + method), Running.NO_GOAL));
        }
        table.add(
                method,
                name,
                goal,
                row.get("limit"),
                median(with, outcome -> workTo(goal, outcome)),
                median(without, outcome -> workTo(goal, outcome)),
                median(without, Outcome::colors),
                median(without, outcome -> outcome.answer().bound()));
    }

    private static double workTo(String goal, Outcome outcome) {
        boolean reached =
                goal.equals(OPTIMAL) ? outcome.answer().optimal() : outcome.colors() <= Integer.parseInt(goal);
        return reached ? new Stats(outcome.log()).workersTotal("work") : Double.POSITIVE_INFINITY;
    }
}
