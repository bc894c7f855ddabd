package org.portfolioeils.bench.run;

import java.io.IOException;
import java.nio.file.ClosedWatchServiceException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.portfolioeils.bench.graph.Answer;
import org.portfolioeils.bench.run.Outcome.Step;
import org.portfolioeils.bench.run.Outcome.Times;

/**
 * A job's process. The watcher sleeps until the kernel reports a new output file, so it costs next to no CPU and
 * learns of each improvement at once. Belongs to one thread.
 */
public final class Running implements AutoCloseable {
    /** A goal that no coloring meets. */
    public static final int NO_GOAL = -1;

    /** Rare enough to cost nothing, frequent enough to see the peak of memory before the process ends. */
    private static final double SAMPLE_SECONDS = 0.2;

    /** The time to write even a huge answer after SIGTERM. */
    private static final double GRACE_SECONDS = 10;

    /** A coloring; a proof that there is none; neither. */
    private static final Set<Integer> NORMAL_EXITS = Set.of(0, 3, 4);

    /** Death by SIGKILL or by SIGTERM. */
    private static final Set<Integer> SIGNAL_EXITS = Set.of(128 + 9, 128 + 15);

    private final Job job;
    private final Scratch scratch = Scratch.create();
    private final Path log = scratch.folder().resolve("stderr");
    private final WatchService watcher = log.getFileSystem().newWatchService();
    private final List<Step> trace = new ArrayList<>();
    private final Path answerFile;
    private final boolean watched;
    private final Instant launchDate;
    private final long launchNanos;
    private final Process process;
    private final CompletableFuture<Double> exitTime;
    private Usage usage = Usage.UNKNOWN;
    private double nextSample = SAMPLE_SECONDS;
    private double signalTime = Double.POSITIVE_INFINITY;

    /** Launches the job. */
    public Running(Job job) throws IOException {
        this.job = job;
        Path stdout = scratch.folder().resolve("stdout");
        watched = job.command().stream().anyMatch(word -> word.contains(Job.OUTPUT));
        answerFile = watched ? scratch.folder().resolve("answer.sol") : stdout;
        ProcessBuilder builder = new ProcessBuilder(job.command().stream()
                        .map(word -> word.replace(Job.OUTPUT, answerFile.toString()))
                        .toList())
                .redirectOutput(stdout.toFile())
                .redirectError(log.toFile());
        builder.environment().merge("JAVA_OPTS", job.javaOptions(), (given, added) -> given + " " + added);
        scratch.folder().register(watcher, StandardWatchEventKinds.ENTRY_CREATE);
        launchDate = Instant.now();
        launchNanos = System.nanoTime();
        process = builder.start();
        process.getOutputStream().close();
        exitTime = process.onExit().thenApply(ended -> noteExit());
    }

    /** Runs a job until it ends, meets the goal or reaches its deadline. */
    public static Outcome run(Job job, int goal) throws IOException, InterruptedException {
        try (Running running = new Running(job)) {
            running.watch(job.deadline(), goal);
            return running.finish();
        }
    }

    /** Closing the watcher wakes the thread that waits in it. */
    private double noteExit() {
        double seconds = seconds();
        try {
            watcher.close();
        } catch (IOException e) {
            throw new IllegalStateException("cannot close the file watcher", e);
        }
        return seconds;
    }

    /** The time since the launch. */
    public double seconds() {
        return (System.nanoTime() - launchNanos) / 1e9;
    }

    /** The process's id. */
    public long pid() {
        return process.pid();
    }

    /** The latest sample of what it uses. */
    public Usage usage() {
        return usage;
    }

    /** The colors that its output file showed last. */
    public int colors() {
        return trace.isEmpty() ? Answer.NO_COLORS : trace.get(trace.size() - 1).colors();
    }

    /** Waits until this time since the launch, the goal, or the process's end. Returns whether it is still alive. */
    public boolean watch(double until, int goal) throws IOException, InterruptedException {
        try {
            while (seconds() < until && colors() > goal) {
                long nanos = (long) ((Math.min(until, nextSample) - seconds()) * 1e9);
                WatchKey key = watcher.poll(nanos, TimeUnit.NANOSECONDS);
                if (key != null) {
                    key.pollEvents();
                    key.reset();
                    look(seconds());
                }
                if (seconds() >= nextSample) {
                    sample();
                }
            }
            return process.isAlive();
        } catch (ClosedWatchServiceException ended) {
            return false;
        }
    }

    private void look(double seconds) throws IOException {
        int colors = watched && Files.exists(answerFile) ? Answer.declaredColors(answerFile) : Answer.NO_COLORS;
        if (colors != colors()) {
            trace.add(new Step(seconds, colors));
        }
    }

    private void sample() {
        usage = Usage.sample(process, seconds()).orElse(usage);
        nextSample = seconds() + SAMPLE_SECONDS;
    }

    /** Sends SIGKILL. */
    public void kill() throws InterruptedException {
        signalTime = Math.min(signalTime, seconds());
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly().waitFor();
    }

    /** Sends SIGTERM if the process is still alive, waits for its end and checks its answer. */
    public Outcome finish() throws IOException, InterruptedException {
        String fault = "";
        if (process.isAlive()) {
            sample();
            signalTime = seconds();
            process.destroy();
            if (watch(signalTime + GRACE_SECONDS, NO_GOAL)) {
                kill();
                fault = "still running " + GRACE_SECONDS + " s after SIGTERM";
            }
        }
        double exit = exitTime.join();
        look(exit);
        return outcome(exit, fault);
    }

    private Outcome outcome(double exit, String signalFault) throws IOException {
        boolean written = Files.exists(answerFile);
        String text = written ? Files.readString(answerFile) : "";
        String errors = Files.readString(log);
        String fault = signalFault;
        Answer answer = Answer.NONE;
        try {
            answer = written ? Answer.check(text, job.instance(), job.imbalance()) : answer;
        } catch (Answer.InvalidException e) {
            fault = "invalid answer: " + e.getMessage();
        }
        int code = process.exitValue();
        if (!NORMAL_EXITS.contains(code) && !(Double.isFinite(signalTime) && SIGNAL_EXITS.contains(code))) {
            fault = "exit code " + code;
        }
        Times times = new Times(signalTime, written ? lastWrite() : Double.POSITIVE_INFINITY, exit);
        return new Outcome(answer, text, errors, fault, code, List.copyOf(trace), times, usage);
    }

    private double lastWrite() throws IOException {
        Instant written = Files.getLastModifiedTime(answerFile).toInstant();
        return Duration.between(launchDate, written).toNanos() / 1e9;
    }

    @Override
    public void close() throws IOException {
        process.destroyForcibly();
        exitTime.join();
        scratch.close();
    }
}
