package org.portfolioeils.search.costs;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.portfolioeils.model.Assignment;
import org.portfolioeils.model.Checker;
import org.portfolioeils.model.Cost;
import org.portfolioeils.model.Problem;
import org.portfolioeils.model.Score;
import org.portfolioeils.search.SearchContext;
import org.portfolioeils.search.Task;
import org.portfolioeils.team.ElitePool;
import org.portfolioeils.work.Budget;
import org.portfolioeils.work.Rng;
import org.portfolioeils.work.Ticks;

/**
 * Simulated annealing in rounds, at a {@link Pace}. A round has a stage for each cost, in which a {@link TradeWalk}
 * holds the costs before it. A round melts the coloring, or loosens the rules, or only reheats one of the team's good
 * colorings. The search never ends, and gives each coloring that beats the run's best.
 */
final class Cooling implements Task {

    private enum Round {
        DESCENT,
        MELT,
        LOOSE,
        REHEAT
    }

    /** The temperature is set anew after so many ticks. */
    private static final long STEP_TICKS = 10_000;

    /** The first round has so many ticks for each vertex and class. */
    private static final double FIRST_TICKS = 300;

    /** The length of a reheat, and of what follows a loose walk, against that of a round from the melt. */
    private static final double REHEAT_SHARE = 0.2;

    private static final double POLISH_SHARE = 0.1;

    /** The polish starts at this share of the temperature at which the loose walk's vertices froze. */
    private static final double POLISH_HEAT = 0.25;

    /** A loose walk gains most from length, so its trials take little of the limit. Melts gain from new tries too. */
    private static final double LOOSE_TRIALS = 0.1;

    private static final double MELT_TRIALS = 0.6;

    /** While rounds are shorter than this, both walks have one in each generation. Then only the better has. */
    private static final double TRIAL_TICKS = 1e9;

    /** While they are, the loose walk's chance of a round is this plus its lead, so a clear loser soon sits out. */
    private static final double TRIAL_CHANCE = 1.2;

    /** The pressure on loads in a loose round of trades, at its start and at its end. */
    private static final double FIRST_PRESSURE = 1;

    private static final double LAST_PRESSURE = 6;

    /** If loads still stray then, it goes on for up to this share of its length, to this pressure. */
    private static final double OVERTIME = 0.2;

    private static final double UTMOST_PRESSURE = 400;

    /** A later cost that is cooled along with the one before it weighs at least this share of that. */
    private static final double LEAST_TILT = 0.3;

    /** A coloring that costs up to so many times the best is worth a reheat. */
    private static final double NEARLY = 1.002;

    /** The search between two colorings that it gives takes as long as so many checks of them. */
    private static final int CHECKS = 30;

    /** The shifts by which a cost's temperature of melting is found. */
    private static final int SAMPLES = 200;

    /** Balance settles below this temperature. Vertices that an earlier cost holds only seem to freeze sooner. */
    private static final double BALANCE_TOP = 3;

    private final Problem problem;
    private final int k;
    private final SearchContext context;
    private final Rng rng;
    private final CostedColoring coloring;
    private final TradeWalk walk;
    private final ElitePool pool;
    private final long checkTicks;

    /** One for each stage. */
    private final Schedule[] schedules;

    private final Pace pace;
    private final boolean mayLoosen;
    private final boolean alwaysLoose;
    private @Nullable LooseWalk loose;
    private double polishTemperature = Schedule.COLDEST;

    private Round round = Round.DESCENT;

    /** How far the loose walk has been ahead lately, from -1 to 1, and where the last melt ended. */
    private double looseLead;

    private Score meltEnd = Score.WORST;

    /** The weight of each later cost in a stage, against the one before it. */
    private double tilt;

    /** That of the last round that beat the run's best. The long round is no place to try another. */
    private double provenTilt;

    private boolean hasBeatenBest;

    /** Whether the record may still be the coloring that the stage started from. */
    private boolean keepsStart;

    private Score recordAtEnd = Score.WORST;
    private long charged;
    private long nextOffer;
    private Score offered = Score.WORST;

