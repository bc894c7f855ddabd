package org.portfolioeils.portfolio;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import org.portfolioeils.graph.Graph;
import org.portfolioeils.model.Cost;
import org.portfolioeils.model.Problem;
import org.portfolioeils.model.View;
import org.portfolioeils.model.transform.StandIn;
import org.portfolioeils.portfolio.schedule.Aim;
import org.portfolioeils.portfolio.schedule.Role;
import org.portfolioeils.portfolio.sharing.Goal;
import org.portfolioeils.portfolio.target.AtTheBest;
import org.portfolioeils.portfolio.target.AtTheBound;
import org.portfolioeils.portfolio.target.ExtractionTarget;
import org.portfolioeils.portfolio.target.FromBelow;
import org.portfolioeils.portfolio.target.Leap;
import org.portfolioeils.portfolio.target.NextBelow;
import org.portfolioeils.portfolio.target.PackingTarget;
import org.portfolioeils.portfolio.target.TargetPolicy;
import org.portfolioeils.proof.Prover;
import org.portfolioeils.search.SearchContext;
import org.portfolioeils.search.Strategy;
import org.portfolioeils.search.construct.Lift;
import org.portfolioeils.search.costs.CostStrategy;
import org.portfolioeils.search.eviction.EvictionStrategy;
import org.portfolioeils.search.extraction.AnnealedCovers;
import org.portfolioeils.search.extraction.ExtractionStrategy;
import org.portfolioeils.search.extraction.PlainColorings;
import org.portfolioeils.search.extraction.TeamExtraction;
import org.portfolioeils.search.growth.GrowthStrategy;
import org.portfolioeils.search.memetic.CrossoverStrategy;
import org.portfolioeils.search.packing.PackingStrategy;
import org.portfolioeils.search.paper.EilsStrategy;
import org.portfolioeils.search.penalty.PenaltyStrategy;
import org.portfolioeils.search.permutation.PermutationStrategy;
import org.portfolioeils.search.tabu.ColdTabuStrategy;
import org.portfolioeils.search.tabu.TabuStrategy;
import org.portfolioeils.search.transversal.TransversalStrategy;
import org.portfolioeils.team.Ablation;
import org.portfolioeils.team.Team;
import org.portfolioeils.work.Rng;
import org.portfolioeils.work.Ticks;

/**
 * The portfolio of a job. A new strategy takes one line here: its target policy, with the work that a first attempt
 * gets, and its claim on the time before anything is known of its success.
 */
final class SubsolverFactory {
    private static final long MILLISECOND = 1_000_000;

    /** What is left of the claims of the searches on the graph where packing the weights is the harder part. */
    private static final double BESIDE_PACKING = 0.03;

    /** Makes the target policy of one subsolver. */
    @FunctionalInterface
    private interface Policy {
        TargetPolicy of(Goal goal, SearchContext context);
    }

    private final Job job;
    private final Problem problem;
    private final Graph graph;
    private final Map<View, Aim> aims = new EnumMap<>(View.class);
    private final List<Role> roles = new ArrayList<>();

    private SubsolverFactory(Job job) {
        this.job = job;
        problem = job.problem();
        aims.put(View.BARE, Aim.bare(job.goal()));
        aims.put(View.HARD, Aim.hardened(job.goal()));
        aims.put(View.WHOLE, Aim.at(job.goal(), View.WHOLE));
        graph = problem.conflicts().pairs();
    }

    static List<Role> roles(Job job) {
        SubsolverFactory factory = new SubsolverFactory(job);
        if (job.method() == Job.Method.PORTFOLIO) {
            factory.addForTheGraph();
            factory.addForRules();
        } else {
            factory.add(new EilsStrategy(job.problem().isPlain() ? "ils" : "eils"), "", factory.nextBelow(1000), 1);
        }
        factory.roles.removeIf(role -> Ablation.omits(role.name()));
        return factory.roles;
    }

    /** One of as many provers as the team's size. */
    static Prover prover(Job job, Team team, int index) {
        return job.method() == Job.Method.PORTFOLIO
                ? Prover.forWorker(job.problem(), job.seed(), team, index)
                : Prover.cliqueOnly(job.problem(), Rng.derive(job.seed(), index));
    }

