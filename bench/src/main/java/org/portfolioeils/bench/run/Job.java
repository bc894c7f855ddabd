package org.portfolioeils.bench.run;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.portfolioeils.bench.graph.Answer;
import org.portfolioeils.bench.graph.Instance;

/**
 * A command that colors one graph. If it mentions {@link #OUTPUT}, it must rename each better coloring to that path;
 * otherwise its standard output is its answer.
 *
 * @param deadline the seconds after which it gets SIGTERM
 * @param imbalance what its answer is checked against
 * @param javaOptions added to {@code JAVA_OPTS}
 */
public record Job(Instance instance, List<String> command, double deadline, int imbalance, String javaOptions) {
    /** Stands for the path of the answer. */
    public static final String OUTPUT = "{output}";

    /** The solver keeps its own time limit; this only ends a run that hangs. */
    private static final double OVERRUN_SECONDS = 10;

    /** The real command, answering on standard output. */
    public static Job solverToStandardOutput(Instance instance, int threads, long seed, double seconds) {
        List<String> command = List.of(
                Checkout.file("bin/portfolio-eils").toString(), instance.file().toString());
        return new Job(instance, command, seconds + OVERRUN_SECONDS, 1, "")
                .with("--threads", threads, "--seed", seed, "--time-limit", plain(seconds));
    }

    /** The real command, with an output file to watch. */
    public static Job solver(Instance instance, int threads, long seed, double seconds) {
        return solverToStandardOutput(instance, threads, seed, seconds).with("--output", OUTPUT);
    }

    /** Another solver, whose words may hold {@code {graph}}, {@code {seed}} and {@code {seconds}} as well. */
    public static Job peer(Instance instance, List<String> template, long seed, double seconds) {
        List<String> command = template.stream()
                .map(word -> word.replace("{seed}", Long.toString(seed))
                        .replace("{seconds}", plain(seconds))
                        .replace("{graph}", instance.file().toString()))
                .toList();
        return new Job(instance, command, seconds, 1, "");
    }

    /** The words that run a main class of the benchmarks in a new JVM. */
    public static List<String> java(Class<?> main, String... arguments) {
        List<String> words = new ArrayList<>(
                List.of(Checkout.jdkTool("java"), "-cp", System.getProperty("java.class.path"), main.getName()));
        words.addAll(List.of(arguments));
        return words;
    }

    /** This job with more arguments. */
    public Job with(Object... arguments) {
        List<String> longer = new ArrayList<>(command);
        for (Object argument : arguments) {
            longer.add(argument.toString());
        }
        return new Job(instance, List.copyOf(longer), deadline, imbalance, javaOptions);
    }

    /** Asks the solver for another imbalance, and checks against it. */
    public Job withImbalance(int allowed) {
        return allowed == imbalance
                ? this
                : checkedAgainst(allowed).with("--imbalance", allowed == Answer.ANY_IMBALANCE ? "any" : allowed);
    }

    /** The same command, whose answer may have this imbalance. */
    public Job checkedAgainst(int allowed) {
        return new Job(instance, command, deadline, allowed, javaOptions);
    }

    /** This job for another build of the solver. */
    public Job withLauncher(Path launcher) {
        List<String> words = new ArrayList<>(command);
        words.set(0, launcher.toString());
        return new Job(instance, List.copyOf(words), deadline, imbalance, javaOptions);
    }

    /** This job with flags for the solver's JVM. */
    public Job withJavaOptions(String options) {
        return new Job(instance, command, deadline, imbalance, options);
    }

    private static String plain(double seconds) {
        return BigDecimal.valueOf(seconds).stripTrailingZeros().toPlainString();
    }
}
