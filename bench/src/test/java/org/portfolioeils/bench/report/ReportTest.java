package org.portfolioeils.bench.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.portfolioeils.bench.graph.Answer;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class ReportTest {
    @TempDir
    Path folder;

    @Test
    void aRowIsOnDiskAtOnce() throws IOException {
        Report report = new Report(folder.resolve("new/run"));
        Table table = report.table("t", "instance", List.of("k", "s"));
        table.add("a,b|c", Answer.NO_COLORS, 0.12345);
        assertEquals("instance,k,s\n\"a,b|c\",,0.123\n", Files.readString(table.file()));
        assertEquals("| instance | k | s |\n|---|--:|--:|\n| a,b\\|c | - | 0.123 |\n", report.save());
    }

    @Test
    void theMedianOfAnEvenCountIsTheWorseMiddleValue() {
        assertEquals(5, Samples.median(List.of(9, 1, 5), Function.identity()));
        assertEquals(9, Samples.median(List.of(9, 1), Function.identity()));
    }

    @Test
    void theExpectedMinimumOfTwoDiceIsKnown() {
        List<Double> die = List.of(3.0, 1.0, 2.0, 6.0, 5.0, 4.0);
        assertEquals(3.5, Samples.expectedMinimum(die, 1), 1e-9);
        assertEquals(91.0 / 36, Samples.expectedMinimum(die, 2), 1e-9);
    }

    @Test
    void theChartIsWellFormedAndMarksEachLine() throws Exception {
        Table trace = new Report(folder.resolve("run")).data("trace", "instance", "solver", "seconds", "k");
        trace.add("<g&>", "ours", 0.2, 9);
        trace.add("<g&>", "ours", 3.0, 7);
        trace.add("<g&>", "peer", 0.01, 500);
        trace.add("<g&>", "peer", 2.0, 8);
        Document svg = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(Chart.draw(Sheet.read(trace.file())))));
        assertEquals(2, svg.getElementsByTagName("circle").getLength());
        assertTrue(svg.getDocumentElement().getTextContent().contains("<g&>"));
    }
}
