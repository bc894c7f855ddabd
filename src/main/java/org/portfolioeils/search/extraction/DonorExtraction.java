package org.portfolioeils.search.extraction;

import static org.portfolioeils.model.Assignment.NONE;
import static org.portfolioeils.sets.HeavySetSearch.UNIT;

import org.jspecify.annotations.Nullable;
import org.portfolioeils.graph.Bits;
import org.portfolioeils.graph.Graph;
import org.portfolioeils.model.Assignment;
import org.portfolioeils.search.PartialColoring;
import org.portfolioeils.search.SearchContext;
import org.portfolioeils.search.Target;
import org.portfolioeils.search.Task;
import org.portfolioeils.sets.HeavySetSearch;
import org.portfolioeils.work.Budget;

/**
 * Builds the classes that a draft lacks, one at a time, from uncolored vertices and <em>donors</em>: members of classes
 * that can spare one. Classes may be oversize until the end. Without donors the last classes would have no choice of
 * members, and would rarely be independent.
 */
final class DonorExtraction implements Task {
    /** More steps find better classes, but more tries at all of them do as well. */
    private static final int STEPS_PER_CLASS = 10_000;

    /** A search that finds no class at all gets up to this many times the steps. */
    private static final int MOST_TRIES = 4;

    /** An oversize class must give, but has a choice of members. So each is worth less than an uncolored vertex. */
    private static final int DONOR_WEIGHT = UNIT / 5;

    /** Added for each vertex too many, so that many classes stay donors to the end. */
    private static final int EXCESS_WEIGHT = UNIT / 10;

    private final Target target;
    private final Graph graph;
    private final SearchContext context;
    private final int[] colors;
    private final int[] sizes;
    private final long[][] members;
    private int built;
    private @Nullable HeavySetSearch search;
    private int tries;

    /** Keeps the classes of the draft, but for those that are too small. */
    DonorExtraction(Target target, Assignment draft, SearchContext context) {
        this.target = target;
        this.context = context;
        graph = target.graph();
        colors = target.blank().toArray();
        sizes = new int[target.k()];
        members = new long[target.k()][Bits.words(colors.length)];
        int[] draftSizes = draft.classSizes();
        int[] renamed = new int[draftSizes.length];
        for (int c = 0; c < renamed.length; c++) {
            renamed[c] = draftSizes[c] >= Math.max(1, target.window().min()) ? built++ : NONE;
        }
        for (int v = 0; v < colors.length; v++) {
            if (draft.colorOf(v) != NONE && renamed[draft.colorOf(v)] != NONE) {
                move(v, renamed[draft.colorOf(v)]);
            }
        }
    }

    @Override
    public @Nullable Assignment advance(Budget budget) {
        while (true) {
            if (search == null) {
                budget.spend(3 * Residual.ticks(graph));
                absorb();
                if (built == sizes.length || (misplaced() == 0 && !context.isExact())) {
                    break;
                }
                search = nextSearch();
                tries = 1;
            }
            if (!search.advance(tries * STEPS_PER_CLASS, budget)) {
                return null;
            }
            int[] set = search.takeBest();
            if (set != null) {
                for (int v : set) {
                    move(v, built);
                }
                built++;
                context.report(search.steps(), Integer.MAX_VALUE);
                search = null;
            } else if (tries++ == MOST_TRIES) {
                break;
            }
        }
        if (misplaced() == 0 && (built == sizes.length || !context.isExact())) {
            return new Assignment(built, colors);
        }
        Assignment result = new PartialColoring(target, new Assignment(sizes.length, colors)).snapshot();
        context.report(0, result.uncoloredCount());
        return result;
    }

    /** The vertices that the classes so far cannot hold. */
    private int misplaced() {
        int misplaced = colors.length;
        for (int size : sizes) {
            misplaced -= Math.min(size, target.window().max());
        }
        return misplaced;
    }

    /** Puts uncolored vertices where they fit, however large the class gets. So former donors go back. */
    private void absorb() {
        long[] free = new long[members[0].length];
        for (int v = 0; v < colors.length; v++) {
            if (colors[v] == NONE) {
                Bits.add(free, v);
            }
        }
        for (int c = 0; c < built; c++) {
            long[] fitting = free.clone();
            for (int v = Bits.next(members[c], 0); v >= 0; v = Bits.next(members[c], v + 1)) {
                Bits.removeAll(fitting, graph.row(v));
            }
            for (int v = Bits.next(fitting, 0); v >= 0; v = Bits.next(fitting, v + 1)) {
                move(v, c);
                Bits.remove(free, v);
                Bits.removeAll(fitting, graph.row(v));
            }
        }
    }

    private HeavySetSearch nextSearch() {
        int min = target.window().min();
        int max = target.window().max();
        int classesLeft = sizes.length - built;
        int size = Math.max(Math.max(1, min), Math.min(max, (misplaced() + classesLeft - 1) / classesLeft));
        // A class within the window gives only if the classes to come have room for more than the misplaced.
        int smallestDonor = size * classesLeft > misplaced() ? Math.max(size, min) + 1 : max + 1;
        Residual residual = new Residual(graph, colors, context.rng().nextLong());
        for (int v = 0; v < colors.length; v++) {
            int c = colors[v];
            if (c != NONE && sizes[c] >= smallestDonor) {
                int excess = sizes[c] - max;
                int weight = excess > 0 ? Math.min(UNIT, DONOR_WEIGHT + EXCESS_WEIGHT * excess) : 0;
                residual.addDonor(v, graph.row(v), members[c], weight);
            }
        }
        return residual.search(size, size, context.rng());
    }

    private void move(int v, int c) {
        if (colors[v] != NONE) {
            sizes[colors[v]]--;
            Bits.remove(members[colors[v]], v);
        }
        colors[v] = c;
        sizes[c]++;
        Bits.add(members[c], v);
    }
}