    /** Starts from a valid coloring with two classes or more. */
    Cooling(Problem problem, Assignment start, SearchContext context, Budget budget) {
        this.problem = problem;
        this.context = context;
        k = start.colorCount();
        rng = context.rng();
        int n = start.size();
        // Every worker may run this search at once.
        long room = context.team().largestTable() / Math.max(1, context.team().size() / 2);
        coloring = new CostedColoring(problem, k, room);
        mayLoosen = LooseColoring.suits(problem, k, room - CostedColoring.bytes(problem, k, true));
        walk = new TradeWalk(coloring, rng);
        pool = ElitePool.of(context.team(), "costs " + k);
        checkTicks = Ticks.pass(n) * (1 + coloring.costs.length) + 4 * problem.pairCount();
        become(start);
        schedules = new Schedule[coloring.costs.length];
        Arrays.setAll(schedules, this::schedule);
        alwaysLoose = mayLoosen && problem.minimizesFirst(Cost.Kind.CONFLICTS);
        // Workers end their rounds at different times.
        double size = (double) n * Math.min(k, n);
        double firstTicks = FIRST_TICKS * size * StrictMath.pow(Pace.GROWTH, rng.nextDouble());
        pace = new Pace(firstTicks, size, coloring.meter, context.team(), budget);
        beginStage(0);
    }

    private Schedule schedule(int rank) {
        double steepest = 1;
        for (int i = 0; i < SAMPLES; i++) {
            int v = rng.nextInt(problem.graph().size());
            int from = coloring.classes.colorOf(v);
            coloring.open(from, (from + 1 + rng.nextInt(k - 1)) % k);
            coloring.trade.add(v);
            steepest = Math.max(steepest, Math.abs(coloring.guide(rank)));
            coloring.trade.clear();
        }
        boolean balance = problem.costs().get(rank).kind() == Cost.Kind.BALANCE;
        return new Schedule(problem.graph().size(), steepest, balance ? Math.min(steepest, BALANCE_TOP) : steepest);
    }

    @Override
    public @Nullable Assignment advance(Budget budget) {
        while (!budget.isExhausted()) {
            double progress = pace.progress(budget);
            // A record must be given before it is forgotten.
            boolean turning = progress >= 1 || isStageSolved() || (!keepsStart && progress > 0);
            if ((turning || coloring.meter.spent() >= nextOffer) && hasNews()) {
                offered = coloring.recordScore();
                hasBeatenBest = true;
                provenTilt = round == Round.REHEAT ? provenTilt : tilt;
                nextOffer = coloring.meter.spent() + CHECKS * checkTicks;
                return coloring.recordColoring();
            }
            if (loose != null) {
                walkLoosely(loose, progress, budget);
            } else if (isStageSolved()
                    || (progress >= (coloring.excess > 0 ? 1 + OVERTIME : 1)
                            && !coloring.recordScore().isBelow(recordAtEnd))) {
                endStage(budget);
            } else {
                walk(progress);
            }
            budget.spend(coloring.meter.spent() - charged);
            charged = coloring.meter.spent();
        }
        return null;
    }

    private boolean hasNews() {
        Score record = coloring.recordScore();
        return record.isBelow(context.best()) && record.isBelow(offered);
    }

    /** Whether all costs that this stage weighs are gone. */
    private boolean isStageSolved() {
        for (int rank = walk.held; rank < schedules.length; rank++) {
            if ((rank == walk.held || tilt > 0) && coloring.costs[rank] > 0) {
                return false;
            }
        }
        return coloring.excess == 0;
    }

    private void walk(double progress) {
        if (progress >= 1) {
            // A descent goes on for as long as it gains.
            recordAtEnd = coloring.recordScore();
            if (round == Round.DESCENT) {
                pace.beginStage(POLISH_SHARE, 0);
            }
        }
        if (!keepsStart && progress > POLISH_SHARE) {
            // The round is to be judged by where it gets, not by where it came from.
            keepsStart = true;
            coloring.resetRecord();
        }
        Schedule schedule = schedules[walk.held];
        double weight = schedule.melted / schedule.advanceTo(progress);
        for (int rank = walk.held; rank < schedules.length; rank++) {
            walk.weights[rank] = weight / schedules[rank].melted;
            weight *= tilt;
        }
        if (round != Round.LOOSE || (walk.held == 0 && mayLoosen)) {
            walk.pressure = 0;
        } else if (progress < 1) {
            walk.pressure = Schedule.between(FIRST_PRESSURE, LAST_PRESSURE, progress);
        } else {
            walk.pressure = Schedule.between(LAST_PRESSURE, UTMOST_PRESSURE, Math.min(1, (progress - 1) / OVERTIME));
        }
        coloring.meter.spend(200);
        context.report(walk.walk(STEP_TICKS), Integer.MAX_VALUE);
    }

    private void walkLoosely(LooseWalk walker, double progress, Budget budget) {
        if (walker.walk(STEP_TICKS, progress)) {
            loose = null;
            polishTemperature = POLISH_HEAT * walker.bottom();
            if (walker.isValid()) {
                become(walker.coloring());
                beginStage(0);
            } else {
                compareWalks(Score.WORST);
                beginRound(budget);
            }
        }
    }

