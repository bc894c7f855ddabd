package org.portfolioeils.bench.run;

import java.nio.file.Path;

/** Where things are. */
public final class Checkout {
    private Checkout() {}

    /** A file of the repository. The script and the build say where its top is. */
    public static Path file(String relative) {
        return Path.of(System.getProperty("checkout", "."), relative);
    }

    /** A program of the running JDK, such as {@code java}. */
    public static String jdkTool(String name) {
        return Path.of(System.getProperty("java.home"), "bin", name).toString();
    }
}
