package org.portfolioeils.bench;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.portfolioeils.bench.graph.Dimacs;
import org.portfolioeils.bench.graph.EdgeList;
import org.portfolioeils.bench.graph.Generators;
import org.portfolioeils.bench.graph.Mesh;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "generate",
        description = "Writes a graph as DIMACS text.",
        footer = {
            "%nFamilies:",
            "  gnp N P    gnm N M    geometric N RADIUS    planted N K P",
            "  queen ROWS COLUMNS    grid ROWS COLUMNS    mycielski ORDER",
            "  kneser N K    star LEAVES    triangular SIDE",
            "  cells SIDE DIMENSIONS    simplices SIDE DIMENSIONS",
            "  cross SIDE DIMENSIONS    box SIDE DIMENSIONS (the columns of these stencils)"
        })
final class Generate implements Callable<Integer> {
    private enum Family {
        GNP(2, true),
        GNM(2, true),
        GEOMETRIC(2, true),
        PLANTED(3, true),
        QUEEN(2, false),
        GRID(2, false),
        MYCIELSKI(1, false),
        KNESER(2, false),
        STAR(1, false),
        TRIANGULAR(1, false),
        CELLS(2, false),
        SIMPLICES(2, false),
        CROSS(2, false),
        BOX(2, false);

        final int arity;
        final boolean seeded;

        Family(int arity, boolean seeded) {
            this.arity = arity;
            this.seeded = seeded;
        }
    }

    @Parameters(index = "0", paramLabel = "FAMILY", description = "One of the families below.")
    private Family family;

    @Parameters(index = "1..*", arity = "1..*", paramLabel = "NUMBER", description = "Its parameters.")
    private List<String> numbers;

    @Option(names = "--seed", description = "Seed of the random families.")
    private long seed = 1;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write here instead of standard output.")
    private @Nullable Path output;

    @Override
    public Integer call() throws IOException {
        String name = family.name().toLowerCase(Locale.ROOT);
        if (numbers.size() != family.arity) {
            throw new IllegalArgumentException(name + " takes " + family.arity + " numbers; see --help");
        }
        EdgeList graph = graph();
        String command = "bench/run generate " + name + " " + String.join(" ", numbers);
        try (Writer out = open()) {
            out.write("c " + command + (family.seeded ? " --seed " + seed : "") + "\n");
            Dimacs.write(graph, out);
        }
        return 0;
    }

    /** Unlike System.out, the bare descriptor reports a full disk. */
    private Writer open() throws IOException {
        return output == null
                ? new BufferedWriter(new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), US_ASCII))
                : Files.newBufferedWriter(output);
    }

    /** The graph for these words of the command, such as {@code gnp 100 0.5}. */
    static EdgeList graph(String words) {
        return CommandLine.populateCommand(
                        new Generate(), words.toUpperCase(Locale.ROOT).split(" "))
                .graph();
    }

    private EdgeList graph() {
        return switch (family) {
            case GNP -> Generators.gnp(count(0), real(1), seed);
            case GNM -> Generators.gnm(count(0), count(1), seed);
            case GEOMETRIC -> Generators.geometric(count(0), real(1), seed);
            case PLANTED -> Generators.planted(count(0), count(1), real(2), seed);
            case QUEEN -> Generators.queen(count(0), count(1));
            case GRID -> Generators.grid(count(0), count(1));
            case MYCIELSKI -> Generators.mycielski(count(0));
            case KNESER -> Generators.kneser(count(0), count(1));
            case STAR -> Generators.star(count(0));
            case TRIANGULAR -> Mesh.triangularLattice(count(0)).graph();
            case CELLS -> Mesh.cells(count(0), count(1)).graph();
            case SIMPLICES -> Mesh.simplices(count(0), count(1)).graph();
            case CROSS, BOX ->
                Mesh.stencil(count(0), count(1), family == Family.BOX).graph();
        };
    }

    private int count(int index) {
        if (!numbers.get(index).matches("\\d{1,9}")) {
            throw new IllegalArgumentException("not a count: " + numbers.get(index));
        }
        return Integer.parseInt(numbers.get(index));
    }

    private double real(int index) {
        return Double.parseDouble(numbers.get(index));
    }
}
