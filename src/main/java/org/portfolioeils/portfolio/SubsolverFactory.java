package org.portfolioeils.portfolio;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.portfolioeils.graph.Graph;
import org.portfolioeils.model.Assignment;
import org.portfolioeils.model.View;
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
import org.portfolioeils.search.extraction.AnnealedCovers;
import org.portfolioeils.search.extraction.TeamExtraction;
import org.portfolioeils.team.Ablation;
import org.portfolioeils.team.Team;
import org.portfolioeils.work.Rng;
import org.portfolioeils.work.Ticks;

/** Makes a job's roles from the {@link RoleTable}, and its provers. */
final class SubsolverFactory {
    private static final long MILLISECOND = 1_000_000;

    /** In milliseconds. Looking for any coloring at all, a search had better try many values of k than one for long. */
    private static final int FIRST_PATIENCE = 30;

    private final Job job;
    private final Graph graph;
    private final Map<View, Aim> standIns = new EnumMap<>(View.class);

    private SubsolverFactory(Job job) {
        this.job = job;
        graph = job.problem().conflicts().pairs();
        standIns.put(View.BARE, Aim.bare(job.goal()));
        standIns.put(View.HARD, Aim.hardened(job.goal()));
        standIns.put(View.WHOLE, Aim.at(job.goal(), View.WHOLE));
    }

    static List<Role> roles(Job job) {
        SubsolverFactory factory = new SubsolverFactory(job);
        List<Role> roles = new ArrayList<>();
        for (RoleTable.Row row : job.method() == Job.Method.PORTFOLIO
                ? RoleTable.portfolio(job.problem())
                : RoleTable.eils(job.problem())) {
            if (!Ablation.omits(row.name())) {
                roles.add(factory.role(row));
            }
        }
        return roles;
    }

    /** One of as many provers as the team's size. */
    static Prover prover(Job job, Team team, int index) {
        return job.method() == Job.Method.PORTFOLIO
                ? Prover.forWorker(job.problem(), job.seed(), team, index)
                : Prover.cliqueOnly(job.problem(), Rng.derive(job.seed(), index));
    }

    private Role role(RoleTable.Row row) {
        Aim aim = row.view() == null
                ? Objects.requireNonNull(standIns.get(row.strategy().view()))
                : Aim.at(job.goal(), row.view());
        return new Role(row.name(), row.claim(), aim, row.strategy(), context -> policy(row, aim.goal(), context));
    }

    private TargetPolicy policy(RoleTable.Row row, Goal goal, SearchContext context) {
        long ticks = ticks(row.patience());
        Graph searched = goal.problem().graph();
        Team team = context.team();
        Rng rng = context.rng();
        Assignment start = job.start().orElse(null);
        return switch (row.policy()) {
            case NEXT_BELOW -> new NextBelow(goal, ticks, start);
            case LEAP -> new Leap(goal, ticks, rng);
            case FROM_BELOW -> new FromBelow(goal, ticks(FIRST_PATIENCE), rng, new NextBelow(goal, ticks, start));
            case AT_THE_BOUND -> new AtTheBound(goal);
            case AT_THE_BEST -> new AtTheBest(goal);
            case PEELED -> new ExtractionTarget(goal, ticks, new TeamExtraction(searched, team, rng), team);
            case COVERED -> new ExtractionTarget(goal, ticks, new AnnealedCovers(searched, context), team);
            case PACKED -> new PackingTarget(goal, ticks, rng);
        };
    }

    /** About so many milliseconds of work, or on a huge graph as many passes over it as a large one would get. */
    private long ticks(int milliseconds) {
        return milliseconds * Math.max(MILLISECOND, graph.hasRows() ? 0 : Ticks.sweep(graph) / 2);
    }
}
