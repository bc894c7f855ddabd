package org.portfolioeils.portfolio;

import org.portfolioeils.graph.Graph;

/**
 * What the degrees of a graph say about the searches that suit it. Each trait runs from 0 to 1 without a jump, so that
 * no single edge changes the portfolio.
 *
 * @param sparse its density is low
 * @param regular its degrees are more alike than in a random graph
 * @param uneven they differ more than there, as in geometric and real-world graphs
 * @param lattice most vertices have the very same degree
 */
record Shape(double sparse, double regular, double uneven, double lattice) {
    /** Between these densities a graph stops being sparse. */
    private static final double SPARSE = 0.17;

    private static final double DENSE = 0.25;

    /** The variance of the degrees over that of a random graph: at the first it is no longer regular. */
    private static final double NEARLY_REGULAR = 0.02;

    private static final double RANDOM = 1.5;
    private static final double UNEVEN = 4;

    static Shape of(Graph graph) {
        int n = Math.max(1, graph.size());
        double mean = 2.0 * graph.edgeCount() / n;
        int commonest = graph.commonestDegree();
        double variance = 0;
        double alike = 0;
        for (int v = 0; v < graph.size(); v++) {
            variance += (graph.degree(v) - mean) * (graph.degree(v) - mean) / n;
            alike += graph.degree(v) == commonest ? 1.0 / n : 0;
        }
        double dispersion = variance / Math.max(Double.MIN_NORMAL, mean * (1 - graph.density()));
        return new Shape(
                ramp(graph.density(), DENSE, SPARSE),
                ramp(dispersion, NEARLY_REGULAR, 0),
                ramp(dispersion, RANDOM, UNEVEN),
                alike * alike);
    }

    /** Heat serves to learn which vertices are hard, and in a regular graph all are alike. */
    double likesHeat() {
        return Math.max(sparse * (1 - regular), uneven);
    }

    double likesCold() {
        return Math.max(sparse * regular, uneven * (1 - sparse) / 2);
    }

    /** Its degrees vary no more than by chance, and are not those of a lattice. */
    double random() {
        return (1 - uneven) * (1 - lattice);
    }

    private static double ramp(double value, double zero, double one) {
        return Math.max(0, Math.min(1, (value - zero) / (one - zero)));
    }
}
