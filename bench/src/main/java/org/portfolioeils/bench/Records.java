package org.portfolioeils.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.portfolioeils.bench.graph.Answer;
import org.portfolioeils.bench.report.Table;
import org.portfolioeils.bench.run.Job;
import org.portfolioeils.bench.run.Outcome;

/** A folder with the best coloring of each graph, as {@code NAME.sol}, headed by the command that found it. */
record Records(Path folder) {
    /** Saves the run's coloring if it has fewer colors than the one on file. */
    void offer(Job job, Outcome outcome) throws IOException {
        Path file = folder.resolve(job.instance().name() + ".sol");
        if (outcome.colors() < (Files.exists(file) ? Answer.declaredColors(file) : Answer.NO_COLORS)) {
            String seconds = Table.text(outcome.secondsTo(outcome.colors()));
            Files.createDirectories(folder);
            Files.writeString(
                    file, "c found by: " + portable(job) + "\nc found after: " + seconds + " s\n" + outcome.text());
        }
    }

    /** The command without the paths of this machine. */
    private static String portable(Job job) {
        List<String> words = new ArrayList<>(job.command());
        words.set(0, "bin/portfolio-eils");
        words.set(1, String.valueOf(job.instance().file().getFileName()));
        return String.join(" ", words).replace(Job.OUTPUT, job.instance().name() + ".sol");
    }
}
