package org.portfolioeils;

import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import org.HdrHistogram.Histogram;

/** The values behind {@link Statistics}. They stay hidden so that the interfaces can grow. */
record Measurements(
        Duration elapsed,
        long seed,
        List<Milestone> history,
        List<Worker> workers,
        Latency retargeting,
        Latency improvementIntervals)
        implements Statistics {

    record Step(Duration time, OptionalInt colors, int lowerBound, String strategy) implements Milestone {}

    record WorkerRow(long seed, double strength, List<Strategy> strategies) implements Worker {}

    record StrategyRow(String name, Duration time, double work, long steps, int improvements) implements Strategy {}

    /** Nothing writes to the histogram, of nanoseconds, once the run is over. */
    record Distribution(Histogram nanos) implements Latency {
        @Override
        public long count() {
            return nanos.getTotalCount();
        }

        @Override
        public Duration percentile(double percent) {
            return Duration.ofNanos(nanos.getValueAtPercentile(percent));
        }
    }
}