    private void beginStage(int stage) {
        Schedule schedule = schedules[stage];
        boolean polishing = round == Round.LOOSE && stage == 0 && mayLoosen;
        walk.held = stage;
        walk.restart(schedule);
        schedule.startAt(
                polishing
                        ? polishTemperature
                        : switch (round) {
                            case DESCENT -> Schedule.COLDEST;
                            case MELT, LOOSE -> schedule.melted;
                            case REHEAT -> Schedule.between(schedule.bottom, schedule.top, rng.nextDouble() / 2);
                        });
        pace.beginStage(
                polishing || round == Round.DESCENT ? POLISH_SHARE : round == Round.REHEAT ? REHEAT_SHARE : 1,
                schedules.length - 1 - stage);
        keepsStart = stage > 0 || round != Round.MELT;
        recordAtEnd = Score.WORST;
    }

    private void endStage(Budget budget) {
        int stage = walk.held;
        Score record = coloring.recordScore();
        if (!isStageSolved() && (round == Round.MELT || (round == Round.LOOSE && !mayLoosen && looseLead > 0))) {
            schedules[stage].learn();
        }
        if (stage + 1 < schedules.length && record.cost(stage) <= context.best().cost(stage)) {
            coloring.become(coloring.recordColoring(), record);
            beginStage(stage + 1);
            return;
        }
        pool.offer(new ElitePool.Entry(coloring.recordColoring(), record.cost(0)), budget);
        Score end = coloring.excess == 0 ? Score.of(k, coloring.costs) : hasBeatenBest ? record : Score.WORST;
        if (round == Round.MELT) {
            meltEnd = end;
        } else if (round == Round.LOOSE) {
            compareWalks(end);
        }
        beginRound(budget);
    }

    private void compareWalks(Score looseEnd) {
        if ((pace.roundTicks() < TRIAL_TICKS && !pace.isLong()) || looseEnd.equals(Score.WORST)) {
            looseLead = (looseLead + Integer.signum(meltEnd.compareTo(looseEnd))) / 2;
        }
    }

    /** A generation has a melt or a loose round, or both while they are short, and then a reheat. */
    private Round nextRound() {
        boolean trying = pace.roundTicks() < TRIAL_TICKS && !pace.isLong();
        pace.endRound();
        if (pace.isEnding()) {
            return alwaysLoose ? Round.LOOSE : Round.REHEAT;
        } else if (alwaysLoose) {
            pace.grow(Math.sqrt(Pace.GROWTH), 1, LOOSE_TRIALS);
            return Round.LOOSE;
        } else if (round == Round.MELT || round == Round.LOOSE) {
            return round == Round.MELT && trying && rng.nextDouble() < TRIAL_CHANCE + looseLead
                    ? Round.LOOSE
                    : Round.REHEAT;
        }
        boolean loosens = rng.nextDouble() - 0.5 < looseLead;
        pace.grow(Pace.GROWTH, 2, loosens && mayLoosen ? LOOSE_TRIALS : MELT_TRIALS);
        return loosens && (pace.isLong() || pace.roundTicks() >= TRIAL_TICKS) ? Round.LOOSE : Round.MELT;
    }

    private void beginRound(Budget budget) {
        round = nextRound();
        hasBeatenBest = false;
        tilt = pace.isLong() ? provenTilt : rng.nextInt(2) == 0 ? 0 : StrictMath.pow(LEAST_TILT, rng.nextDouble());
        become(goodColoring(budget));
        beginStage(0);
        if (round == Round.LOOSE && mayLoosen && coloring.costs[0] > 0) {
            loose = new LooseWalk(coloring, rng);
            pace.beginStage(1, POLISH_SHARE + schedules.length - 1);
        }
    }

    /** The run's best, or for a single cost one of the team's that is nearly as good. */
    private Assignment goodColoring(Budget budget) {
        List<ElitePool.Entry> elite = pool.entries(budget);
        if (!elite.isEmpty() && schedules.length == 1) {
            ElitePool.Entry entry = elite.get(rng.nextInt(elite.size()));
            if (entry.cost() <= NEARLY * context.best().cost(0)) {
                return entry.draft();
            }
        }
        Assignment best = context.bestColoring();
        return best != null && best.colorCount() == k ? best : coloring.recordColoring();
    }

    private void become(Assignment start) {
        coloring.become(start, Checker.score(problem, start));
        coloring.meter.spend(checkTicks);
    }
}
