package org.portfolioeils.io.report;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.portfolioeils.Statistics.Strategy;
import org.portfolioeils.Statistics.Worker;

/** What each worker, and each strategy over all workers, did with its time. */
final class Contributions {
    private static final int MAX_WORKERS = 64;

    /** The sum of some strategies' figures. */
    private record Total(double seconds, long steps, int improvements) {
        static Total of(List<Strategy> strategies) {
            return new Total(
                    strategies.stream()
                            .mapToDouble(s -> Words.seconds(s.time()))
                            .sum(),
                    strategies.stream().mapToLong(Strategy::steps).sum(),
                    strategies.stream().mapToInt(Strategy::improvements).sum());
        }

        double shareOf(Total whole) {
            return seconds == 0 ? 0 : seconds / whole.seconds;
        }

        String stepRate() {
            return Words.compact(seconds == 0 ? 0 : Math.rint(steps / seconds));
        }
    }

    private final Total all;
    private final Map<String, List<Strategy>> byName;

    /** The strategies' names, the busiest first. */
    private final List<String> ranking;

    private Contributions(List<Strategy> strategies) {
        all = Total.of(strategies);
        byName = strategies.stream().collect(Collectors.groupingBy(Strategy::name, TreeMap::new, Collectors.toList()));
        ranking = byName.keySet().stream()
                .sorted(Comparator.comparingDouble(name -> -total(name).seconds()))
                .toList();
    }

    static void addTo(Markup page, List<Worker> workers) {
        if (workers.isEmpty()) {
            return;
        }
        page.section("workers", "Workers");
        page.note("Each bar splits a worker's time by strategy. A gain is a better coloring or a refuted count.");
        Contributions contributions = new Contributions(
                workers.stream().flatMap(w -> w.strategies().stream()).toList());
        contributions.addWorkers(page, workers);
        contributions.addStrategies(page);
        page.add("</section>");
    }

    private void addWorkers(Markup page, List<Worker> workers) {
        page.add("<div class='workers'>");
        for (int i = 0; i < Math.min(workers.size(), MAX_WORKERS); i++) {
            Worker worker = workers.get(i);
            Total total = Total.of(worker.strategies());
            page.add("\n<div><h3>Worker {} <span>{}</span></h3>", i + 1, Words.count(total.improvements(), "gain"));
            addBar(page, worker, total);
            page.note(total.stepRate() + " steps/s, strength " + Words.percent(worker.strength()));
            page.note("Seed " + worker.seed()).add("</div>");
        }
        page.add("</div>");
        page.leftOut(workers.size() - MAX_WORKERS, "worker", " The table counts all.");
    }

    private void addBar(Markup page, Worker worker, Total total) {
        List<Strategy> strategies = worker.strategies().stream()
                .sorted(Comparator.comparingInt(strategy -> ranking.indexOf(strategy.name())))
                .toList();
        String description = strategies.stream().map(Contributions::describe).collect(Collectors.joining("; "));
        page.add("<svg class='bar' role='img' aria-label='{}'>", strategies.isEmpty() ? "Idle" : description);
        double x = 0;
        for (Strategy strategy : strategies) {
            double width = 100 * Total.of(List.of(strategy)).shareOf(total);
            page.add("<rect x='{}%' width='{}%' height='100%' fill='{}'>", x, width, fill(strategy.name()));
            page.add("<title>{}</title></rect>", describe(strategy));
            x += width;
        }
        page.add("</svg>");
    }

    private void addStrategies(Markup page) {
        page.table("strategies", "Strategy", "Time", "Share", "Steps/s", "Gains");
        for (String name : ranking) {
            Total total = total(name);
            page.add("<tr><th scope='row'>").swatch(fill(name)).add("{}</th>", name);
            page.add("<td>{}</td><td>{}</td>", Words.time(total.seconds()), Words.percent(total.shareOf(all)));
            page.add("<td>{}</td>", total.steps() == 0 ? "–" : total.stepRate());
            page.add("<td>{}</td></tr>", Words.number(total.improvements()));
        }
        page.endTable();
    }

    private Total total(String name) {
        return Total.of(byName.getOrDefault(name, List.of()));
    }

    private String fill(String name) {
        return Palette.strategy(ranking.indexOf(name));
    }

    private static String describe(Strategy strategy) {
        return strategy.name() + ": " + Words.time(strategy.time()) + ", "
                + Words.count(strategy.improvements(), "gain");
    }
}
