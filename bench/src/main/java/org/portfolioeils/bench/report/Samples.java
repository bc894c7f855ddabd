package org.portfolioeils.bench.report;

import java.util.List;
import java.util.function.Function;

/** Statistics of repeated runs, in which less is better. */
public final class Samples {
    private Samples() {}

    /** The median; of the two middle values, the worse. So leaving out the third of three runs never flatters. */
    public static <T, V extends Comparable<V>> V median(List<T> runs, Function<T, V> value) {
        return runs.stream().map(value).sorted().toList().get(runs.size() / 2);
    }

    /** The expected minimum of so many independent draws from these values, each value being equally likely. */
    public static double expectedMinimum(List<Double> values, int draws) {
        List<Double> sorted = values.stream().sorted().toList();
        double n = sorted.size();
        double expected = 0;
        for (int i = 0; i < sorted.size(); i++) {
            expected += sorted.get(i) * (Math.pow((n - i) / n, draws) - Math.pow((n - i - 1) / n, draws));
        }
        return expected;
    }
}
