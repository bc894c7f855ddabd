package org.portfolioeils.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.portfolioeils.graph.Problem;
import org.portfolioeils.testing.Exhaustive;

/** Every method on its own, and all together, against exhaustive search. */
class SoundnessTest {
    private static final int PROBLEMS = 600;
    private static final long MEMORY = 1 << 24;

    static Stream<Named<Function<Problem, List<Method>>>> methods() {
        return Stream.of(
                Named.of("clique", problem -> List.of(new CliqueBound(problem.graph(), 1))),
                Named.of(
                        "clique flow",
                        problem -> List.of(new CliqueFlow(problem, new CliqueBound(problem.graph(), 1), MEMORY))),
                Named.of("core", problem -> List.of(new CoreSearch(new DensePart(problem.graph()), 1, MEMORY))),
                Named.of("Mycielski", problem -> List.of(new MycielskiReduction(new DensePart(problem.graph())))),
                Named.of("prices", problem -> List.of(new PriceBound(problem, MEMORY))),
                Named.of("prices without room to list", problem -> List.of(new PriceBound(problem, 500))),
                Named.of("exact search", problem -> List.of(new ExactSearch(problem, 1, MEMORY))));
    }

    /** Even seeds get slices of a single step, odd seeds one slice for everything. */
    private static long slice(int seed) {
        return seed % 2 == 0 ? 1 : Long.MAX_VALUE;
    }

    private static Run ask(SmallProblem small, int lowest, int highest, long slice, List<Method> methods) {
        return new Run(small.problem(), lowest, highest).work(Long.MAX_VALUE, slice, List.of(new Prover(methods)));
    }

    @ParameterizedTest
    @MethodSource("methods")
    void noMethodRefutesAFeasibleK(Function<Problem, List<Method>> method) {
        int refutations = 0;
        for (int seed = 0; seed < PROBLEMS; seed++) {
            SmallProblem small = new SmallProblem(seed);
            int last = small.lastColorCount();
            for (int k = 1; k <= last; k++) {
                for (int highest : new int[] {k, last}) {
                    Run run = ask(small, k, highest, slice(seed), method.apply(small.problem()));
                    small.assertSound(run.refuted());
                    refutations += run.refutations().size();
                }
            }
        }
        assertTrue(refutations > PROBLEMS, "only " + refutations + " refutations were put to the test");
    }

    @Test
    void theExactSearchDecidesEveryK() {
        for (int seed = PROBLEMS; seed < 3 * PROBLEMS; seed++) {
            SmallProblem small = new SmallProblem(seed);
            for (int k = 1;
                    k <= small.lastColorCount() && small.problem().graph().size() > 0;
                    k++) {
                Run run = ask(small, k, k, slice(seed), List.of(new ExactSearch(small.problem(), seed, MEMORY)));
                assertEquals(small.isFeasible(k), run.found().contains(k), small + ", k = " + k);
                assertEquals(!small.isFeasible(k), run.refuted().contains(k), small + ", k = " + k);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 64})
    void theWorkersTogetherFindTheMinimum(int workers) {
        for (int seed = 0; seed < PROBLEMS / 3; seed++) {
            SmallProblem small = new SmallProblem(1_000_000L * workers + seed);
            Problem problem = small.problem();
            List<Prover> provers = IntStream.range(0, workers)
                    .mapToObj(worker -> Prover.forWorker(problem, 1, worker, workers, MEMORY))
                    .toList();
            Run run = Run.minimizing(problem).quickBounds().work(Long.MAX_VALUE, slice(seed), provers);
            small.assertSound(run.refuted());
            if (problem.graph().size() > 0) {
                OptionalInt best = run.found().stream().mapToInt(k -> k).min();
                assertEquals(Exhaustive.minimum(problem), best, small.toString());
                assertEquals(best.orElse(problem.mostColors() + 1), Math.min(run.bound(), problem.mostColors() + 1));
            }
        }
    }
}
