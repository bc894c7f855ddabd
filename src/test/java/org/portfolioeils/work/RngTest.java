package org.portfolioeils.work;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class RngTest {
    /** The JDK's generator is SplitMix64 too. */
    @Test
    void isSplitMix64() {
        Rng rng = new Rng(42);

        assertArrayEquals(
                new SplittableRandom(42).longs(100).toArray(),
                LongStream.generate(rng::nextLong).limit(100).toArray());
    }

    @Test
    void nearbySeedsAndIndexesShareNoStream() {
        LongStream seeds = LongStream.range(0, 100 * 100).map(i -> Rng.derive(i / 100, (int) (i % 100) - 1));

        assertEquals(100 * 100, seeds.distinct().count());
    }

    @Test
    void allOrdersAreEquallyLikely() {
        Rng rng = new Rng(1);
        Map<String, Integer> counts = new HashMap<>();
        for (int i = 0; i < 24_000; i++) {
            int[] values = {0, 1, 2, 3};
            rng.shuffle(values);
            counts.merge(Arrays.toString(values), 1, Integer::sum);
        }

        assertEquals(24, counts.size());
        counts.values().forEach(count -> assertEquals(1000, count, 130.0));
    }
}
