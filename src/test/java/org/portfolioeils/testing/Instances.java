package org.portfolioeils.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** The public benchmark files, which are not part of the repository. */
public final class Instances {
    private Instances() {}

    /** A file or folder such as {@code dimacs/anna.col.gz}. Skips the calling test when the set is absent. */
    public static Path path(String relative) {
        String folder = System.getProperty("instances", "");
        assumeTrue(
                !folder.isEmpty() && Files.isDirectory(Path.of(folder)),
                "needs the benchmark graphs: set -Dinstances or PORTFOLIO_EILS_INSTANCES (see instances/README.md)");
        return Path.of(folder, relative).toAbsolutePath();
    }
}
