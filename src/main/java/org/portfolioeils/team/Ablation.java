package org.portfolioeils.team;

import java.util.List;

/**
 * Leaves methods out of a run, to measure what each is worth. The system property {@code portfolioeils.without} lists
 * them, with commas: roles by their names, and proof methods by their classes.
 */
public final class Ablation {
    private static final List<String> OMITTED =
            List.of(System.getProperty("portfolioeils.without", "nothing").split(","));

    private Ablation() {}

    public static boolean omits(String method) {
        return OMITTED.contains(method);
    }
}
