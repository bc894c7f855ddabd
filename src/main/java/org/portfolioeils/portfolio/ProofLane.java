package org.portfolioeils.portfolio;

import org.portfolioeils.proof.Findings;
import org.portfolioeils.proof.Prover;
import org.portfolioeils.work.Budget;

/** A worker's part of the proof methods. */
final class ProofLane implements Lane {
    private final Goal goal;
    private final Prover prover;

    ProofLane(Goal goal, Prover prover) {
        this.goal = goal;
        this.prover = prover;
    }

    @Override
    public String name() {
        return "proof";
    }

    /** The prover sees for itself which of its work still answers the question. */
    @Override
    public boolean update(Knowledge known) {
        return false;
    }

    @Override
    public void work(Knowledge known, Budget budget, Findings findings) {
        prover.work(goal.question(known), budget, findings);
    }

    /** The share of the worker's time that the proofs can use now. */
    double share(Knowledge known) {
        return prover.share(goal.question(known));
    }
}
