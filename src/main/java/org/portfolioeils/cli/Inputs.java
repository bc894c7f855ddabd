package org.portfolioeils.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.portfolioeils.ConflictGraph;
import org.portfolioeils.Options;
import org.portfolioeils.Verifier;
import org.portfolioeils.io.coloring.ColoringFile;
import org.portfolioeils.io.coloring.ColoringReader;
import org.portfolioeils.io.read.GraphReader;
import org.portfolioeils.io.read.LoadedGraph;
import org.portfolioeils.io.read.ReadOptions;

/** The graph, the pins and the start coloring that a command line names. The constructor checks every option. */
final class Inputs {
    private final Arguments arguments;
    private final Source graphSource;
    private final Optional<Source> pinSource;
    private final Optional<Source> startSource;
    private final ReadOptions readOptions;
    private final Options options;

    Inputs(Arguments arguments) {
        this.arguments = arguments;
        graphSource = arguments.operand(0);
        pinSource = arguments.source(Flag.PIN);
        startSource = arguments.source(Flag.START);
        readOptions = Settings.reading(arguments);
        options = Settings.solving(arguments);
        arguments.refuseSharedStandardInput();
    }

    Source graphSource() {
        return graphSource;
    }

    /** Where an option sends its output. That may be the start coloring only for the answer, and no other input. */
    Optional<Destination> destination(Flag flag) {
        Optional<String> name = arguments.text(flag);
        if (name.isEmpty()) {
            return Optional.empty();
        }
        Destination destination = Destination.named(name.get());
        refuseOverwriting(flag, Optional.of(graphSource), "the input graph");
        refuseOverwriting(flag, pinSource, "the --pin file");
        if (flag != Flag.OUTPUT) {
            refuseOverwriting(flag, startSource, "the --start file");
        }
        return Optional.of(destination);
    }

    /** Reads the small files first, so that a mistake in one does not wait for a large graph. */
    Job load() {
        List<String> warnings = new ArrayList<>();
        Optional<ColoringFile> pins = pinSource.map(source -> read(source, ColoringReader::readPins, warnings));
        Optional<ColoringFile> start = startSource.map(source -> read(source, ColoringReader::read, warnings));
        LoadedGraph loaded = graphSource.read((in, name) -> GraphReader.read(in, name, readOptions));
        warnings.addAll(graphSource.attribute(loaded.warnings()));
        ConflictGraph graph = loaded.graph();
        Options complete = options;
        int colorsOnDisk = Integer.MAX_VALUE;
        if (pins.isPresent()) {
            complete = withPins(complete, pins.get().colors(), graph);
        }
        if (start.isPresent()) {
            complete = withStart(complete, start.get(), graph, warnings);
            colorsOnDisk = colorsOnDisk(start.get(), graph, complete);
        }
        return new Job(graph, complete, describe(loaded), warnings, colorsOnDisk);
    }

    private static ColoringFile read(Source source, Source.Reader<ColoringFile> reader, List<String> warnings) {
        ColoringFile file = source.read(reader);
        warnings.addAll(source.attribute(file.warnings()));
        return file;
    }

    private Options withPins(Options before, Map<String, Integer> pins, ConflictGraph graph) {
        for (String name : pins.keySet()) {
            if (graph.indexOf(name).isEmpty()) {
                throw Failure.badInput(pinSource.orElseThrow().name() + ": the pinned vertex " + name + " is not in "
                        + graphSource.name());
            }
        }
        return arguments.apply(Flag.PIN, before, (unpinned, file) -> unpinned.withPins(pins));
    }

    private Options withStart(Options before, ColoringFile start, ConflictGraph graph, List<String> warnings) {
        String name = startSource.orElseThrow().name();
        start.fault().ifPresent(fault -> warnings.add(name + ": " + fault + "; the first color counts"));
        long strangers = start.colors().keySet().stream()
                .filter(vertex -> graph.indexOf(vertex).isEmpty())
                .count();
        if (strangers > 0) {
            warnings.add(name + ": ignored " + Text.count(strangers, "vertex", "vertices") + " that the graph lacks");
        }
        return arguments.apply(Flag.START, before, (fresh, file) -> fresh.withStart(start.colors()));
    }

    private int colorsOnDisk(ColoringFile start, ConflictGraph graph, Options complete) {
        boolean worthKeeping = !arguments.has(Flag.COLORS)
                && overwrites(Flag.OUTPUT, startSource)
                && start.fault().isEmpty()
                && Verifier.findFault(graph, start.colors(), start.colorCount(), complete)
                        .isEmpty();
        return worthKeeping ? start.colorCount() : Integer.MAX_VALUE;
    }

    private String describe(LoadedGraph loaded) {
        ConflictGraph graph = loaded.graph();
        String notes = loaded.notes().isEmpty() ? "" : " (" + String.join("; ", loaded.notes()) + ")";
        return "read " + graphSource.name() + " as " + loaded.format() + ": "
                + Text.count(graph.vertexCount(), "vertex", "vertices") + ", "
                + Text.count(graph.edgeCount(), "edge", "edges") + notes;
    }

    private void refuseOverwriting(Flag flag, Optional<Source> input, String role) {
        if (overwrites(flag, input)) {
            throw Failure.badInput(
                    flag.longName() + " " + arguments.text(flag).orElseThrow() + " would overwrite " + role);
        }
    }

    private boolean overwrites(Flag flag, Optional<Source> input) {
        Optional<String> output = arguments.text(flag).filter(name -> !name.equals(Arguments.STANDARD_STREAM));
        if (output.isEmpty() || input.isEmpty()) {
            return false;
        }
        Path written = Arguments.path(output.get());
        Path read = input.get().path();
        try {
            return Files.isRegularFile(written) && Files.exists(read) && Files.isSameFile(written, read);
        } catch (IOException e) {
            throw Failure.cannotRead(input.get().name(), e);
        }
    }
}
