package org.portfolioeils.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.portfolioeils.bench.graph.Instance;
import org.portfolioeils.bench.report.Report;
import org.portfolioeils.bench.report.Table;
import org.portfolioeils.bench.run.Checkout;
import org.portfolioeils.bench.run.Job;
import org.portfolioeils.bench.run.Outcome;
import org.portfolioeils.bench.run.Running;
import org.portfolioeils.bench.run.Scratch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** A command that measures something: it gets a report and a scratch folder, and fails if any run was faulty. */
abstract class Experiment implements Callable<Integer> {
    /** Enough of a faulty run's standard error to show the cause. */
    private static final int LOG_TAIL = 1500;

    @Option(
            names = "--out",
            paramLabel = "PREFIX",
            description = "Start of the result files' names; by default in bench/target/results.")
    private @Nullable Path out;

    @Option(
            names = "--instances",
            paramLabel = "FOLDER",
            defaultValue = "${env:PORTFOLIO_EILS_INSTANCES}",
            description = "The public graphs; see instances/README.md.")
    private @Nullable Path instances;

    private final AtomicInteger faults = new AtomicInteger();

    abstract void measure(Report report, Path scratch) throws IOException, InterruptedException;

    @Override
    public final Integer call() throws IOException, InterruptedException {
        Report report = new Report(out == null ? defaultPrefix() : out);
        System.err.println("Results go to " + report.file("*"));
        try (Scratch scratch = Scratch.create()) {
            measure(report, scratch.folder());
        } finally {
            if (faults.get() > 0) {
                report.note("**Faults: ", faults.get(), ".**");
            }
            System.out.print(report.save());
        }
        return faults.get() == 0 ? 0 : 1;
    }

    private Path defaultPrefix() {
        String time = LocalDateTime.now(ZoneOffset.UTC).format(DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss"));
        return Checkout.file("bench/target/results/"
                + getClass().getAnnotation(Command.class).name() + "-" + time);
    }

    /** A file or folder of the public set. */
    final Path shared(String relative) {
        if (instances == null) {
            throw new IllegalArgumentException("needs the public graphs: set --instances or PORTFOLIO_EILS_INSTANCES");
        }
        return instances.resolve(relative);
    }

    /** The file of this path, or else the public DIMACS graph of this name. */
    final Path find(String graph) {
        Path file = Files.isRegularFile(Path.of(graph)) ? Path.of(graph) : shared("dimacs/" + graph + ".col.gz");
        if (!Files.isRegularFile(file)) {
            throw new IllegalArgumentException("no such graph: " + graph);
        }
        return file;
    }

    /** Finds all of them, so that a misspelled name stops the benchmark before its first run. */
    final List<Path> findAll(List<String> graphs) {
        return graphs.stream().map(this::find).toList();
    }

    static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }

    final Outcome run(String label, Job job, int goal) throws IOException, InterruptedException {
        return log(label, job.instance(), Running.run(job, goal));
    }

    /** Shows progress and counts a fault. Every outcome passes through here. */
    final Outcome log(String label, Instance instance, Outcome outcome) {
        System.err.println(instance.name() + ", " + label + ": k=" + Table.text(outcome.colors()) + " "
                + outcome.answer().status() + " after " + Table.text(outcome.seconds()) + " s");
        if (!outcome.fault().isEmpty()) {
            String log = outcome.log();
            fault(instance.name() + ": " + outcome.fault() + "\n"
                    + log.substring(Math.max(0, log.length() - LOG_TAIL)));
        }
        return outcome;
    }

    final void fault(String message) {
        faults.incrementAndGet();
        System.err.println("FAULT " + message);
    }
}
