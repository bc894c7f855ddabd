package org.portfolioeils.bench;

import static org.portfolioeils.bench.report.Samples.median;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.portfolioeils.bench.graph.Answer;
import org.portfolioeils.bench.graph.Instance;
import org.portfolioeils.bench.report.Report;
import org.portfolioeils.bench.report.Table;
import org.portfolioeils.bench.run.Job;
import org.portfolioeils.bench.run.Running;
import org.portfolioeils.bench.run.Stats;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "calibration", description = "Measures the seconds that a unit of work takes, for each method.")
final class Calibration extends Experiment {
    /** A method with less work in a run shows mostly the time that it takes to compile. */
    private static final double LEAST_WORK = 0.3;

    @Parameters(
            paramLabel = "GRAPH",
            description = "Files, or names of public graphs. A final + asks for any imbalance.")
    private List<String> graphs = List.of(
            "DSJC250.5", "DSJC500.1", "DSJC500.5+", "DSJC500.9", "DSJC1000.5", "C2000.9", "latin_square_10", "wap03a");

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "Of each run, on one thread.")
    private double limit = 10;

    @Override
    void measure(Report report, Path scratch) throws IOException, InterruptedException {
        Table runs = report.data("runs", "instance", "method", "work", "s for a unit");
        Map<String, List<Double>> paces = new TreeMap<>();
        for (String graph : graphs) {
            Job job = Job.solverToStandardOutput(Instance.load(find(graph.replaceAll("\\+$", ""))), 1, 1, limit)
                    .with("--stats")
                    .withImbalance(graph.endsWith("+") ? Answer.ANY_IMBALANCE : 1);
            Stats stats = new Stats(run("one thread", job, Running.NO_GOAL).log());
            for (String method : stats.methods()) {
                double work = stats.methodTotal(method, "work");
                double pace = stats.methodTotal(method, "seconds") / work;
                runs.add(graph, method, work, pace);
                if (work >= LEAST_WORK) {
                    paces.computeIfAbsent(method, any -> new ArrayList<>()).add(pace);
                }
            }
        }
        report.note("Seconds for a unit of work, in the runs that gave the method at least ", LEAST_WORK, " units.");
        Table table = report.table("summary", "method", "graphs", "least", "median", "most");
        for (Map.Entry<String, List<Double>> method : paces.entrySet()) {
            List<Double> all = method.getValue();
            table.add(
                    method.getKey(), all.size(), Collections.min(all), median(all, pace -> pace), Collections.max(all));
        }
    }
}
