package org.portfolioeils.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.portfolioeils.bench.graph.Answer;
import org.portfolioeils.bench.graph.Instance;
import org.portfolioeils.bench.peer.TabuLf2;
import org.portfolioeils.bench.report.Report;
import org.portfolioeils.bench.report.Sheet;
import org.portfolioeils.bench.report.Table;
import org.portfolioeils.bench.run.Job;
import org.portfolioeils.bench.run.Outcome;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "paper", description = "Reproduces Table 1 of Coco and Noronha (2012), and adds the portfolio.")
final class Paper extends Experiment {
    private enum Method {
        FK,
        TABU,
        EILS,
        PORTFOLIO;

        boolean randomized() {
            return this == EILS || this == PORTFOLIO;
        }

        String label() {
            return name().toLowerCase(Locale.ROOT);
        }

        List<String> publishedColumns() {
            return switch (this) {
                case FK -> List.of("furmanczyk_kubale");
                case TABU -> List.of("tabu_lf2");
                case EILS -> List.of("eils_best", "eils_mean");
                case PORTFOLIO -> List.of();
            };
        }
    }

    @Mixin
    private final Selection selection = new Selection();

    @Option(names = "--methods", split = ",", paramLabel = "METHOD", description = "The columns to measure.")
    private List<Method> methods = List.of(Method.values());

    @Option(names = "--seeds", paramLabel = "N", description = "Runs of the portfolio on each graph.")
    private int seeds = 10;

    @Option(names = "--eils-seeds", paramLabel = "N", description = "Runs of eils; each miss takes the whole limit.")
    private int eilsSeeds = 10;

    @Option(names = "--threads", paramLabel = "N", description = "Threads of the portfolio; the others have one.")
    private int threads = 2;

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "Limit of a run; it stops at the optimum.")
    private double limit = 5;

    /** For each method, the time to the optimum of every run so far; infinite for a miss. */
    private final Map<Method, List<Double>> times = new EnumMap<>(Method.class);

    @Override
    void measure(Report report, Path scratch) throws IOException, InterruptedException {
        if (seeds < 1 || eilsSeeds < 1) {
            throw new IllegalArgumentException("needs at least one seed");
        }
        report.note("Seeds of eils: ", eilsSeeds, "; of the portfolio: ", seeds, "; limit: ", limit, " s.");
        Sheet paper = Sheet.read(shared("paper-table.csv"));
        List<Path> files = findAll(selection.choose(paper.names(), Function.identity()));
        Table table = report.table("summary", "instance", "optimum", header());
        Table runs = report.data("runs", "instance", "method", "seed", "k", "s to optimum", "fault");
        double[] gaps = new double[header().size()];
        for (Path file : files) {
            Instance instance = Instance.load(file);
            int optimum = paper.best(instance.name()).orElseThrow();
            List<Double> row = new ArrayList<>();
            for (Method method : methods) {
                for (String column : method.publishedColumns()) {
                    row.add(Double.parseDouble(
                            paper.cell(instance.name(), column).orElseThrow()));
                }
                row.addAll(measure(method, instance, optimum, runs));
            }
            for (int i = 0; i < gaps.length; i++) {
                gaps[i] += 100 * (row.get(i) - optimum) / optimum / files.size();
            }
            table.add(instance.name(), optimum, row.stream().map(Paper::colors).toList());
            report.save();
        }
        table.add(
                "mean gap",
                "",
                IntStream.range(0, gaps.length).mapToObj(i -> percent(gaps[i])).toList());
        times.forEach((method, seconds) -> conclude(method, seconds, report));
    }

    private static void conclude(Method method, List<Double> seconds, Report report) {
        List<Double> hits = seconds.stream().filter(Double::isFinite).toList();
        String slowest = hits.isEmpty() ? "" : ", the slowest after " + Table.text(Collections.max(hits)) + " s";
        report.note(method.label(), ": ", hits.size(), " of ", seconds.size(), " runs reach the optimum", slowest, ".");
    }

    private int seedsOf(Method method) {
        return switch (method) {
            case FK, TABU -> 1;
            case EILS -> eilsSeeds;
            case PORTFOLIO -> seeds;
        };
    }

    private List<String> header() {
        List<String> header = new ArrayList<>();
        for (Method method : methods) {
            method.publishedColumns().forEach(column -> header.add("paper: " + column));
            String name = method.label();
            header.addAll(method.randomized() ? List.of(name + " best", name + " mean") : List.of(name));
        }
        return header;
    }

    /** The k of the one run, or the best and the mean k of all seeds. A run without a coloring spoils them. */
    private List<Double> measure(Method method, Instance instance, int optimum, Table runs)
            throws IOException, InterruptedException {
        IntSummaryStatistics colors = new IntSummaryStatistics();
        for (int seed = 1; seed <= seedsOf(method); seed++) {
            Outcome run = run(method.label() + ", seed " + seed, job(method, instance, seed), optimum);
            runs.add(instance.name(), method.label(), seed, run.colors(), run.secondsTo(optimum), run.fault());
            colors.accept(run.colors());
            times.computeIfAbsent(method, key -> new ArrayList<>()).add(run.secondsTo(optimum));
        }
        double mean = colors.getMax() == Answer.NO_COLORS ? Double.NaN : colors.getAverage();
        double best = colors.getMin() == Answer.NO_COLORS ? Double.NaN : colors.getMin();
        return method.randomized() ? List.of(best, mean) : List.of(best);
    }

    private Job job(Method method, Instance instance, int seed) {
        return switch (method) {
            case FK, EILS -> Job.solver(instance, 1, seed, limit).with("--algorithm", method.label());
            case TABU -> Job.peer(instance, Job.java(TabuLf2.class, "{graph}", Job.OUTPUT, "{seconds}"), seed, limit);
            case PORTFOLIO -> Job.solver(instance, threads, seed, limit);
        };
    }

    private static String colors(double k) {
        return Double.isNaN(k) ? "" : String.format(Locale.ROOT, "%.1f", k).replace(".0", "");
    }

    private static String percent(double gap) {
        return Double.isNaN(gap) ? "" : String.format(Locale.ROOT, "%.2f%%", gap);
    }
}
