package org.portfolioeils.io.lp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.portfolioeils.Coloring;
import org.portfolioeils.ConflictGraph;
import org.portfolioeils.Group;
import org.portfolioeils.Objective;
import org.portfolioeils.Options;
import org.portfolioeils.Result;
import org.portfolioeils.Solver;
import org.portfolioeils.Status;
import org.portfolioeils.Verifier;
import org.portfolioeils.graph.Graph;
import org.portfolioeils.model.Problem;
import org.portfolioeils.rules.Statement;
import org.portfolioeils.testing.Exhaustive;
import org.portfolioeils.testing.Graphs;
import org.portfolioeils.testing.Programs;

class LpExportTest {
    private static final Pattern CHOSEN = Pattern.compile(" x_(\\d+)_(\\d+) +\\* +1 ");

    @TempDir
    Path folder;

    static Stream<Graph> smallGraphs() {
        Stream<Graph> special = Stream.of(
                Graphs.random(1, 0, 0),
                Graphs.random(7, 0, 0),
                Graphs.random(7, 1, 0),
                Graphs.cycle(5),
                Graphs.star(6),
                Graphs.renumbered(Graphs.star(7), 1),
                Graphs.completeMultipartite(3, 3),
                Graphs.completeMultipartite(1, 3, 5),
                Graphs.disjointUnion(Graphs.star(3), Graphs.star(3)),
                Graphs.disjointUnion(Graphs.completeMultipartite(1, 1, 4), Graphs.random(1, 0, 0)));
        return Stream.concat(
                special, IntStream.range(0, 72).mapToObj(i -> Graphs.random(2 + i % 8, 0.1 + i % 9 / 10.0, i)));
    }

    @ParameterizedTest
    @MethodSource("smallGraphs")
    void theOptimumIsTheFewestColors(Graph graph) throws Exception {
        ConflictGraph named = Graphs.named(graph);
        int fewest = Exhaustive.minimum(new Problem(graph, 1)).orElseThrow();

        String solution = solve(named);

        assertEquals(fewest, number(solution, "colors ="));
        assertEquals(Optional.empty(), Verifier.findFault(named, decode(solution), fewest, Options.defaults()));
    }

    static IntStream seeds() {
        return IntStream.range(0, 300);
    }

    /** GLPK and the solver agree on the status and the optimum, and GLPK's coloring passes the checker. */
    @ParameterizedTest
    @MethodSource("seeds")
    void everyMixOfRulesHasTheSolversOptimum(int seed) throws Exception {
        SplittableRandom random = new SplittableRandom(seed);
        ConflictGraph.Builder builder = ConflictGraph.builder(1 + random.nextInt(6));
        int n = builder.build().vertexCount();
        for (int i = random.nextInt(2 * n); i > 0; i--) {
            builder.addEdge(random.nextInt(n), random.nextInt(n), halves(random, 8));
        }
        ConflictGraph graph = builder.build();
        assertAgrees(graph, randomRules(random, n));
    }

    /** GLPK's coloring has the solver's whole list of costs. */
    @ParameterizedTest
    @MethodSource("seeds")
    void everyMixOfCostsHasTheSolversOptimum(int seed) throws Exception {
        SplittableRandom random = new SplittableRandom(seed);
        int n = 3 + random.nextInt(4);
        int k = 2 + random.nextInt(2);
        ConflictGraph graph = Graphs.named(Graphs.random(n, 0.25, seed));
        Options options = randomCosts(random, n, k).withThreads(1).withoutTimeLimit();
        options = random.nextBoolean() ? options.withImbalance(Options.ANY_IMBALANCE) : options;
        Optional<Coloring> best = new Solver(options).solve(graph).coloring();
        String solution = solve(LpExport.of(graph, Statement.of(options)));
        assertEquals(best.isEmpty(), solution.contains("INTEGER EMPTY"), solution);
        if (best.isPresent()) {
            Map<String, Integer> colors = CHOSEN.matcher(solution)
                    .results()
                    .collect(Collectors.toMap(x -> x.group(1), x -> Integer.parseInt(x.group(2))));
            Coloring found = Verifier.accept(graph, colors, best.get().colorCount(), options);
            assertEquals(best.get().costs(), found.costs());
        }
    }

