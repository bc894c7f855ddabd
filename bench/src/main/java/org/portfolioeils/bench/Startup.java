package org.portfolioeils.bench;

import static org.portfolioeils.bench.report.Samples.median;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.portfolioeils.bench.graph.Instance;
import org.portfolioeils.bench.peer.Nothing;
import org.portfolioeils.bench.report.Report;
import org.portfolioeils.bench.report.Table;
import org.portfolioeils.bench.run.Checkout;
import org.portfolioeils.bench.run.Job;
import org.portfolioeils.bench.run.Running;
import org.portfolioeils.bench.run.Tool;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "startup", description = "Times tiny graphs, launch to exit, against an empty Java program.")
final class Startup extends Experiment {
    @Parameters(paramLabel = "GRAPH", description = "Files, or names of public graphs.")
    private List<String> graphs = List.of(
            Checkout.file("instances/kneser5_2.col").toString(),
            Checkout.file("instances/myciel3.col").toString());

    @Option(names = "--runs", paramLabel = "N", description = "Runs of each program, taken in turns.")
    private int runs = 21;

    @Option(names = "--threads", paramLabel = "N", description = "Threads of a run.")
    private int threads = 2;

    @Override
    void measure(Report report, Path scratch) throws IOException, InterruptedException {
        String classes = Checkout.file("bench/target/classes").toString();
        List<String> nothing = List.of(Checkout.jdkTool("java"), "-cp", classes, Nothing.class.getName());
        Table table = report.table("summary", "instance", "status", "median ms", "empty program ms", "ratio");
        for (Path file : findAll(graphs)) {
            Job job = Job.solverToStandardOutput(Instance.load(file), threads, 1, 10);
            String status = run("check", job, Running.NO_GOAL).answer().status();
            List<Double> ours = new ArrayList<>();
            List<Double> empty = new ArrayList<>();
            for (int i = 0; i < runs; i++) {
                ours.add(1000 * Tool.seconds(job.with("--quiet").command()));
                empty.add(1000 * Tool.seconds(nothing));
            }
            double time = median(ours, Function.identity());
            double floor = median(empty, Function.identity());
            table.add(job.instance().name(), status, time, floor, time / floor);
        }
    }
}
