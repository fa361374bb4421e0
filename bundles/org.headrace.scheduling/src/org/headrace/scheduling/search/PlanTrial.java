package org.headrace.scheduling.search;

import java.util.List;
import org.headrace.analysis.simulation.Simulation;

/**
 * A plan as it was simulated or estimated.
 *
 * @param complete false where the run was stopped, so that the score is only the least to expect
 * @param work that it took, in steps of a simulation
 * @param checkpoints in the order of time
 */
public record PlanTrial(PumpPlan plan, PlanScore score, boolean complete, double work, List<Checkpoint> checkpoints) {
    PlanTrial withWork(double total) {
        return new PlanTrial(plan, score, complete, total, checkpoints);
    }

    /** A step from which a plan that differs only later can go on. */
    record Checkpoint(Simulation run, int step, RunningTotals totals) {
        double level(TankLimits tank) {
            return run.pressure(step, tank.node());
        }
    }
}
