package org.portfolioeils.search;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.portfolioeils.model.Assignment.NONE;
import static org.portfolioeils.testing.Validity.assertConflictFree;
import static org.portfolioeils.testing.Validity.assertValid;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.portfolioeils.graph.Graph;
import org.portfolioeils.graph.GraphBuilder;
import org.portfolioeils.model.Assignment;
import org.portfolioeils.model.Checker;
import org.portfolioeils.model.Cost;
import org.portfolioeils.model.Loads;
import org.portfolioeils.model.PairCost;
import org.portfolioeils.model.Placement;
import org.portfolioeils.model.Problem;
import org.portfolioeils.search.costs.CostStrategy;
import org.portfolioeils.search.eviction.EvictionStrategy;
import org.portfolioeils.search.extraction.ExtractionStrategy;
import org.portfolioeils.search.growth.GrowthStrategy;
import org.portfolioeils.search.inference.InferenceStrategy;
import org.portfolioeils.search.memetic.CrossoverStrategy;
import org.portfolioeils.search.packing.PackingStrategy;
import org.portfolioeils.search.paper.EilsStrategy;
import org.portfolioeils.search.penalty.PenaltyStrategy;
import org.portfolioeils.search.permutation.PermutationStrategy;
import org.portfolioeils.search.tabu.ColdTabuStrategy;
import org.portfolioeils.search.tabu.TabuStrategy;
import org.portfolioeils.search.transversal.TransversalStrategy;
import org.portfolioeils.team.Team;
import org.portfolioeils.testing.Graphs;
import org.portfolioeils.work.Budget;
import org.portfolioeils.work.Rng;

/** What every {@link Strategy} owes its worker, on each sample target that it says it suits. */
class StrategyContractTest {
    private static final List<Supplier<Strategy>> STRATEGIES = List.of(
            EvictionStrategy::cold,
            EvictionStrategy::hot,
            TabuStrategy::new,
            ColdTabuStrategy::new,
            () -> new ExtractionStrategy("peel"),
            PackingStrategy::new,
            CrossoverStrategy::new,
            GrowthStrategy::new,
            PenaltyStrategy::new,
            CostStrategy::new,
            PermutationStrategy::new,
            TransversalStrategy::new,
            InferenceStrategy::new,
            () -> new EilsStrategy("eils"));

    private static final long MEMORY = 1 << 26;
    private static final long SLICE = 10_000;

    /** A worker must never be deaf for longer than a few milliseconds. */
    private static final long OVERDRAFT = 5_000_000;

    private static final long PATIENCE = 20 * Budget.TICKS_PER_UNIT;

    /** A target, and the most colors that its balancing may end with. */
    private record Sample(String name, Target target, int wanted, boolean solvable) {
        static Sample of(String name, Problem problem, int k, int wanted, boolean solvable) {
            return new Sample(name, Target.of(problem, k, new Rng(1)).orElseThrow(), wanted, solvable);
        }

        @Override
        public String toString() {
            return name;
        }
    }

