package org.portfolioeils.bench;

import static org.portfolioeils.bench.report.Samples.median;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.portfolioeils.bench.graph.Instance;
import org.portfolioeils.bench.report.Report;
import org.portfolioeils.bench.report.Table;
import org.portfolioeils.bench.run.Job;
import org.portfolioeils.bench.run.Outcome;
import org.portfolioeils.bench.run.Running;
import org.portfolioeils.bench.run.Stats;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "throughput", description = "Compares a run on two threads with two independent runs on one.")
final class Throughput extends Experiment {
    @Parameters(paramLabel = "GRAPH", description = "Files, or names of public graphs.")
    private List<String> graphs = List.of("DSJC500.5", "wap04a");

    @Option(names = "--rounds", paramLabel = "N", description = "Each has one run on two threads and two on one.")
    private int rounds = 3;

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "Limit of a run.")
    private double limit = 10;

    @Option(names = "--crowd", paramLabel = "N", description = "One more run a round, on N threads; 0 for none.")
    private int crowd;

    /** The runs of one round. They never overlap, so each independent run has the machine to itself. */
    private record Round(Outcome shared, Outcome first, Outcome second) {
        int independentColors() {
            return Math.min(first.colors(), second.colors());
        }

        /** Both sides get this far. */
        int commonColors() {
            return Math.max(shared.colors(), independentColors());
        }

        double sharedSeconds() {
            return shared.secondsTo(commonColors());
        }

        double independentSeconds() {
            return Math.min(first.secondsTo(commonColors()), second.secondsTo(commonColors()));
        }
    }

    @Override
    void measure(Report report, Path scratch) throws IOException, InterruptedException {
        report.note(
                "Medians of ", rounds, " rounds of ", limit, " s. Steps differ in cost by strategy; work does not.");
        Table rates = report.table("rates", "instance", "threads", "steps/s", "against one", "work/s", "against one");
        report.note(
                "Two threads that share, against the better of two runs on one. Times are to the worse k of the two.");
        Table sharing = report.table("sharing", "instance", "shared k", "independent k", "shared s", "independent s");
        Table runs = report.data("runs", "instance", "threads", "seed", "k", "s to k", "steps/s", "work/s");
        for (Path file : findAll(graphs)) {
            Instance instance = Instance.load(file);
            List<Round> all = new ArrayList<>();
            List<Outcome> single = new ArrayList<>();
            List<Outcome> crowded = new ArrayList<>();
            for (int i = 1; i <= rounds; i++) {
                Round round = new Round(
                        run(instance, 2, i, runs), run(instance, 1, 2 * i - 1, runs), run(instance, 1, 2 * i, runs));
                all.add(round);
                single.addAll(List.of(round.first(), round.second()));
                if (crowd > 0) {
                    crowded.add(run(instance, crowd, i, runs));
                }
            }
            rates.add(instance.name(), 1, compare(single, single));
            rates.add(
                    instance.name(), 2, compare(all.stream().map(Round::shared).toList(), single));
            if (crowd > 0) {
                rates.add(instance.name(), crowd, compare(crowded, single));
            }
            sharing.add(
                    instance.name(),
                    median(all, round -> round.shared().colors()),
                    median(all, Round::independentColors),
                    median(all, Round::sharedSeconds),
                    median(all, Round::independentSeconds));
            report.save();
        }
    }

    private Outcome run(Instance instance, int threads, int seed, Table runs) throws IOException, InterruptedException {
        Job job = Job.solver(instance, threads, seed, limit).with("--stats");
        Outcome run = run("threads: " + threads, job, Running.NO_GOAL);
        runs.add(
                instance.name(),
                threads,
                seed,
                run.colors(),
                run.secondsTo(run.colors()),
                stepRate(run),
                workRate(run));
        return run;
    }

    private static List<Double> compare(List<Outcome> runs, List<Outcome> single) {
        double steps = median(runs, Throughput::stepRate);
        double work = median(runs, Throughput::workRate);
        return List.of(
                steps, steps / median(single, Throughput::stepRate), work, work / median(single, Throughput::workRate));
    }

    private static double stepRate(Outcome run) {
        return new Stats(run.log()).cell("total", "steps/s");
    }

    private static double workRate(Outcome run) {
        Stats stats = new Stats(run.log());
        return stats.workersTotal("work") / stats.cell("total", "seconds");
    }
}