    private void addForTheGraph() {
        double worth = Lift.isPacking(problem) ? BESIDE_PACKING : 1;
        Shape shape = Shape.of(graph);
        // Heat serves to learn which vertices are hard, and in a regular graph all are alike.
        double cold = Math.max(shape.sparse() * shape.regular(), shape.uneven() * (1 - shape.sparse()) / 2);
        double hot = Math.max(shape.sparse() * (1 - shape.regular()), shape.uneven());
        add(EvictionStrategy.cold(), "", nextBelow(400), worth * (0.6 + 3.4 * cold));
        add(EvictionStrategy.hot(), "", nextBelow(5000), worth * (0.5 + 3.5 * hot));
        add(new TabuStrategy(), "", nextBelow(1000), worth);
        add(new ColdTabuStrategy(), "", nextBelow(4000), worth * 1.5);
        add(
                new ExtractionStrategy("peel"),
                "",
                from((bare, context) -> new TeamExtraction(bare, context.team(), context.rng())),
                worth);
        add(new ExtractionStrategy("cover"), "", from(AnnealedCovers::new), worth * 2);
        add(new CrossoverStrategy(), "", nextBelow(100_000), worth * (0.3 + 12 * (1 - shape.uneven())));
        add(
                new PackingStrategy(),
                "",
                (goal, context) -> new PackingTarget(goal, patience(200), context.rng()),
                worth * 0.5);
        add(EvictionStrategy.cold(), "-leap", leap(20), worth * 0.15);
        add(new TabuStrategy(), "-leap", leap(60), worth * 0.25);
        add(new GrowthStrategy(), "", (goal, context) -> new AtTheBound(goal), worth * 40 * shape.lattice());
        add(new TransversalStrategy(), "", (goal, context) -> new AtTheBound(goal), worth * 5);
    }

    private void addForRules() {
        if (problem.placement().namedColors() > 0) {
            add(new PermutationStrategy(), "", nextBelow(10_000), 40);
        }
        Aim valid = Aim.at(job.goal(), View.HARD);
        if (problem.minimizesFirst(Cost.Kind.SPREAD)) {
            // Even sizes may be impossible, and then any coloring is a start.
            add(valid, EvictionStrategy.hot(), "-any", nextBelow(5000), 0.5);
            add(valid, new TabuStrategy(), "-any", nextBelow(1000), 0.5);
        }
        // Then the searches on the graph compete for the first cost too.
        boolean soft = StandIn.hasSoftRule(problem);
        Aim penalized = soft ? Aim.at(job.goal(), View.WHOLE) : valid;
        if (!View.PINNED.covers(penalized.goal().problem())) {
            add(
                    penalized,
                    new PenaltyStrategy(),
                    "",
                    fromBelow(nextBelow(2000)),
                    View.PINNED.covers(valid.goal().problem()) ? 0.5 : 2);
            add(penalized, new PenaltyStrategy(), "-leap", leap(30), 0.3);
        }
        if (problem.hasCosts()) {
            add(new CostStrategy(), "", (goal, context) -> new AtTheBest(goal), soft ? 12 : 60);
        }
    }

    private void add(Strategy strategy, String suffix, Policy policy, double prior) {
        add(Objects.requireNonNull(aims.get(strategy.view())), strategy, suffix, policy, prior);
    }

    private void add(Aim aim, Strategy strategy, String suffix, Policy policy, double prior) {

        roles.add(new Role(strategy.name() + suffix, prior, aim, strategy, context -> policy.of(aim.goal(), context)));
    }

    private Policy nextBelow(int milliseconds) {
        return (goal, context) ->
                new NextBelow(goal, patience(milliseconds), job.start().orElse(null));
    }

    private Policy from(BiFunction<Graph, SearchContext, PlainColorings> source) {
        return (goal, context) -> new ExtractionTarget(
                goal, patience(300), source.apply(goal.problem().graph(), context), context.team());
    }

    private Policy fromBelow(Policy afterwards) {
        return (goal, context) -> new FromBelow(goal, patience(30), context.rng(), afterwards.of(goal, context));
    }

    private Policy leap(int milliseconds) {
        return (goal, context) -> new Leap(goal, patience(milliseconds), context.rng());
    }

    /** About so many milliseconds of work, or on a huge graph as many passes over it as a large one would get. */
    private long patience(int milliseconds) {
        return milliseconds * Math.max(MILLISECOND, graph.hasRows() ? 0 : Ticks.sweep(graph) / 2);
    }
}