    private static List<Sample> samples() {
        Graph planted = Graphs.planted(60, 6, 0.3, 1);
        int[] pins = IntStream.range(0, 60).map(v -> v % 7 == 0 ? v % 6 : NONE).toArray();
        Placement free = Placement.pinning(new int[0]);
        Loads loads = new Loads(new Random(1).longs(60, 1, 100).toArray(), 20, Loads.UNLIMITED, new long[0], 0);
        List<Cost> conflicts = List.of(new Cost(Cost.Kind.CONFLICTS, 0, List.of(PairCost.of(planted))));
        return List.of(
                Sample.of("equal sizes", new Problem(planted, 0), 6, 6, true),
                Sample.of("imbalance 4", new Problem(planted, 4), 7, 7, true),
                Sample.of("plain", new Problem(planted, Problem.ANY_IMBALANCE), 6, 6, true),
                Sample.of("pins", new Problem(planted, 1, pins), 6, 6, true),
                Sample.of("many classes", new Problem(Graphs.random(240, 0.5, 1), 1), 38, 38, true),
                Sample.of("dense", new Problem(Graphs.planted(70, 25, 0.9, 1), 1), 25, 25, true),
                Sample.of("aiming low", new Problem(Graphs.random(60, 0.85, 1), 1), 22, 28, false),
                Sample.of("impossible", new Problem(Graphs.queen(6), 4), 6, 6, false),
                Sample.of(
                        "capacity",
                        new Problem(planted, new Loads(new long[0], 60, 11, new long[0], 0), free, List.of()),
                        6,
                        6,
                        true),
                Sample.of("weights", new Problem(planted, loads, Placement.pinning(pins), List.of()), 7, 7, true),
                Sample.of("small sizes and lists", smallSizesAndLists(planted), 6, 6, true),
                Sample.of("conflicts", new Problem(new GraphBuilder().build(60), loads, free, conflicts), 3, 3, true),
                Sample.of(
                        "even conflicts",
                        new Problem(new GraphBuilder().build(60), Loads.even(1), free, conflicts),
                        4,
                        4,
                        true),
                Sample.of("large classes", new Problem(Graphs.planted(150, 3, 0.2, 1), 1), 3, 5, false),
                Sample.of("Latin square", latinSquare(), 8, 8, true),
                Sample.of("no bit rows", new Problem(Graphs.sparse(9000, 9000, 1), 1), 5, 5, true));
    }

    /** The planted classes, v modulo 6, meet the lists and have equal loads. */
    private static Problem smallSizesAndLists(Graph planted) {
        long[] weights = IntStream.range(0, 60).mapToLong(v -> v < 12 ? 2 : 1).toArray();
        int[][] lists = new int[60][];
        Arrays.setAll(
                lists,
                v -> v % 5 == 0
                        ? IntStream.of(v % 6, v / 10).distinct().sorted().toArray()
                        : new int[0]);
        return new Problem(
                planted,
                new Loads(weights, 1, Loads.UNLIMITED, new long[0], 0),
                new Placement(new int[0], lists, new int[0][]),
                List.of());
    }

    /** Of order 8, with a third of its cells given as lists. */
    private static Problem latinSquare() {
        int[][] lists = new int[64][];
        Arrays.setAll(
                lists,
                v -> v % 3 == 0
                        ? new int[] {(v / 8 + v) % 8}
                        : IntStream.range(0, 8).toArray());
        Graph graph = Graphs.where(64, (u, v) -> u / 8 == v / 8 || u % 8 == v % 8);
        return new Problem(graph, Loads.even(1), new Placement(new int[0], lists, new int[0][]), List.of());
    }

    private static boolean suits(Strategy strategy, Sample sample) {
        Target target = sample.target();
        SearchContext context = new SearchContext(new Rng(1), 0, Team.alone(MEMORY));
        if (strategy instanceof CostStrategy) {
            return target.problem().hasCosts() && !target.problem().loads().isWeighted();
        }
        return strategy.view().covers(target.problem())
                && (strategy instanceof PermutationStrategy
                        ? strategy.suits(target, context, Budget.of(0))
                        : strategy.suits(target));
    }

    static Stream<Arguments> suitedPairs() {
        List<Sample> samples = samples();
        return STRATEGIES.stream()
                .flatMap(strategy -> samples.stream()
                        .filter(sample -> suits(strategy.get(), sample))
                        .map(sample -> Arguments.of(Named.of(strategy.get().name(), strategy), sample)));
    }

    @Test
    void everyStrategyIsListedAndSuitsASample() {
        Set<String> all = new ClassFileImporter()
                        .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                        .importPackagesOf(Strategy.class)
                        .get(Strategy.class)
                        .getAllSubclasses()
                        .stream()
                        .map(JavaClass::getName)
                        .collect(Collectors.toSet());
        List<Sample> samples = samples();

        assertEquals(
                all,
                STRATEGIES.stream()
                        .map(Supplier::get)
                        .filter(strategy -> samples.stream().anyMatch(sample -> suits(strategy, sample)))
                        .map(strategy -> strategy.getClass().getName())
                        .collect(Collectors.toSet()));
    }

