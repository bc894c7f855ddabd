package org.portfolioeils.io.lp;

import static org.portfolioeils.io.lp.LpWriter.name;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.portfolioeils.ConflictGraph;
import org.portfolioeils.model.Cost;
import org.portfolioeils.model.Loads;
import org.portfolioeils.model.Problem;
import org.portfolioeils.rules.Statement;

/** A variable for each vertex and color. Weaker than representatives, but it can state every rule. */
final class AssignmentFormulation implements LpExport {
    private final ConflictGraph graph;
    private final Statement rules;
    private final Problem problem;
    private final int vertices;
    private final int colors;
    private final LoadRows loads;
    private final CostRows costs;
    private final BitSet[] allowed;
    private final long constraintCount;

    AssignmentFormulation(ConflictGraph graph, Statement rules) throws ExportException {
        this.graph = graph;
        this.rules = rules;
        problem = rules.problem(graph);
        vertices = graph.vertexCount();
        colors = rules.colors().orElse(Math.max(1, problem.mostColors()));
        // Nothing is made for each color before this.
        ExportException.checkSize((vertices + 1L) * colors, 0);
        loads = LoadRows.of(limits(problem.loads()), rules.colors().isPresent());
        costs = new CostRows(problem, colors, rules.colors().isEmpty(), loads);
        ExportException.checkSize(variableCount(), 0);
        allowed = new BitSet[vertices];
        for (int v = 0; v < vertices; v++) {
            allowed[v] = new BitSet();
            for (int c = 0; c < colors; c++) {
                allowed[v].set(c, problem.placement().allows(v, c));
            }
        }
        constraintCount = countConstraints();
        ExportException.checkSize(0, constraintCount);
    }

    private LoadRows.Limits limits(Loads given) {
        long total = given.total(vertices);
        Function<Long, BigDecimal> amount = units -> Loads.decimal(Math.min(units, total), given.scale());
        return new LoadRows.Limits(
                IntStream.range(0, vertices).mapToObj(given::weight).map(amount).toList(),
                IntStream.range(0, colors).mapToObj(given::capacity).map(amount).toList(),
                Optional.of(given.imbalance()).filter(limit -> limit < total).map(amount),
                rules.minimizes(Cost.Kind.SPREAD));
    }

    @Override
    public long variableCount() {
        return (vertices + 1L) * colors + loads.variableCount() + costs.variableCount();
    }

    @Override
    public long constraintCount() {
        return constraintCount;
    }

    private long countConstraints() {
        long rows = 2L * colors - 1 + (rules.colors().isPresent() ? 1 : 0);
        for (int v = 0; v < vertices; v++) {
            rows += allowed[v].cardinality() < colors ? 2 : 1;
            for (int u : earlierNeighbors(v)) {
                rows += common(u, v).cardinality();
            }
        }
        return rows + colors * companions().count() + loads.constraintCount() + costs.constraintCount();
    }

    /** The first of each set with each other member. */
    private Stream<int[]> companions() {
        return Stream.of(problem.placement().together())
                .flatMap(set -> Arrays.stream(set).distinct().skip(1).mapToObj(v -> new int[] {set[0], v}));
    }

    private int[] earlierNeighbors(int v) {
        return Arrays.stream(problem.graph().neighbors(v)).takeWhile(u -> u < v).toArray();
    }

    private BitSet common(int u, int v) {
        BitSet both = (BitSet) allowed[u].clone();
        both.and(allowed[v]);
        return both;
    }

    @Override
    public void write(Appendable out) throws IOException {
        LpWriter lp = new LpWriter(out);
        writeLegend(lp);
        lp.section("Minimize");
        costs.writeObjective(lp);
        lp.section("Subject To");
        for (int v = 0; v < vertices; v++) {
            writeAssignment(lp, v);
            writeConflicts(lp, v);
        }
        writeCompanions(lp);
        for (int c = 0; c < colors; c++) {
            writeUse(lp, c);
        }
        if (rules.colors().isPresent()) {
            lp.row("fixed").sum(colors, c -> name("used", c)).end("=", colors);
        }
        costs.write(lp);
        loads.write(lp);
        lp.declareWhole();
        lp.section("Binary");
        writeBinaries(lp);
        lp.section("End");
    }

    private void writeLegend(LpWriter lp) throws IOException {
        lp.comment("Coloring by assignment: " + graph);
        lp.comment(variableCount() + " variables, " + constraintCount() + " constraints");
        lp.comment("x_v_c = 1: vertex v has color c");
        lp.comment("used_c = 1: color c counts, even if it is empty");
        loads.writeLegend(lp);
        costs.writeLegend(lp);
        lp.legend(graph);
        for (int c = 0; c < rules.groupNames().size(); c++) {
            lp.comment("color " + (c + 1) + " is " + rules.groupNames().get(c));
        }
    }

    private void writeAssignment(LpWriter lp, int v) throws IOException {
        lp.row(name("assign", v)).sum(colors, c -> name("x", v, c)).end("=", 1);
        if (allowed[v].cardinality() < colors) {
            lp.row(name("barred", v));
            for (int c = allowed[v].nextClearBit(0); c < colors; c = allowed[v].nextClearBit(c + 1)) {
                lp.term(1, name("x", v, c));
            }
            lp.end("=", 0);
        }
    }

    private void writeConflicts(LpWriter lp, int v) throws IOException {
        for (int u : earlierNeighbors(v)) {
            for (int c : common(u, v).stream().toArray()) {
                lp.row(name("apart", u, v, c)).term(1, name("x", u, c)).term(1, name("x", v, c));
                lp.term(-1, name("used", c)).end("<=", 0);
            }
        }
    }

    private void writeCompanions(LpWriter lp) throws IOException {
        List<int[]> pairs = companions().toList();
        for (int i = 0; i < pairs.size(); i++) {
            for (int c = 0; c < colors; c++) {
                lp.row(name("together", i, c)).term(1, name("x", pairs.get(i)[0], c));
                lp.term(-1, name("x", pairs.get(i)[1], c)).end("=", 0);
            }
        }
    }

    /** A color counts if it has a vertex, or if the next one counts. */
    private void writeUse(LpWriter lp, int c) throws IOException {
        lp.row(name("open", c)).sum(vertices, v -> name("x", v, c));
        lp.term(-vertices, name("used", c)).end("<=", 0);
        if (c > 0) {
            lp.row(name("order", c))
                    .term(1, name("used", c))
                    .term(-1, name("used", c - 1))
                    .end("<=", 0);
        }
    }

    private void writeBinaries(LpWriter lp) throws IOException {
        for (int c = 0; c < colors; c++) {
            lp.word(name("used", c));
        }
        for (int v = 0; v < vertices; v++) {
            for (int c = 0; c < colors; c++) {
                lp.word(name("x", v, c));
            }
        }
    }
}
