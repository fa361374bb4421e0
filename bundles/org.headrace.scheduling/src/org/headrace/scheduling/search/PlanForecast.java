package org.headrace.scheduling.search;

import java.util.List;
import org.headrace.analysis.simulation.Simulation;

/**
 * Foretells how a run will end, once the rest of its timetable is that of an earlier trial. It errs in the run's favour, and
 * serves only to give up early. It belongs to one thread.
 */
final class PlanForecast {
    /** Pumps and other tanks send more water to a lower tank, so only this share of a deficit is taken to last. */
    private static final double LASTING_SHARE = 0.5;

    private final List<TankLimits> tanks;
    private final double margin;
    private final List<PlanTrial.Checkpoint> earlier;
    private final long alikeFrom;
    /** The last time at which each tank was full in the earlier trial. No deficit outlasts that. */
    private final long[] lastFull;

    private int next;

    /** @param alikeFrom the time from which the two timetables agree */
    PlanForecast(List<TankLimits> tanks, double margin, List<PlanTrial.Checkpoint> earlier, long alikeFrom) {
        this.tanks = tanks;
        this.margin = margin;
        this.earlier = earlier;
        this.alikeFrom = alikeFrom;
        lastFull = new long[tanks.size()];
        for (PlanTrial.Checkpoint checkpoint : earlier) {
            for (int tank = 0; tank < lastFull.length; tank++) {
                if (checkpoint.level(tanks.get(tank)) >= tanks.get(tank).highest() - PlanTally.MARGIN) {
                    lastFull[tank] = checkpoint.totals().time();
                }
            }
        }
    }

    /** The score to expect of a run that has come to a step with this score. Steps must come in order. */
    PlanScore from(Simulation run, int step, PlanScore soFar) {
        long time = run.startTime() + run.time(step);
        while (next < earlier.size() && earlier.get(next).totals().time() < time) {
            next++;
        }
        if (time < alikeFrom
                || next >= earlier.size() - 1
                || earlier.get(next).totals().time() != time) {
            return soFar;
        }
        PlanTrial.Checkpoint then = earlier.get(next);
        PlanTrial.Checkpoint end = earlier.get(earlier.size() - 1);
        double violation = soFar.violation();
        for (int index = 0; index < lastFull.length; index++) {
            TankLimits tank = tanks.get(index);
            double gain = run.pressure(step, tank.node()) - then.level(tank);
            double lasting = gain > 0 ? gain : lastFull[index] > time ? 0 : LASTING_SHARE * gain;
            violation += PlanTally.refillBreach(tank, end.level(tank) + lasting, margin);
        }
        return new PlanScore(
                soFar.cost() + end.totals().energyCost() - then.totals().energyCost(), violation);
    }
}