    @ParameterizedTest
    @MethodSource("suitedPairs")
    void roundsAreValidAndTheSameHoweverTheyAreSliced(Supplier<Strategy> strategy, Sample sample) {
        Attempt whole = new Attempt(strategy.get(), sample);
        Attempt sliced = new Attempt(strategy.get(), sample);
        for (int round = 0; round < 2; round++) {
            assertArrayEquals(
                    whole.round(PATIENCE).toArray(), sliced.round(SLICE).toArray());
        }
    }

    @ParameterizedTest
    @MethodSource("suitedPairs")
    void stopsAtOnceWhenInterrupted(Supplier<Strategy> strategy, Sample sample) {
        Budget budget = new Budget(spent -> true);
        budget.grant(Long.MAX_VALUE);

        assertNull(new Attempt(strategy.get(), sample).search.advance(budget));
        assertTrue(budget.spent() <= OVERDRAFT);
    }

    static Stream<Arguments> solvablePairs() {
        return suitedPairs().filter(pair -> ((Sample) pair.get()[1]).solvable());
    }

    @ParameterizedTest
    @MethodSource("solvablePairs")
    void solvesAnEasyTarget(Supplier<Strategy> strategy, Sample sample) {
        Attempt attempt = new Attempt(strategy.get(), sample);
        Assignment candidate;
        do {
            candidate = attempt.round(PATIENCE);
            assumeTrue(strategy.get().suits(sample.target(), attempt.context, attempt.budget), "it has withdrawn");
        } while (candidate.uncoloredCount() > 0);

        assertEquals(Optional.empty(), Checker.findFault(sample.target().problem(), candidate));
    }

    private static final class Attempt {
        private final Budget budget = Budget.of(0);
        private final SearchContext context;
        private final Sample sample;
        private final IteratedLocalSearch search;

        /** The paper's search ignores sizes, and its balancing adds as many colors as it needs. */
        private final boolean keepsToTheTarget;

        Attempt(Strategy strategy, Sample sample) {
            this.sample = sample;
            context = new SearchContext(new Rng(1), 0.05, Team.alone(MEMORY));
            context.want(sample.wanted(), false);
            int k = sample.target().k();
            // The search for costs starts from a valid coloring.
            Assignment start = strategy instanceof CostStrategy
                    ? new Assignment(
                            k,
                            IntStream.range(0, sample.target().graph().size())
                                    .map(v -> v % k)
                                    .toArray())
                    : sample.target().blank();
            search = new IteratedLocalSearch(strategy.recipe(sample.target(), context), start);
            keepsToTheTarget = !(strategy instanceof EilsStrategy);
        }

        /** The next candidate, checked. */
        Assignment round(long slice) {
            Assignment candidate = null;
            while (candidate == null) {
                long before = budget.spent();
                assertTrue(before < PATIENCE, "it gets nowhere");
                budget.grant(slice);
                candidate = search.advance(budget);
                assertTrue(candidate != null || budget.isExhausted(), "it gave up its slice");
                assertTrue(budget.spent() > before, "work must be counted");
                assertTrue(budget.spent() - before <= slice + OVERDRAFT, "it overdrew its slice");
            }
            check(candidate);
            return candidate;
        }

        private void check(Assignment candidate) {
            Target target = sample.target();
            if (target.problem().hasCosts()) {
                assertEquals(
                        candidate.uncoloredCount() == 0,
                        Checker.findFault(target.problem(), candidate).isEmpty());
                return;
            }
            assertConflictFree(target.problem(), candidate);
            if (candidate.uncoloredCount() == 0) {
                assertValid(target.problem(), candidate);
            }
            if (keepsToTheTarget) {
                assertTrue(candidate.colorCount() <= sample.wanted());
                assertTrue(Arrays.stream(candidate.classSizes())
                        .allMatch(size -> size <= target.window().max()));
            }
        }
    }
}
