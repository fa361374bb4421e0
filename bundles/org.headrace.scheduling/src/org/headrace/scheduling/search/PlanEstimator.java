package org.headrace.scheduling.search;

import java.util.function.Predicate;

/** Scores a plan nearly as a simulation would, in a small part of the time. Many threads may use one at once. */
public interface PlanEstimator {
    /** About how many plans are estimated in the time that one takes to simulate. */
    double SPEED_UP = 10;

    /** @param hopeless whether a plan that has come to this score may be given up */
    PlanTrial estimate(PumpPlan plan, Predicate<PlanScore> hopeless);

    /** Whether it has ceased to be fast. While no thread uses it, the answer depends only on the plans that it was given. */
    default boolean isSpent() {
        return false;
    }
}
