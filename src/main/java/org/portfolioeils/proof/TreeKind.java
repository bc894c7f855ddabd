package org.portfolioeils.proof;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.portfolioeils.model.Problem;
import org.portfolioeils.model.View;
import org.portfolioeils.proof.clique.CliqueSearch;
import org.portfolioeils.proof.counting.IndependentSetSearch;
import org.portfolioeils.proof.exact.Dsatur;
import org.portfolioeils.proof.pricing.ExactCoverSearch;
import org.portfolioeils.team.Team;

/** The kinds of {@link ProofTree}. A tree's name is its kind, followed by its arguments. */
@SuppressWarnings("EnumOrdinal") // Only machines of one version exchange names.
enum TreeKind {
    CLIQUE(CliqueSearch.class),
    INDEPENDENT_SET(IndependentSetSearch.class),
    EXACT_COVER(ExactCoverSearch.class),
    COLORING(Dsatur.class);

    private final Class<? extends ProofTree> type;

    TreeKind(Class<? extends ProofTree> type) {
        this.type = type;
    }

    static int[] nameOf(ProofTree tree) {
        return Arrays.stream(values())
                .filter(kind -> kind.type.isInstance(tree))
                .findFirst()
                .orElseThrow()
                .name(tree.arguments());
    }

    int[] name(int[]... arguments) {
        return IntStream.concat(
                        IntStream.of(ordinal()), Arrays.stream(arguments).flatMapToInt(Arrays::stream))
                .toArray();
    }

    /**
     * The tree of this name. Building its tables may take a few passes over the graph. Only another machine asks, and
     * no such run is repeatable.
     */
    static ProofTree build(int[] name, Problem whole, Team team) {
        Problem problem = View.PINNED.of(whole);
        int[] arguments = Arrays.copyOfRange(name, 1, name.length);
        return switch (values()[name[0]]) {
            case CLIQUE -> CliqueSearch.named(arguments, problem.graph());
            case INDEPENDENT_SET -> IndependentSetSearch.named(arguments, problem, team);
            case EXACT_COVER -> new ExactCoverSearch(problem, arguments[0], team);
            case COLORING -> Dsatur.named(arguments, problem);
        };
    }
}
