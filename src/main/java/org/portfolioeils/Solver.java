package org.portfolioeils;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import org.portfolioeils.cluster.Leader;
import org.portfolioeils.explain.Reasons;
import org.portfolioeils.model.transform.Contraction;
import org.portfolioeils.portfolio.Coordinator;
import org.portfolioeils.portfolio.Job;
import org.portfolioeils.portfolio.Network;
import org.portfolioeils.portfolio.Report;
import org.portfolioeils.portfolio.sharing.Bounds;

/**
 * Colors graphs so that neighbors differ and the groups are even.
 *
 * <pre>{@code
 * ConflictGraph graph = ConflictGraph.builder().addEdge("algebra", "biology").addVertex("drama").build();
 * Result result = new Solver(Options.defaults()).solve(graph);
 * System.out.println(result.coloring().orElseThrow().groups());
 * }</pre>
 *
 * <p>A solver is immutable, and any number of threads may solve with it at once. It never prints or exits, and when
 * {@code solve} returns, every thread that it started has ended.
 */
public final class Solver {
    private static final Duration FOREVER = Duration.ofNanos(Long.MAX_VALUE);

    private final Options options;

    /** Creates a solver that runs with these options. */
    public Solver(Options options) {
        this.options = Objects.requireNonNull(options, "options");
    }

    /** Colors the graph, as {@link #solve(ConflictGraph, Listener, Cancellation)} does without the other two. */
    public Result solve(ConflictGraph graph) {
        return solve(graph, answer -> {}, new Cancellation());
    }

    /**
     * Colors the graph. Returns when the answer is proven, the goal is met, a limit is reached, the run is cancelled or
     * this thread is interrupted. An interrupt stays set.
     *
     * @throws IllegalArgumentException if a rule names a vertex that is not in the graph, a sum of weights overflows,
     *     or options contradict each other
     * @throws IllegalStateException if every worker failed before there was any answer
     * @throws UncheckedIOException if it is to listen at an address that cannot be used
     */
    public Result solve(ConflictGraph graph, Listener listener, Cancellation cancellation) {
        long start = System.nanoTime();
        long limit = options.timeLimit()
                .filter(duration -> duration.compareTo(FOREVER) < 0)
                .orElse(FOREVER)
                .toNanos();
        Contraction presolved = new Contraction(options.problem(graph));
        Job job = Translation.job(graph, options, presolved);
        Conclusions conclusions = new Conclusions(graph, options, presolved, job.goal());
        Coordinator.Observer observer = new Coordinator.Observer() {
            @Override
            public void improved(Bounds known) {
                listener.improved(conclusions.answer(known));
            }

            @Override
            public void warned(String warning) {
                listener.warned(warning);
            }
        };
        Thread caller = Thread.currentThread();
        BooleanSupplier mustStop =
                () -> cancellation.isCancelled() || caller.isInterrupted() || System.nanoTime() - start >= limit;
        DoubleSupplier timeUsed = () -> (System.nanoTime() - start) / (double) limit;
        Leader leader =
                options.cluster().map(cluster -> lead(cluster, listener)).orElse(null);
        Report report;
        try (leader) {
            report = presolved.contradiction().isPresent()
                    ? Report.refuting(presolved.contradiction().get())
                    : new Coordinator(job, observer, mustStop, leader == null ? Network.NONE : leader, timeUsed).run();
        }
        return new Result(
                conclusions.answer(report.bounds()),
                new Reasons(graph, options.statement(), presolved, job.goal()).of(report.bounds(), mustStop),
                report.warnings(),
                Measurements.of(
                        report,
                        leader == null ? List.of() : leader.machines(),
                        Duration.ofNanos(System.nanoTime() - start),
                        options.seed(),
                        options.leadingCost(job.goal().problem())),
                new Certificate.Grounds(options, presolved, report.bounds()));
    }

    private Leader lead(Cluster cluster, Listener listener) {
        if (options.workLimit() > 0) {
            throw new IllegalArgumentException("a run on several machines cannot repeat, so it takes no work limit");
        }
        try {
            return cluster.lead(machines -> listener.machinesChanged(Measurements.machines(machines)));
        } catch (IOException e) {
            throw new UncheckedIOException(e.getMessage(), e);
        }
    }
}