    private static Options randomCosts(SplittableRandom random, int n, int k) {
        Supplier<String> vertex = () -> Integer.toString(2 + random.nextInt(n - 2));
        Supplier<Map<String, Map<String, BigDecimal>>> wishes = () -> Map.of(
                "1",
                Map.of(vertex.get(), halves(random, 8).subtract(BigDecimal.ONE)),
                "" + n,
                Map.of(vertex.get(), BigDecimal.ONE));
        Map<String, String> column = new HashMap<>();
        IntStream.rangeClosed(1, n).forEach(v -> column.put("" + v, "" + random.nextInt(2)));
        boolean fixed = random.nextInt(3) > 0;
        Options options = fixed ? Options.defaults().withColors(k) : Options.defaults();
        List<String> priorities = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
            int choice = random.nextInt(fixed ? 9 : 7);
            options = switch (choice) {
                case 0 -> options.withFriends(Map.of("1", List.of(vertex.get(), "" + n), vertex.get(), List.of("1")));
                case 1 -> options.withBalance("a", column).withBalance("b", Map.of("1", "x", vertex.get(), "x"));
                case 2 -> options.withPreferred(wishes.get());
                case 3 -> options.withAvoided(wishes.get());
                case 4 -> options.withRanked(Map.of("1", List.of(k, 1), vertex.get(), List.of(2)));
                case 5 -> options.withSpacing(List.of(BigDecimal.valueOf(2), halves(random, 6)), List.of());
                case 6 -> options.withStart(Map.of("1", 1, vertex.get(), 1, "" + n, k));
                default -> options;
            };
            String name =
                    choice < 6 ? "" : List.of("moves", "spread", "conflicts").get(choice - 6);
            if (!name.isEmpty() && !priorities.contains(name)) {
                priorities.add(name);
            }
        }
        return options.withPriorities(priorities);
    }

    @Test
    void meansAndOrdersBeyondASolversPrecisionAreRefusedByName() {
        ConflictGraph graph = Graphs.named(Graphs.cycle(4));
        Options means = Options.defaults().withBalancedMean("age", Map.of("1", BigDecimal.ONE));
        Options wide = Options.defaults().withSpacing(List.of(BigDecimal.TEN.pow(8)), List.of());
        Map.of("means", means, "colors, spacing", wide)
                .forEach((name, options) ->
                        assertTrue(assertThrows(ExportException.class, () -> LpExport.of(graph, Statement.of(options)))
                                .getMessage()
                                .contains(name)));
    }

    @Test
    void oneUnitInAMillionCounts() throws Exception {
        ConflictGraph graph = ConflictGraph.builder(4).addEdge(0, 1).build();
        Options options = Options.defaults()
                .withWeights(Map.of(
                        "1",
                        BigDecimal.valueOf(500_000),
                        "2",
                        BigDecimal.valueOf(500_000),
                        "3",
                        BigDecimal.valueOf(500_001),
                        "4",
                        BigDecimal.valueOf(500_002)))
                .withCapacity(BigDecimal.valueOf(1_000_001))
                .withImbalance(Options.ANY_IMBALANCE);
        assertEquals(3, number(solve(LpExport.of(graph, Statement.of(options))), "colors ="));
    }

    /** Loads and limits of up to a billion units differ by a few. Beyond that, GLPK can stall. */
    @ParameterizedTest
    @MethodSource("seeds")
    void nearTiesHaveTheSolversOptimum(int seed) throws Exception {
        SplittableRandom random = new SplittableRandom(seed);
        int n = 2 + random.nextInt(4);
        long usual = random.nextLong(1, 10) * (long) Math.pow(10, 2 + seed % 7);
        int places = seed % 3 == 0 ? random.nextInt(9) : 0;
        Map<String, BigDecimal> weights = new HashMap<>();
        for (int v = 1; v <= n; v++) {
            weights.put("" + v, BigDecimal.valueOf(usual + random.nextInt(-2, 3), places));
        }
        Options options = Options.defaults().withWeights(weights);
        BigDecimal few = BigDecimal.valueOf(random.nextInt(30), places + 1);
        BigDecimal one = BigDecimal.valueOf(usual, places);
        options = switch (random.nextInt(4)) {
            case 0 -> options.withCapacity(one.add(one).add(few)).withImbalance(Options.ANY_IMBALANCE);
            case 1 -> options.withCapacity(one.add(one).add(few)).withImbalance(one.subtract(few));
            case 2 -> options.withImbalance(few);
            default -> options.withColors(n % 2 == 0 ? 2 : n).withObjective(Objective.SPREAD);
        };
        assertAgrees(ConflictGraph.builder(n).addEdge(0, 1).build(), options);
    }

    private void assertAgrees(ConflictGraph graph, Options given) throws Exception {
        Options options = given.withThreads(1).withWorkLimit(0.5);
        Statement rules = Statement.of(options);

        Result result = new Solver(options).solve(graph);
        String solution = solve(LpExport.of(graph, rules));

        assertEquals(result.status() == Status.INFEASIBLE, solution.contains("INTEGER EMPTY"), rules + solution);
        if (result.coloring().isPresent()) {
            Matcher objective = Pattern.compile("Objective: +\\w+ = (\\S+)").matcher(solution);
            assertTrue(solution.contains("INTEGER OPTIMAL") && objective.find(), solution);
            Coloring best = result.coloring().get();
            assertEquals(best.value().doubleValue(), Double.parseDouble(objective.group(1)), 1e-6, rules::toString);
            Map<String, Integer> colors = CHOSEN.matcher(solution)
                    .results()
                    .collect(Collectors.toMap(x -> x.group(1), x -> Integer.parseInt(x.group(2))));
            assertEquals(
                    best.value(),
                    Verifier.accept(graph, colors, best.colorCount(), options).value());
        }
    }

    private static BigDecimal halves(SplittableRandom random, int bound) {
        return BigDecimal.valueOf(5L * random.nextInt(bound), 1);
    }

    private static Options randomRules(SplittableRandom random, int n) {
        Objective objective = Objective.values()[random.nextInt(3)];
        int k = 1 + random.nextInt(4);
        boolean fixed = objective != Objective.COLORS || random.nextInt(3) == 0;
        Supplier<String> vertex = () -> Integer.toString(1 + random.nextInt(n));
        BooleanSupplier sometimes = () -> random.nextInt(3) == 0;
        Map<String, BigDecimal> weights = new HashMap<>();
        IntStream.range(0, n).forEach(i -> weights.put(vertex.get(), halves(random, 8)));
        List<Group> groups = IntStream.range(0, fixed && sometimes.getAsBoolean() ? k : 0)
                .mapToObj(c -> random.nextBoolean() ? Group.of("g" + c) : Group.of("g" + c, halves(random, 14)))
                .toList();
        Options options = Options.defaults();
        options = fixed ? options.withColors(k) : options;
        if (random.nextBoolean()) {
            options = random.nextBoolean()
                    ? options.withImbalance(halves(random, 6))
                    : options.withImbalance(Options.ANY_IMBALANCE);
        }
        options = random.nextBoolean() ? options.withWeights(weights) : options;
        options = sometimes.getAsBoolean() ? options.withCapacity(halves(random, 16)) : options;
        options = groups.isEmpty() ? options : options.withGroups(groups);
        return withPlaces(options, random, vertex, k)
                .withObjective(objective)
                .withWeightedConflicts(objective == Objective.CONFLICTS && random.nextBoolean());
    }

    private static Options withPlaces(Options options, SplittableRandom random, Supplier<String> vertex, int k) {
        BooleanSupplier sometimes = () -> random.nextInt(3) == 0;
        return options.withPins(sometimes.getAsBoolean() ? Map.of(vertex.get(), 1 + random.nextInt(k)) : Map.of())
                .withAllowed(
                        sometimes.getAsBoolean() ? Map.of(vertex.get(), List.of(k, 1 + random.nextInt(k))) : Map.of())
                .withTogether(
                        sometimes.getAsBoolean()
                                ? List.of(List.of(vertex.get(), vertex.get(), vertex.get()))
                                : List.of());
    }

    @Test
    void aGraphWithoutVerticesNeedsNoColors() throws Exception {
        assertEquals(0, number(solve(ConflictGraph.builder().build()), "colors ="));
    }

    @Test
    void namesStayInsideComments() throws Exception {
        ConflictGraph graph = ConflictGraph.builder()
                .addEdge("a\nEnd\r\n", "*\\ Lúcia \u001b[2J\0")
                .addEdge("é".repeat(1000), "Subject To")
                .build();

        assertEquals(2, number(solve(graph), "colors ="));
        assertTrue(text(graph).contains("\\ vertex 4 is Subject To\n"));
        assertTrue(text(graph).lines().allMatch(line -> line.matches("[ -~]{1,254}")));
    }

    @Test
    void longRowsAreWrapped() throws Exception {
        ConflictGraph graph = Graphs.named(Graphs.random(120, 0, 0));

        assertTrue(text(graph).lines().allMatch(line -> line.length() <= 80));
        assertEquals(1, number(solve(graph), "colors ="));
    }

    @Test
    void tooManyVariablesAreRefusedWithTheirNumber() {
        assertRefused(ConflictGraph.builder(100_000).build(), "5,000,150,001 variables");
    }

    @Test
    void tooManyConstraintsAreRefused() {
        assertRefused(Graphs.named(Graphs.random(700, 0.4, 1)), "constraints, and the limit is 5,000,000");
    }

    private static void assertRefused(ConflictGraph graph, String size) {
        String message = assertThrows(ExportException.class, () -> LpExport.of(graph, Statement.PLAIN))
                .getMessage();
        assertTrue(message.contains(size), message);
    }

    private static String text(ConflictGraph graph) throws ExportException, IOException {
        return text(LpExport.of(graph, Statement.PLAIN));
    }

    private static String text(LpExport export) throws IOException {
        StringBuilder text = new StringBuilder();
        export.write(text);
        return text.toString();
    }

    /** Returns GLPK's report, having checked that it is of an optimum, and of a model of the announced size. */
    private String solve(ConflictGraph graph) throws Exception {
        String solution = solve(LpExport.of(graph, Statement.PLAIN));
        assertTrue(solution.contains("INTEGER OPTIMAL"), solution);
        assertEquals(number(solution, "Columns:"), number(solution, "integer,"));
        return solution;
    }

    private String solve(LpExport export) throws Exception {
        Path model = Files.writeString(folder.resolve("model.lp"), text(export));
        Path report = folder.resolve("solution.txt");
        Path log = folder.resolve("log.txt");
        Process glpsol = new ProcessBuilder(
                        Programs.require("glpsol").toString(),
                        "--tmlim",
                        "120",
                        "--lp",
                        model.toString(),
                        "-o",
                        report.toString())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertEquals(0, glpsol.waitFor(), Files.readString(log));
        } finally {
            glpsol.destroyForcibly();
        }
        String solution = Files.readString(report);
        assertEquals(export.constraintCount(), number(solution, "Rows:"));
        assertEquals(export.variableCount(), number(solution, "Columns:"));
        return solution;
    }

    private static int number(String solution, String label) {
        Matcher matcher = Pattern.compile(label + " +(\\d+)").matcher(solution);
        assertTrue(matcher.find(), solution);
        return Integer.parseInt(matcher.group(1));
    }

    private static Map<String, Integer> decode(String solution) {
        Map<String, Integer> representatives = new HashMap<>();
        Map<String, Integer> colors = new HashMap<>();
        Matcher chosen = CHOSEN.matcher(solution);
        while (chosen.find()) {
            representatives.putIfAbsent(chosen.group(1), representatives.size() + 1);
            colors.put(chosen.group(2), representatives.get(chosen.group(1)));
        }
        return colors;
    }
}
