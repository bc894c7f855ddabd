package org.portfolioeils.testing;

import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;

/** Programs that some tests need and that a machine may lack. */
public final class Programs {
    private Programs() {}

    /**
     * The program that the system property with its first name points to, or else the first of these names on the
     * PATH. Skips the calling test when there is none.
     */
    public static Path require(String... names) {
        return Optional.ofNullable(System.getProperty(names[0]))
                .map(Path::of)
                .or(() -> Arrays.stream(names)
                        .flatMap(name -> find(name).stream())
                        .findFirst())
                .orElseGet(() -> abort("needs " + names[0] + ": put it on the PATH or set -D" + names[0] + "=FILE"));
    }

    private static Optional<Path> find(String name) {
        return Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getenv().getOrDefault("PATH", ""))
                .map(folder -> Path.of(folder, name))
                .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
                .findFirst();
    }
}
