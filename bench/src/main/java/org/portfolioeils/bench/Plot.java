package org.portfolioeils.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.portfolioeils.bench.report.Chart;
import org.portfolioeils.bench.report.Sheet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "plot", description = "Draws a trace of 'peers' again.")
final class Plot implements Callable<Integer> {
    @Parameters(index = "0", paramLabel = "CSV", description = "The trace.")
    private Path trace;

    @Parameters(index = "1", paramLabel = "SVG", description = "The file to write.")
    private Path picture;

    @Override
    public Integer call() throws IOException {
        Files.writeString(picture, Chart.draw(Sheet.read(trace)));
        return 0;
    }
}
