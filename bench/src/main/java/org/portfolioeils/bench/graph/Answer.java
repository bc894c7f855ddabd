package org.portfolioeils.bench.graph;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.IntSummaryStatistics;

/** What a coloring file claims, once its coloring has passed the check. The bound is taken on trust. */
public record Answer(String status, int colors, int bound) {
    /** The colors of an answer without a coloring: worse than any number. */
    public static final int NO_COLORS = Integer.MAX_VALUE;

    /** The imbalance of plain coloring. */
    public static final int ANY_IMBALANCE = Integer.MAX_VALUE;

    /** The answer of a solver that wrote nothing. */
    public static final Answer NONE = new Answer("none", NO_COLORS, 0);

    private static final String STATUS = "c status ";
    private static final String COLORS = "s col ";

    /** Says why an answer is wrong. */
    public static final class InvalidException extends Exception {
        private static final long serialVersionUID = 1;

        InvalidException(String reason) {
            super(reason);
        }
    }

    /** Parses the text of a coloring file and checks the coloring, if there is one. */
    public static Answer check(String text, Instance instance, int imbalance) throws InvalidException {
        if (!text.endsWith("\n")) {
            throw new InvalidException("the answer is empty or cut off");
        }
        String status = "feasible";
        int colors = NO_COLORS;
        int bound = 0;
        int[] colorOf = new int[instance.graph().size()];
        try {
            for (String line : text.lines().toList()) {
                if (line.startsWith("l ")) {
                    assign(line, instance, colorOf);
                } else if (line.startsWith(STATUS)) {
                    status = line.substring(STATUS.length());
                } else if (line.startsWith(COLORS)) {
                    colors = lastNumber(line);
                } else if (line.startsWith("b ")) {
                    bound = lastNumber(line);
                }
            }
        } catch (NumberFormatException e) {
            throw new InvalidException("not a number: " + e.getMessage());
        }
        if (colors != NO_COLORS || status.equals("feasible") || status.equals("optimal")) {
            checkColoring(instance.graph(), colorOf, colors, imbalance);
        }
        if (bound > colors || (status.equals("optimal") && bound != colors)) {
            throw new InvalidException(status + " with " + colors + " colors, yet the bound is " + bound);
        }
        return new Answer(status, colors, bound);
    }

    private static void assign(String line, Instance instance, int[] colorOf) throws InvalidException {
        String name = line.substring(2, Math.max(2, line.lastIndexOf(' ')));
        int v = instance.vertexIndex().applyAsInt(name);
        if (v < 0 || v >= colorOf.length || colorOf[v] != 0) {
            throw new InvalidException("vertex " + name + " is unknown or colored twice");
        }
        colorOf[v] = lastNumber(line);
    }

    private static void checkColoring(EdgeList graph, int[] colorOf, int colors, int imbalance)
            throws InvalidException {
        if (colors == NO_COLORS || colors < 0) {
            throw new InvalidException("the number of colors is missing");
        }
        int[] classSize = new int[colors];
        for (int v = 0; v < colorOf.length; v++) {
            if (colorOf[v] < 1 || colorOf[v] > colors) {
                throw new InvalidException("vertex " + (v + 1) + " has no color from 1 to " + colors);
            }
            classSize[colorOf[v] - 1]++;
        }
        for (int i = 0; i < graph.edgeCount(); i++) {
            if (colorOf[graph.from(i)] == colorOf[graph.to(i)]) {
                throw new InvalidException(
                        "neighbors " + (graph.from(i) + 1) + " and " + (graph.to(i) + 1) + " share a color");
            }
        }
        IntSummaryStatistics sizes = Arrays.stream(classSize).summaryStatistics();
        if (colors > 0 && sizes.getMax() - sizes.getMin() > imbalance) {
            throw new InvalidException("class sizes range from " + sizes.getMin() + " to " + sizes.getMax());
        }
    }

    private static int lastNumber(String line) {
        return Integer.parseInt(line.substring(line.lastIndexOf(' ') + 1));
    }

    /** The number of colors that a file declares, read from its first lines alone and not checked. */
    public static int declaredColors(Path file) throws IOException {
        try (BufferedReader lines = Files.newBufferedReader(file)) {
            for (String line = lines.readLine(); line != null && !line.startsWith("l "); line = lines.readLine()) {
                if (line.matches(COLORS + "\\d{1,9}")) {
                    return lastNumber(line);
                }
            }
            return NO_COLORS;
        }
    }

    /** The text of a coloring whose colors count from 0 and are all in use. */
    public static String format(int[] colorOf, int bound) {
        int colors = Arrays.stream(colorOf).max().orElse(-1) + 1;
        StringBuilder text = new StringBuilder(STATUS + (bound == colors ? "optimal" : "feasible"));
        text.append("\n" + COLORS + colors + "\nb " + bound + "\n");
        for (int v = 0; v < colorOf.length; v++) {
            text.append("l " + (v + 1) + " " + (colorOf[v] + 1) + "\n");
        }
        return text.toString();
    }

    /** Replaces the file with this coloring, atomically. */
    public static void publish(int[] colorOf, int bound, Path file) {
        try {
            Path draft = Files.writeString(Path.of(file + ".draft"), format(colorOf, bound));
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Whether the solver claims that no fewer colors will do. */
    public boolean optimal() {
        return status.equals("optimal");
    }
}
