package org.portfolioeils.search.extraction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.portfolioeils.Result;
import org.portfolioeils.graph.Graph;
import org.portfolioeils.model.Assignment;
import org.portfolioeils.sets.HeavySetSearch;
import org.portfolioeils.team.Shared;
import org.portfolioeils.team.Team;
import org.portfolioeils.work.Budget;
import org.portfolioeils.work.Rng;

/**
 * One worker's part in the team's plain colorings, each built by extracting the heaviest independent set again and
 * again. All workers look for the same next class, so more of them build the same coloring sooner. The runners-up stay
 * in a pool, since most are still disjoint from the classes after it. Each coloring gets more work than the last.
 */
public final class TeamExtraction implements PlainColorings {
    /** The most that six bit planes count. */
    private static final int MAX_CLASS_SIZE = 63;

    /** The steps that yield one candidate for the pool. */
    private static final int STEPS_PER_CANDIDATE = 500;

    /** A worker reports after so many candidates: about once a turn. */
    private static final int BATCH = 8;

    /** Few sets outlive more classes than a pool of this size has to offer. */
    private static final int POOL_SIZE = 64;

    /** A coloring from fewer batches takes longer to make equitable than a better one takes to build. */
    private static final int FIRST_EFFORT = 4;

    /** The cost of merging a batch into the pool. */
    private static final long REPORT_TICKS = 10_000;

    /** An independent set, with its weight in the residual graph. The heaviest come first. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Candidate(int weight, int[] members) implements Comparable<Candidate> {
        @Override
        public int compareTo(Candidate other) {
            return weight == other.weight
                    ? Arrays.compare(members, other.members)
                    : Integer.compare(other.weight, weight);
        }
    }

    /** The coloring in the making, which gives each class a share of {@code effort} batches. */
    private record State(
            @Nullable Result last, int effort, Assignment built, Residual residual, List<Candidate> pool, int batches) {
        State with(List<Candidate> batch) {
            return new State(last, effort, built, residual, merged(pool, batch), batches + 1);
        }
    }

    private record Table(Shared<State> state) {}

    private final Graph graph;
    private final Team team;
    private final Rng rng;
    private final List<int[]> batch = new ArrayList<>();
    private @Nullable Residual searched;
    private @Nullable HeavySetSearch search;
    private int candidates;

    /** The graph needs bit rows, and at most {@link HeavySetSearch#MAX_VERTICES} vertices. */
    public TeamExtraction(Graph graph, Team team, Rng rng) {
        this.graph = graph;
        this.rng = rng;
        this.team = team;
    }

    @Override
    public boolean oftenWins() {
        return true;
    }

    @Override
    public @Nullable Result advance(@Nullable Result known, Budget budget) {
        // With less effort, most workers would look for a class that another has just chosen.
        int effort = Math.max(FIRST_EFFORT, team.size() / 2);
        Shared<State> shared = team.shared(Table.class, "", () -> new Table(new Shared<>(begin(null, effort))))
                .state();
        State state = shared.get(budget);
        while (numberOf(state.last()) == numberOf(known)) {
            if (search == null || (candidates == 0 && !state.residual().equals(searched))) {
                searched = state.residual();
                search = searched.search(1, MAX_CLASS_SIZE, rng);
                budget.spend(Residual.ticks(graph) / 4);
            }
            if (!collect(search, budget)) {
                return null;
            }
            state = report(shared, budget);
            batch.clear();
            candidates = 0;
        }
        return state.last();
    }

    private boolean collect(HeavySetSearch running, Budget budget) {
        for (; candidates < BATCH; candidates++) {
            int end = (running.steps() / STEPS_PER_CANDIDATE + 1) * STEPS_PER_CANDIDATE;
            if (!running.advance(end, budget)) {
                return false;
            }
            int[] set = running.takeBest();
            if (set != null) {
                batch.add(set);
            }
        }
        return true;
    }

    /**
     * Batches for the class before are nearly as good, but only one for this class may end the search for it. All that
     * takes time happens outside the updates, which others may be waiting to make.
     */
    private State report(Shared<State> shared, Budget budget) {
        Residual residual = shared.get(budget).residual();
        List<Candidate> ranked = ranked(batch, residual);
        State state = shared.update(now -> now.residual().equals(residual) ? now.with(ranked) : now, budget);
        budget.spend(REPORT_TICKS);
        boolean enough = (long) state.batches() * graph.size()
                >= (long) state.effort() * state.built().uncoloredCount();
        if (!enough || state.pool().isEmpty() || !state.residual().equals(searched)) {
            return state;
        }
        State next = afterChoosing(state);
        State latest = shared.update(now -> now.residual().equals(state.residual()) ? next : now, budget);
        budget.spend(Residual.ticks(graph));
        return latest;
    }

    private State afterChoosing(State state) {
        Assignment built = state.built();
        int[] colors = built.toArray();
        for (int v : state.pool().get(0).members()) {
            colors[v] = built.colorCount();
        }
        Assignment next = new Assignment(built.colorCount() + 1, colors);
        if (next.uncoloredCount() == 0) {
            return begin(new Result(next, numberOf(state.last()) + 1), nextEffort(state.effort()));
        }
        Residual residual = new Residual(graph, colors, numberOf(state.last()));
        return new State(
                state.last(),
                state.effort(),
                next,
                residual,
                ranked(state.pool().stream().map(Candidate::members).toList(), residual),
                0);
    }

    /** Beyond n * n / 2 steps for a class, better sets are so rare that more colorings are worth more. */
    private int nextEffort(int effort) {
        long steps = (long) effort * BATCH * STEPS_PER_CANDIDATE;
        return 4 * steps <= (long) graph.size() * graph.size() ? 2 * effort : effort;
    }

    private State begin(@Nullable Result last, int effort) {
        Assignment blank = Assignment.blank(0, graph.size());
        return new State(last, effort, blank, new Residual(graph, blank.toArray(), numberOf(last)), List.of(), 0);
    }

    private static int numberOf(@Nullable Result result) {
        return result == null ? -1 : result.number();
    }

    /** The sets that lie in the residual graph. */
    private static List<Candidate> ranked(List<int[]> sets, Residual residual) {
        return sets.stream()
                .filter(residual::holds)
                .map(set -> new Candidate(residual.weigh(set), set))
                .sorted()
                .toList();
    }

    /** The heaviest of two ranked lists, each once. */
    private static List<Candidate> merged(List<Candidate> one, List<Candidate> other) {
        List<Candidate> kept = new ArrayList<>(POOL_SIZE);
        for (int i = 0, j = 0; kept.size() < POOL_SIZE && i + j < one.size() + other.size(); ) {
            boolean first = j == other.size() || (i < one.size() && one.get(i).compareTo(other.get(j)) < 0);
            Candidate next = first ? one.get(i++) : other.get(j++);
            if (kept.isEmpty() || next.compareTo(kept.get(kept.size() - 1)) != 0) {
                kept.add(next);
            }
        }
        return kept;
    }
}
