package org.portfolioeils.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.portfolioeils.bench.graph.Answer;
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

@Command(name = "promptness", description = "Measures the delays after the time limit, SIGTERM and an improvement.")
final class Promptness extends Experiment {
    @Parameters(paramLabel = "GRAPH", description = "Files, or names of public graphs that no run proves optimal.")
    private List<String> graphs = List.of("DSJC1000.9", "wap04a");

    @Option(names = "--threads", split = ",", paramLabel = "N", description = "Thread counts.")
    private List<Integer> threadCounts = List.of(2, 64);

    @Option(names = "--runs", paramLabel = "N", description = "Runs to the limit, and as many to SIGTERM.")
    private int runs = 3;

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "The limit; signals come in its second half.")
    private double limit = 3;

    @Override
    void measure(Report report, Path scratch) throws IOException, InterruptedException {
        report.note("The worst of ", runs, " runs of ", limit, " s. CPU use is of the whole process, launch included.");
        List<String> delays = List.of("limit to exit, ms", "SIGTERM to answer, ms", "SIGTERM to exit, ms");
        Table table = report.table("summary", "instance", "threads", delays, "retargeting p99, ms", "CPU use, %");
        for (Path file : findAll(graphs)) {
            Instance instance = Instance.load(file);
            for (int threads : threadCounts) {
                measure(instance, threads, table);
            }
        }
    }

    private void measure(Instance instance, int threads, Table table) throws IOException, InterruptedException {
        List<Outcome> timed = new ArrayList<>();
        List<Outcome> signaled = new ArrayList<>();
        for (int seed = 1; seed <= runs; seed++) {
            Job job = Job.solverToStandardOutput(instance, threads, seed, limit).with("--stats");
            timed.add(run("limit, threads: " + threads, job, Running.NO_GOAL));
            signaled.add(terminate(Job.solverToStandardOutput(instance, threads, seed, 2 * limit), seed));
        }
        int cores = Math.min(threads, Runtime.getRuntime().availableProcessors());
        table.add(
                instance.name(),
                threads,
                max(timed, run -> 1000 * (run.seconds() - limit)),
                max(signaled, run -> 1000 * (run.times().answer() - run.times().signal())),
                max(signaled, run -> 1000 * (run.seconds() - run.times().signal())),
                max(timed, run -> new Stats(run.log()).cell("retargeting", "p99_ms")),
                -max(timed, run -> -100 * run.usage().busyCores() / cores));
    }

    private Outcome terminate(Job job, int seed) throws IOException, InterruptedException {
        try (Running running = new Running(job)) {
            running.watch(limit * (runs + seed) / (2 * runs), Running.NO_GOAL);
            Outcome run = log("SIGTERM", job.instance(), running.finish());
            if (run.exitCode() != 0 || run.colors() == Answer.NO_COLORS) {
                fault("after SIGTERM: exit code " + run.exitCode() + ", status "
                        + run.answer().status());
            }
            return run;
        }
    }

    private static double max(List<Outcome> runs, ToDoubleFunction<Outcome> value) {
        return runs.stream().mapToDouble(value).filter(Double::isFinite).max().orElse(Double.NaN);
    }
}
