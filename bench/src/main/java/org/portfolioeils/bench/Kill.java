package org.portfolioeils.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.portfolioeils.bench.graph.Answer;
import org.portfolioeils.bench.graph.Instance;
import org.portfolioeils.bench.report.Report;
import org.portfolioeils.bench.report.Table;
import org.portfolioeils.bench.run.Job;
import org.portfolioeils.bench.run.Outcome;
import org.portfolioeils.bench.run.Running;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "kill", description = "Sends SIGKILL at random moments, checks the output file and resumes from it.")
final class Kill extends Experiment {
    /** Ample for a run that only has to read its start. */
    private static final double RESUME_SECONDS = 10;

    @Parameters(arity = "0..1", paramLabel = "GRAPH", description = "One that improves often in its first second.")
    private String graph = "DSJC1000.5";

    @Option(names = "--runs", paramLabel = "N", description = "Moments to try.")
    private int runs = 100;

    @Option(names = "--window", paramLabel = "SECONDS", description = "They fall within this time of the launch.")
    private double window = 1.2;

    @Option(names = "--threads", paramLabel = "N", description = "Threads of a run.")
    private int threads = 2;

    @Override
    void measure(Report report, Path scratch) throws IOException, InterruptedException {
        Instance instance = Instance.load(find(graph));
        Table table = report.data("runs", "seed", "killed after s", "k on file", "k resumed", "fault");
        Random moments = new Random(1);
        int absent = 0;
        int resumed = 0;
        for (int seed = 1; seed <= runs; seed++) {
            Outcome killed = killAt(window * moments.nextDouble(), Job.solver(instance, threads, seed, 2 * window));
            int colors = Answer.NO_COLORS;
            if (killed.colors() != Answer.NO_COLORS) {
                colors = resume(instance, killed, scratch);
                resumed += colors <= killed.colors() ? 1 : 0;
            } else if (killed.fault().isEmpty() && killed.text().isEmpty()) {
                absent++;
            }
            table.add(seed, killed.times().signal(), killed.colors(), colors, killed.fault());
        }
        report.table("summary", "instance", "kills", "no file yet", "valid and resumed", "lost")
                .add(instance.name(), runs, absent, resumed, runs - absent - resumed);
        if (absent + resumed < runs) {
            fault("some colorings were lost; see " + table.file());
        }
    }

    private Outcome killAt(double moment, Job job) throws IOException, InterruptedException {
        try (Running running = new Running(job)) {
            running.watch(moment, Running.NO_GOAL);
            running.kill();
            return log("SIGKILL", job.instance(), running.finish());
        }
    }

    /** A solver that ignored the start could find its k anew, so the run is given next to no work. */
    private int resume(Instance instance, Outcome killed, Path scratch) throws IOException, InterruptedException {
        Path start = Files.writeString(scratch.resolve("start.sol"), killed.text());
        Job job = Job.solver(instance, threads, 1, RESUME_SECONDS).with("--start", start, "--work-limit", "0.001");
        return run("resumed", job, killed.colors()).colors();
    }
}
