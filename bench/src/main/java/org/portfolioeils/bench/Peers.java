package org.portfolioeils.bench;

import static org.portfolioeils.bench.report.Samples.median;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.portfolioeils.bench.graph.Answer;
import org.portfolioeils.bench.graph.Instance;
import org.portfolioeils.bench.peer.CpSat;
import org.portfolioeils.bench.report.Chart;
import org.portfolioeils.bench.report.Report;
import org.portfolioeils.bench.report.Sheet;
import org.portfolioeils.bench.report.Table;
import org.portfolioeils.bench.run.Job;
import org.portfolioeils.bench.run.Outcome;
import org.portfolioeils.bench.run.Outcome.Step;
import org.portfolioeils.bench.run.Running;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "peers", description = "Runs the solver, CP-SAT and external commands on the same graphs, in turn.")
final class Peers extends Experiment {
    private static final String OURS = "portfolio-eils";

    @Parameters(paramLabel = "GRAPH", description = "Files, or names of public graphs.")
    private List<String> graphs = List.of(
            "DSJC250.5",
            "DSJC500.5",
            "DSJC1000.5",
            "DSJR500.5",
            "r1000.5",
            "le450_25c",
            "wap01a",
            "flat1000_50_0",
            "inithx.i.2",
            "zeroin.i.2");

    @Option(names = "--table", paramLabel = "CSV", description = "Take the graphs from its first column instead.")
    private @Nullable Path table;

    @Mixin
    private final Selection selection = new Selection();

    @Option(names = "--threads", paramLabel = "N", description = "Threads of our solver.")
    private int threads = 1;

    @Option(names = "--seed", description = "Seed of every solver.")
    private long seed = 1;

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "Limit of a run.")
    private double limit = 60;

    @Option(names = "--own-limit", paramLabel = "SECONDS", description = "A shorter limit for our solver.")
    private @Nullable Double ownLimit;

    @Option(names = "--own-proofs", description = "Let a peer run on at a k that we proved optimal, to time its proof.")
    private boolean ownProofs;

    @Option(names = "--plain", description = "Classes may have any size, for peers that know no equity.")
    private boolean plain;

    @Option(names = "--cp-sat-workers", paramLabel = "N", description = "Workers of CP-SAT; 0 leaves it out.")
    private int workers = 2;

    @Option(
            names = "--external",
            paramLabel = "NAME=COMMAND",
            description = "Another solver. Its words may hold {graph}, {output}, {seconds} and {seed}.")
    private Map<String, String> externals = Map.of();

    @Override
    void measure(Report report, Path scratch) throws IOException, InterruptedException {
        List<String> names = table == null ? graphs : Sheet.read(table).names();
        List<Path> files = selection.choose(findAll(names), Instance::nameOf);
        Map<String, List<String>> peers = peers();
        report.note("Threads of ", OURS, ": ", threads, "; limit: ", limit, " s (ours: ", ownLimit(), " s).");
        report.note("A star marks a proven optimum. 'To match' is our time, from launch, to that peer's final k.");
        if (!ownProofs) {
            report.note("A peer is stopped when it reaches a k that ", OURS, " has proved optimal.");
        }
        Table summary = report.table("summary", header(peers));
        Table trace = report.data("trace", "instance", "solver", "seconds", "k");
        Map<String, List<Outcome>> runs = new LinkedHashMap<>();
        for (Path file : files) {
            // One plain file with each edge once: not every solver can read the originals.
            Instance instance =
                    Instance.write(Instance.nameOf(file), Instance.load(file).graph(), scratch);
            int imbalance = plain ? Answer.ANY_IMBALANCE : 1;
            Job own = Job.solver(instance, threads, seed, ownLimit()).withImbalance(imbalance);
            Outcome ours = trace(OURS, own, Running.NO_GOAL, trace, runs);
            int goal = ownProofs ? Running.NO_GOAL : ours.answer().bound();
            List<Object> row = new ArrayList<>(List.of(instance.name(), colors(ours), ours.seconds()));
            for (Map.Entry<String, List<String>> peer : peers.entrySet()) {
                Job job = Job.peer(instance, peer.getValue(), seed, limit).checkedAgainst(imbalance);
                Outcome theirs = trace(peer.getKey(), job, goal, trace, runs);
                if (theirs.colors() < ours.answer().bound()) {
                    fault(instance.name() + ": our bound exceeds the k of " + peer.getKey());
                }
                row.addAll(List.of(colors(theirs), theirs.seconds(), ours.secondsTo(theirs.colors())));
            }
            summary.add(row);
            report.save();
            Files.writeString(report.file(".svg"), Chart.draw(Sheet.read(trace.file())));
        }
        runs.forEach((name, outcomes) -> conclude(name, outcomes, runs.getOrDefault(OURS, List.of()), report));
    }

    private double ownLimit() {
        return ownLimit == null ? limit : ownLimit;
    }

    private Map<String, List<String>> peers() {
        Map<String, List<String>> peers = new LinkedHashMap<>();
        externals.forEach(
                (name, command) -> peers.put(name, List.of(command.trim().split(" +"))));
        if (workers > 0) {
            peers.put("CP-SAT", Job.java(CpSat.class, "{graph}", Job.OUTPUT, "{seconds}", "{seed}", "" + workers));
        }
        return peers;
    }

    private static List<String> header(Map<String, List<String>> peers) {
        List<String> header = new ArrayList<>(List.of("instance", OURS + " k", OURS + " s"));
        peers.keySet().forEach(name -> header.addAll(List.of(name + " k", name + " s", "s to match " + name)));
        return header;
    }

    private Outcome trace(String solver, Job job, int goal, Table trace, Map<String, List<Outcome>> runs)
            throws IOException, InterruptedException {
        Outcome run = run(solver, job, goal);
        runs.computeIfAbsent(solver, name -> new ArrayList<>()).add(run);
        if (run.colors() != Answer.NO_COLORS) {
            for (Step step : run.trace()) {
                trace.add(job.instance().name(), solver, step.seconds(), step.colors());
            }
            trace.add(job.instance().name(), solver, run.seconds(), run.colors());
        }
        return run;
    }

    private static String colors(Outcome run) {
        return Table.text(run.colors()) + (run.answer().optimal() ? "*" : "");
    }

    private static void conclude(String name, List<Outcome> runs, List<Outcome> ours, Report report) {
        long optimal = runs.stream().filter(run -> run.answer().optimal()).count();
        double total = runs.stream().mapToDouble(Outcome::seconds).sum();
        double longest = runs.stream().mapToDouble(Outcome::seconds).max().orElse(0);
        report.note(
                name, ": ", optimal, " of ", runs.size(), " optimal; ", total, " s in all, at most ", longest, " s.");
        if (!name.equals(OURS)) {
            List<Double> toMatch = new ArrayList<>();
            for (int i = 0; i < runs.size(); i++) {
                toMatch.add(ours.get(i).secondsTo(runs.get(i).colors()));
            }
            long worse =
                    toMatch.stream().filter(seconds -> seconds.isInfinite()).count();
            double typical = median(toMatch, Function.identity());
            report.note("Median time to match ", name, ": ", typical, " s. Graphs where ours ends worse: ", worse, ".");
        }
    }
}
