package org.portfolioeils;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.HdrHistogram.Histogram;
import org.portfolioeils.graph.Snapshot;

/** Colors graphs. So far it knows the one coloring that is always equitable: a class for each vertex. */
public final class Solver {
    private final Options options;

    /** Creates a solver that runs with these options. */
    public Solver(Options options) {
        this.options = options;
    }

    /** Colors the graph. */
    public Result solve(ConflictGraph graph) {
        return solve(graph, answer -> {}, new Cancellation());
    }

    /** Colors the graph, telling the listener of each improvement, until done or cancelled. */
    public Result solve(ConflictGraph graph, Listener listener, Cancellation cancellation) {
        int n = graph.vertexCount();
        Coloring coloring =
                new Coloring(graph, new Snapshot(n, IntStream.range(0, n).toArray()));
        Answer answer = new Answer(graph, Status.FEASIBLE, Optional.of(coloring), Math.min(n, 1));
        listener.improved(answer);
        Statistics.Latency none = new Measurements.Distribution(new Histogram(2));
        Statistics statistics = new Measurements(Duration.ZERO, options.seed(), List.of(), List.of(), none, none);
        return new Result(answer, List.of(), List.of(), statistics);
    }
}
