package org.portfolioeils.proof;

/**
 * What a run still wants to know: is any k from {@code lowest} to {@code highest} feasible? A run for exactly K
 * colors has both at K. A minimizing run has its lower bound and one less than its best k; both ends are open.
 *
 * @param lowest the smallest k of interest
 * @param highest the largest k of interest
 * @param refuted the values that are settled already
 */
public record Question(int lowest, int highest, Refuted refuted) {}
