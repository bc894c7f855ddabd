package org.portfolioeils.bench;

import static org.portfolioeils.bench.report.Samples.expectedMinimum;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.portfolioeils.bench.graph.Instance;
import org.portfolioeils.bench.report.Report;
import org.portfolioeils.bench.report.Table;
import org.portfolioeils.bench.run.Job;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "speedup", description = "Estimates the speed-up on many cores from one thread's times to a target.")
final class Speedup extends Experiment {
    @Parameters(paramLabel = "GRAPH=K", description = "Graphs and their targets.")
    private Map<String, Integer> targets = new TreeMap<>(Map.of("DSJC500.5", 53, "wap01a", 41));

    @Option(names = "--seeds", paramLabel = "N", description = "Runs of each graph.")
    private int seeds = 32;

    @Option(names = "--cores", split = ",", paramLabel = "N", description = "Estimate for these.")
    private List<Integer> cores = List.of(8, 64);

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "Limit of a run.")
    private double limit = 20;

    @Override
    void measure(Report report, Path scratch) throws IOException, InterruptedException {
        report.note(
                "An estimate, not a measurement: the expected minimum of independent one-thread runs, launch included.",
                " It ignores sharing, cannot go below the fastest run seen, and counts a miss as ",
                limit,
                " s.");
        List<String> header = new ArrayList<>(List.of("instance", "target", "hits", "mean s"));
        cores.forEach(n -> header.addAll(List.of("estimated s on " + n, "estimated speed-up on " + n)));
        Table table = report.table("summary", header);
        Table runs = report.data("runs", "instance", "seed", "s to target");
        List<Path> files = findAll(List.copyOf(targets.keySet()));
        List<Integer> goals = List.copyOf(targets.values());
        for (int i = 0; i < files.size(); i++) {
            measure(Instance.load(files.get(i)), goals.get(i), table, runs);
            report.save();
        }
    }

    private void measure(Instance instance, int target, Table table, Table runs)
            throws IOException, InterruptedException {
        List<Double> times = new ArrayList<>();
        int hits = 0;
        for (int seed = 1; seed <= seeds; seed++) {
            double seconds = run("seed " + seed, Job.solver(instance, 1, seed, limit), target)
                    .secondsTo(target);
            runs.add(instance.name(), seed, seconds);
            hits += Double.isFinite(seconds) ? 1 : 0;
            times.add(Math.min(seconds, limit));
        }
        double mean = expectedMinimum(times, 1);
        List<Double> estimates = new ArrayList<>();
        cores.forEach(n -> estimates.addAll(List.of(expectedMinimum(times, n), mean / expectedMinimum(times, n))));
        table.add(instance.name(), target, hits + "/" + seeds, mean, estimates);
    }
}
