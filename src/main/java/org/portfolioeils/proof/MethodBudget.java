package org.portfolioeils.proof;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.portfolioeils.team.Ablation;
import org.portfolioeils.work.Budget;

/**
 * What a method has cost and achieved, and so how much of its worker's time it may claim. A method gets a trial, which
 * its refutations lengthen, and after that next to nothing, unless it expects to end the run soon. Then it calls on
 * the whole team.
 */
final class MethodBudget {
    /** The searches keep half of a worker, however well a proof goes. */
    static final double FULL_CLAIM = 0.5;

    /** The claim on trial once the searches have improved on the first coloring, and so are likely to again. */
    private static final double TRIAL_CLAIM = 0.25;

    /** A higher bound is worth something even where it closes no gap. */
    private static final double GAINING_CLAIM = 0.12;

    /** A method without prospects still gets this much, so that it finishes in the end. */
    static final double LEAST_CLAIM = 0.03;

    /** Most proofs that work at all need fewer ticks than this. */
    private static final double TRIAL_TICKS = 100e6;

    /** A refutation lengthens the trial by this, times the part of the open range that it settles. */
    private static final double REWARD_TICKS = 250e6;

    /** After the trial, the claim halves with each such stretch of work. */
    private static final double HALF_LIFE_TICKS = 4e6;

    /** With more open values of k than this, a better coloring is likelier than a proof, and the trial shrinks. */
    private static final double NARROW_GAP = 3;

    /** What is left of the trial at any gap, since one cheap proof can close a wide one. */
    private static final double LEAST_HOPE = 0.2;

    /** A tree that has had less may be done before others could join, and its forecast means little. */
    private static final long LONE_TICKS = 3_000_000;

    private final ProofMethod method;
    private final ProofContext context;
    private double trial = TRIAL_TICKS;
    private long spent;

    /** It is left out, or has thrown and may be in any state. */
    private boolean retired;

    private int firstHighest;
    private TreeProof.@Nullable Common opened;

    MethodBudget(ProofMethod method, ProofContext context) {
        this.context = context;
        this.method = method;
        spent = -method.setUpTicks();
        retired = Ablation.omits(method.getClass().getSimpleName());
    }

    /** The share of the worker's ticks that the method deserves now. */
    double claim() {
        firstHighest = Math.max(firstHighest, context.highest());
        if (!hasWork()) {
            return 0;
        }
        if (isPromising()) {
            return FULL_CLAIM;
        }
        double hope = Math.max(LEAST_HOPE, Math.min(1, NARROW_GAP / context.width()));
        int halvings = (int) (Math.max(0, spent - hope * trial) / HALF_LIFE_TICKS);
        return Math.max(
                method.isGaining(context) ? GAINING_CLAIM : LEAST_CLAIM,
                Math.scalb(hope * (context.highest() < firstHighest ? TRIAL_CLAIM : FULL_CLAIM), -halvings));
    }

    /** Keeps the method's tree among the open proofs for just as long as it is promising. */
    void updateCall(OpenProofs proofs) {
        TreeProof proof = hasWork() && isPromising() ? method.treeProof() : null;
        TreeProof.Common next = proof == null || proof.forecast().spent() < LONE_TICKS ? null : proof.common();
        if (!Objects.equals(next, opened)) {
            if (opened != null) {
                proofs.remove(opened, context.budget());
            }
            if (next != null) {
                proofs.add(next, context.budget());
            }
            opened = next;
        }
    }

    boolean hasOpened(TreeProof.Common proof) {
        return proof.equals(opened);
    }

    /** Steps the method, which must have work, for a turn of this many ticks at most. Returns those that it took. */
    long run(long turn) {
        Budget budget = context.budget();
        int lowest = context.lowest();
        double open = context.width();
        long start = budget.spent();
        try {
            do {
                long cost = method.step(context);
                budget.spend(cost);
            } while (budget.spent() - start < turn && !budget.isExhausted() && hasWork());
        } catch (RuntimeException | Error failure) {
            retired = true;
            context.team().reportFailure("the proof method " + method.getClass().getSimpleName(), failure);
        }
        spent += budget.spent() - start;
        trial += REWARD_TICKS * Math.min(1, (context.lowest() - lowest) / open);
        return budget.spent() - start;
    }

    private boolean hasWork() {
        return !retired && context.isOpen() && method.hasWork(context);
    }

    private boolean isPromising() {
        return method.ticksToFinish(context) < context.horizon();
    }
}
