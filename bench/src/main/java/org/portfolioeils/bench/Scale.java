package org.portfolioeils.bench;

import static org.portfolioeils.bench.report.Samples.median;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.portfolioeils.bench.graph.Answer;
import org.portfolioeils.bench.graph.Generators;
import org.portfolioeils.bench.graph.Instance;
import org.portfolioeils.bench.peer.JGraphT;
import org.portfolioeils.bench.peer.TimedRead;
import org.portfolioeils.bench.report.Report;
import org.portfolioeils.bench.report.Table;
import org.portfolioeils.bench.run.Job;
import org.portfolioeils.bench.run.Outcome;
import org.portfolioeils.bench.run.Outcome.Step;
import org.portfolioeils.bench.run.Running;
import org.portfolioeils.bench.run.Tool;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "scale", description = "Measures time, colors and memory on huge sparse graphs.")
final class Scale extends Experiment {
    private static final int EDGES_PER_VERTEX = 10;
    private static final int READS = 3;

    private enum Part {
        RANDOM,
        LARGE,
        READING
    }

    @Option(names = "--parts", split = ",", paramLabel = "PART", description = "What to measure.")
    private List<Part> parts = List.of(Part.values());

    @Option(
            names = "--vertices",
            paramLabel = "N",
            description = "Of the random graph and the grid; the star has a fifth, the file to read a tenth.")
    private int vertices = 1_000_000;

    @Option(names = "--threads", paramLabel = "N", description = "Threads of a run.")
    private int threads = 2;

    @Option(names = "--heap", paramLabel = "SIZE", description = "The solver's -Xmx on the random graphs.")
    private String heap = "1g";

    @Option(names = "--goal", paramLabel = "K", description = "Stop a run on a random graph here.")
    private int goal = 8;

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "Limit on the random graphs.")
    private double limit = 60;

    @Option(names = "--large-limit", paramLabel = "SECONDS", description = "Limit on the other graphs.")
    private double largeLimit = 10;

    @Override
    void measure(Report report, Path scratch) throws IOException, InterruptedException {
        List<Path> large = parts.contains(Part.LARGE) ? filesIn(shared("large")) : List.of();
        if (parts.contains(Part.RANDOM)) {
            random(report, scratch);
        }
        if (parts.contains(Part.LARGE)) {
            large(large, report, scratch);
        }
        if (parts.contains(Part.READING)) {
            reading(report, scratch);
        }
    }

    /** The edges come in random order, which is the hard case for a reader. */
    private static Instance randomGraph(int n, Path scratch) throws IOException {
        return Instance.write(
                "random" + n, Generators.gnm(n, EDGES_PER_VERTEX * n, 1).shuffled(1), scratch);
    }

    private void random(Report report, Path scratch) throws IOException, InterruptedException {
        Table table = report.table("random", "instance", "edges", "s to first", "k", "s to k", "peak resident MiB");
        Table trace = report.data("trace", "instance", "seconds", "k");
        List<Outcome> runs = new ArrayList<>();
        for (int n : List.of(vertices / 10, vertices)) {
            Instance instance = randomGraph(n, scratch);
            Outcome run =
                    run("-Xmx" + heap, Job.solver(instance, threads, 1, limit).withJavaOptions("-Xmx" + heap), goal);
            runs.add(run);
            List<Object> colors = List.of(run.secondsToFirst(), run.colors(), run.secondsTo(run.colors()));
            table.add(
                    instance.name(),
                    instance.graph().edgeCount(),
                    colors,
                    run.usage().peakMib());
            for (Step step : run.trace()) {
                trace.add(instance.name(), step.seconds(), step.colors());
            }
        }
        double time = runs.get(1).secondsToFirst() / runs.get(0).secondsToFirst();
        double memory = runs.get(1).usage().peakMib() / runs.get(0).usage().peakMib();
        report.note(
                "With -Xmx",
                heap,
                ", ten times the size takes ",
                time,
                " times as long and ",
                memory,
                " times the memory.");
    }

    private void large(List<Path> files, Report report, Path scratch) throws IOException, InterruptedException {
        List<String> ours = List.of("k", "bound", "status", "s to first", "s to k", "s to exit", "peak resident MiB");
        Table table = report.table("large", "instance", "vertices", "edges", ours, "JGraphT's plain k");
        for (Path file : files) {
            Optional<Instance> instance = loadOrNote(file, report);
            if (instance.isPresent()) {
                besideJGraphT(instance.get(), table);
            }
        }
        int side = (int) Math.sqrt(vertices);
        besideJGraphT(Instance.write("grid" + side, Generators.grid(side, side), scratch), table);
        besideJGraphT(Instance.write("star" + vertices / 5, Generators.star(vertices / 5), scratch), table);
    }

    /** One damaged download should not cost the other measurements. */
    private static Optional<Instance> loadOrNote(Path file, Report report) {
        try {
            return Optional.of(Instance.load(file));
        } catch (IOException e) {
            report.note("**Left out:** ", String.valueOf(e.getMessage()), ".");
            return Optional.empty();
        }
    }

    private void besideJGraphT(Instance instance, Table table) throws IOException, InterruptedException {
        Outcome run = run("large", Job.solver(instance, threads, 1, largeLimit), Running.NO_GOAL);
        Answer answer = run.answer();
        table.add(
                List.of(
                        instance.name(),
                        instance.graph().size(),
                        instance.graph().edgeCount()),
                List.of(answer.colors(), answer.bound(), answer.status()),
                List.of(
                        run.secondsToFirst(),
                        run.secondsTo(run.colors()),
                        run.seconds(),
                        run.usage().peakMib()),
                JGraphT.smallestLast(instance.graph()));
    }

    private void reading(Report report, Path scratch) throws IOException, InterruptedException {
        Instance instance = randomGraph(vertices / 10, scratch);
        double ours = secondsToRead("ours", instance);
        double theirs = secondsToRead("jgrapht", instance);
        report.table("reading", "instance", "edges", "s to read", "s for JGraphT", "times as fast")
                .add(instance.name(), instance.graph().edgeCount(), ours, theirs, theirs / ours);
    }

    private double secondsToRead(String reader, Instance instance) throws IOException, InterruptedException {
        List<Double> times = new ArrayList<>();
        for (int i = 0; i < READS; i++) {
            List<String> lines = Tool.output(
                            Job.java(TimedRead.class, reader, instance.file().toString()))
                    .lines()
                    .toList();
            if (Long.parseLong(lines.get(0)) != instance.graph().edgeCount()) {
                fault(reader + " read " + lines.get(0) + " edges");
            }
            times.add(Double.parseDouble(lines.get(1)));
        }
        return median(times, Function.identity());
    }
}
