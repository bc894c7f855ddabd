package org.portfolioeils.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.portfolioeils.bench.graph.Instance;
import org.portfolioeils.bench.report.Report;
import org.portfolioeils.bench.report.Table;
import org.portfolioeils.bench.run.Checkout;
import org.portfolioeils.bench.run.Job;
import org.portfolioeils.bench.run.Running;
import org.portfolioeils.bench.run.Tool;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "soak", description = "Samples the memory of one long run.")
final class Soak extends Experiment {
    private static final double MIB = 1 << 20;

    /** The run's own limit lies beyond the last sample. */
    private static final double SPARE_SECONDS = 60;

    @Parameters(arity = "0..1", paramLabel = "GRAPH", description = "One that no run proves optimal.")
    private String graph = "DSJC500.5";

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "Length of the run.")
    private double limit = 1800;

    @Option(names = "--samples", paramLabel = "N", description = "Evenly spaced; each forces a full collection.")
    private int samples = 15;

    @Option(names = "--threads", paramLabel = "N", description = "Threads of the run.")
    private int threads = 2;

    @Override
    void measure(Report report, Path scratch) throws IOException, InterruptedException {
        Instance instance = Instance.load(find(graph));
        report.note(instance.name(), "; threads: ", threads, ".");
        Table table = report.table("summary", "seconds", "k", "resident MiB", "heap after GC, MiB");
        try (Running running = new Running(Job.solver(instance, threads, 1, limit + SPARE_SECONDS))) {
            for (int i = 1; i <= samples && running.watch(limit * i / samples, Running.NO_GOAL); i++) {
                table.add(running.seconds(), running.colors(), running.usage().residentMib(), liveHeap(running.pid()));
                report.save();
            }
            log("soak", instance, running.finish());
        }
    }

    /** A class histogram collects first, and ends with the live bytes under every collector. */
    private static double liveHeap(long pid) throws IOException, InterruptedException {
        String histogram = Tool.output(List.of(Checkout.jdkTool("jcmd"), Long.toString(pid), "GC.class_histogram"))
                .trim();
        return Long.parseLong(histogram.substring(histogram.lastIndexOf(' ') + 1)) / MIB;
    }
}
