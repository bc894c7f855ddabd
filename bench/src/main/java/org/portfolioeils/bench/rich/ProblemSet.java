package org.portfolioeils.bench.rich;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.portfolioeils.bench.graph.Instance;
import org.portfolioeils.bench.report.Sheet;
import org.portfolioeils.bench.rich.RichProblem.Cost;

/** The families of richer problems, each with its usual time limit. */
public enum ProblemSet {
    /** Bin packing with conflicts. */
    PACKING(60),
    /** Latin squares with holes. */
    LISTS(60),
    /** Exams spread evenly by their students. */
    EXAM(10),
    /** Exams in too few periods, with the fewest students in two at once. */
    CLASH(60),
    /** Tests without conflicts, spread evenly by their time. */
    SHARDS(2);

    private static final int EXAM_PERIODS = 35;
    private static final int TESTS = 10_000;
    private static final int SHARD_COUNT = 16;
    private static final int MISSING_PERIODS = 3;

    /** The periods that each set is taken to need. They fix the problems, and are no proven optima. */
    private static final Map<String, Integer> FEWEST_PERIODS = Map.of(
            "car-f-92",
            27,
            "car-s-91",
            27,
            "ear-f-83",
            22,
            "hec-s-92",
            17,
            "pur-s-93",
            31,
            "tre-s-92",
            20,
            "uta-s-92",
            29,
            "yor-f-83",
            18);

    private final int seconds;

    ProblemSet(int seconds) {
        this.seconds = seconds;
    }

    public int seconds() {
        return seconds;
    }

    /** Where its files are among the public ones. The shards are made up, and lie in a scratch folder. */
    public String folder() {
        return this == EXAM || this == CLASH ? "exams" : toString();
    }

