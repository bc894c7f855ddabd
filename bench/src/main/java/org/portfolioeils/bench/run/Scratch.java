package org.portfolioeils.bench.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** A temporary folder, deleted with its content on closing. */
public record Scratch(Path folder) implements AutoCloseable {
    /** Creates an empty one. */
    public static Scratch create() throws IOException {
        return new Scratch(Files.createTempDirectory("portfolio-eils-bench"));
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }
}
