package org.headrace.scheduling.search;

import java.util.Optional;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import org.headrace.analysis.simulation.Simulation;
import org.headrace.model.network.Network;

/** A way to tell pumps when to run: by the clock, or by the levels of tanks. Many threads may use one at once. */
public interface PlanForm {
    SchedulingProblem problem();

    /** As near to today's operation as the form allows. */
    PumpPlan first(Simulation today);

    /** How many starts the plan lays down, for all pumps together. Levels lay down none. */
    default int starts(PumpPlan plan) {
        return 0;
    }

    /** A plan that differs a little. */
    PumpPlan neighbour(PumpPlan plan, RandomGenerator random);

    /**
     * @param like an earlier trial, whose run may be reused up to where the plans differ
     * @param hopeless whether a run that has come to this score may be given up
     */
    PlanTrial simulate(PumpPlan plan, Optional<PlanTrial> like, Predicate<PlanScore> hopeless);

    /** A faster way to score plans than {@link #simulate}, if there is one that needs no more steady states than these to be solved. */
    default Optional<PlanEstimator> estimator(double mostStates) {
        return Optional.empty();
    }

    /** Puts the plan into a network that is numbered as the problem's, in the place of its pumps' controls. */
    void applyTo(PumpPlan plan, Network network);
}