    /** The files of its problems. Writes that of the shards. */
    public List<Path> files(Path folder) throws IOException {
        if (this == SHARDS) {
            return List.of(writeTests(folder.resolve("tests-" + TESTS + ".txt")));
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".gz"))
                    .filter(file -> this != EXAM || Files.exists(sizesOf(file)))
                    .filter(file -> this != CLASH || FEWEST_PERIODS.containsKey(Instance.nameOf(file)))
                    .sorted()
                    .toList();
        }
    }

    /** Times in milliseconds, log-normal as in real suites: most take under a second, and a few take minutes. */
    private static Path writeTests(Path file) throws IOException {
        Random random = new Random(1);
        return Files.write(
                file,
                IntStream.rangeClosed(1, TESTS)
                        .mapToObj(i -> "test" + i + "\t" + (1 + (long) Math.exp(6 + 1.6 * random.nextGaussian())))
                        .toList());
    }

    private static Path sizesOf(Path students) {
        return students.resolveSibling(Instance.nameOf(students) + ".crs");
    }

    public RichProblem load(Path file) throws IOException {
        return switch (this) {
            case PACKING -> packing(file);
            case LISTS -> lists(file);
            case EXAM -> spread(exams(Cost.SPREAD, file), sizesOf(file), EXAM_PERIODS, file);
            case CLASH -> clash(file);
            case SHARDS -> {
                List<String> names = lines(file).stream().map(words -> words[0]).toList();
                yield spread(
                        new RichProblem(Cost.SPREAD, names, noEdges(names.size())),
                        file,
                        SHARD_COUNT,
                        file,
                        "--layout",
                        "names");
            }
        };
    }

    private static RichProblem packing(Path file) throws IOException {
        RichProblem problem = dimacs(file);
        Sheet optima = Sheet.read(file.resolveSibling("optima.csv"));
        problem.capacity = optima.number(Instance.nameOf(file), "capacity").orElseThrow();
        problem.floor = optima.number(Instance.nameOf(file), "optimum").orElseThrow();
        problem.arguments = words(file, "--weights", file, "--capacity", problem.capacity, "--imbalance", "any");
        return problem;
    }

    private static RichProblem lists(Path file) throws IOException {
        RichProblem problem = dimacs(file);
        problem.colors = (int) Math.round(Math.sqrt(problem.size()));
        problem.floor = problem.colors;
        problem.arguments = words(file, "--allowed", file, "-k", problem.colors);
        return problem;
    }

    private static RichProblem spread(RichProblem problem, Path weights, int colors, Object... graph)
            throws IOException {
        Map<String, Long> byName = new HashMap<>();
        lines(weights).forEach(words -> byName.put(words[0], Long.parseLong(words[1])));
        Arrays.setAll(problem.weights, v -> Objects.requireNonNull(byName.get(problem.names.get(v))));
        problem.colors = colors;
        problem.floor = Long.signum(problem.totalWeight() % colors);
        problem.arguments = Stream.of(words(graph), words("--weights", weights, "-k", colors, "--minimize", "spread"))
                .flatMap(List::stream)
                .toList();
        return problem;
    }

    private static RichProblem clash(Path file) throws IOException {
        RichProblem problem = exams(Cost.CONFLICTS, file);
        problem.colors = Objects.requireNonNull(FEWEST_PERIODS.get(Instance.nameOf(file))) - MISSING_PERIODS;
        problem.arguments = words(file, "-k", problem.colors, "--minimize", "conflicts", "--weighted-conflicts");
        return problem;
    }

    private static RichProblem dimacs(Path file) throws IOException {
        List<String[]> lines = lines(file);
        int n = Integer.parseInt(
                lines.stream().filter(words -> words[0].equals("p")).findFirst().orElseThrow()[2]);
        List<Map<Integer, Integer>> edges = noEdges(n);
        for (String[] words : lines) {
            if (words[0].equals("e")) {
                edges.get(index(words[1])).put(index(words[2]), 1);
                edges.get(index(words[2])).put(index(words[1]), 1);
            }
        }
        RichProblem problem = new RichProblem(
                Cost.COLORS,
                IntStream.rangeClosed(1, n).mapToObj(Integer::toString).toList(),
                edges);
        for (String[] words : lines) {
            if (words[0].equals("n")) {
                problem.weights[index(words[1])] = Long.parseLong(words[2]);
            } else if (words[0].equals("f")) {
                problem.allowed[index(words[1])] =
                        Stream.of(words).skip(2).mapToInt(ProblemSet::index).toArray();
            }
        }
        return problem;
    }

    /** An edge costs the number of students who take both exams. */
    private static RichProblem exams(Cost cost, Path file) throws IOException {
        List<String[]> students = lines(file);
        Map<String, Integer> indexes = new LinkedHashMap<>();
        students.stream().flatMap(Stream::of).forEach(exam -> indexes.putIfAbsent(exam, indexes.size()));
        List<Map<Integer, Integer>> edges = noEdges(indexes.size());
        for (String[] student : students) {
            int[] taken = Stream.of(student).distinct().mapToInt(indexes::get).toArray();
            for (int v : taken) {
                Arrays.stream(taken)
                        .filter(u -> u != v)
                        .forEach(u -> edges.get(v).merge(u, 1, Integer::sum));
            }
        }
        return new RichProblem(cost, List.copyOf(indexes.keySet()), edges);
    }

    private static List<Map<Integer, Integer>> noEdges(int n) {
        return Stream.<Map<Integer, Integer>>generate(TreeMap::new).limit(n).toList();
    }

    private static int index(String number) {
        return Integer.parseInt(number) - 1;
    }

    private static List<String> words(Object... values) {
        return Stream.of(values).map(Object::toString).toList();
    }

    private static List<String[]> lines(Path file) throws IOException {
        try (InputStream bytes = Files.newInputStream(file);
                InputStream in = file.toString().endsWith(".gz") ? new GZIPInputStream(bytes) : bytes) {
            List<String[]> lines = new ArrayList<>();
            new String(in.readAllBytes(), ISO_8859_1)
                    .lines()
                    .filter(line -> !line.isBlank())
                    .forEach(line -> lines.add(line.strip().replace('\t', ' ').split(" ", -1)));
            return lines;
        }
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
