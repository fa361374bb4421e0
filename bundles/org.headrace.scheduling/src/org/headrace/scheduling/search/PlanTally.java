package org.headrace.scheduling.search;

import java.util.function.Consumer;
import org.headrace.analysis.simulation.Simulation;
import org.headrace.analysis.units.Unit;

/** Adds up the cost of a run and its breaches of the rules, step by step. It belongs to one thread. */
final class PlanTally {
    /** In metres. A search keeps this much in hand, so that EPANET too finds the plan within its limits. */
    static final double MARGIN = 0.002;

    /** So that a breach by a hair still counts. */
    private static final double LEAST_BREACH = 0.2;
    /** Makes water that is missing at the end dearer than pumping it. */
    private static final double REFILL_WEIGHT = 10;

    private final SchedulingProblem problem;
    private final double margin;
    private final Consumer<RuleBreach> breaches;
    private final double stepHours;
    private long time;
    private double energyCost;
    private double peak;
    private double violation;
    private double power;
    private double hourlyCost;

    /** @param margin the metres of level and of pressure that must be kept in hand */
    PlanTally(SchedulingProblem problem, RunningTotals from, double margin, Consumer<RuleBreach> breaches) {
        this.problem = problem;
        this.margin = margin;
        this.breaches = breaches;
        stepHours = Math.min(1, Unit.HOUR.fromBase(problem.network().getTimes().getHydraulicStep()));
        time = from.time();
        energyCost = from.energyCost();
        peak = from.peak();
        violation = from.violation();
    }

    /** Bills the time up to a step, and gives the totals before that step. */
    RunningTotals advanceTo(long now) {
        if (now > time) {
            energyCost += hourlyCost * Unit.HOUR.fromBase(now - time);
            peak = Math.max(peak, power);
        }
        time = now;
        return new RunningTotals(time, energyCost, peak, violation);
    }

    /**
     * Holds the step to the rules. Call it after {@link #advanceTo}.
     *
     * @param levels in the order of the rules' tanks
     */
    void inspect(StepReading reading, double[] levels) {
        power = reading.power();
        hourlyCost = reading.hourlyCost();
        if (reading.sparePressure() < margin) {
            violation +=
                    stepHours * (LEAST_BREACH + 2 * (reading.sparePressure() - margin) / StepReading.DEEPEST_SHORTFALL);
        }
        for (int tank = 0; tank < levels.length; tank++) {
            inspectTank(problem.rules().tanks().get(tank), levels[tank]);
        }
        violation += stepHours * reading.pumpsOffCurve();
    }

    /** Adds what only a whole run shows. */
    void finish(boolean solved) {
        if (time < problem.period() || !solved) {
            violation += 1 + Unit.HOUR.fromBase(problem.period() - time);
            breaches.accept(new RuleBreach(RuleBreach.Rule.UNSOLVED, -1, time, 0, 0));
        }
    }

    /** Counts the starts and the runs that a plan of times keeps by its very form, and any other plan may break. */
    void inspectRuns(Simulation run) {
        OperatingRules rules = problem.rules();
        for (ScheduledPump pump : problem.pumps()) {
            PumpRuns runs = PumpRuns.of(pump, run);
            if (runs.mostStartsInADay() > rules.mostStarts()) {
                violation += runs.mostStartsInADay() - rules.mostStarts();
                breaches.accept(new RuleBreach(
                        RuleBreach.Rule.STARTS, pump.link(), 0, runs.mostStartsInADay(), rules.mostStarts()));
            }
            if (runs.shortest() < rules.shortestRun()) {
                violation += 1 + LEAST_BREACH - runs.shortest() / rules.shortestRun();
                breaches.accept(new RuleBreach(
                        RuleBreach.Rule.SHORTEST_RUN, pump.link(), 0, runs.shortest(), rules.shortestRun()));
            }
        }
    }

    double energyCost() {
        return energyCost;
    }

    /** As in EPANET, the model's charge is for each kW of the peak and for each day. */
    double demandCharge() {
        return Unit.KILOWATT.fromBase(peak) * problem.network().getEnergy().getDemandCharge() * problem.days();
    }

    PlanScore score() {
        return new PlanScore(energyCost + demandCharge(), violation);
    }

    private void inspectTank(TankLimits tank, double level) {
        // A tank stops at its lowest level, so to reach that is to have run empty.
        double reserve = Math.max(tank.reserve(), tank.lowest() + MARGIN / 10) + margin;
        if (level < reserve && level < tank.start() - MARGIN / 10
                || level <= tank.lowest() && time > 0 && tank.range() > 0) {
            violation += stepHours * (1 + REFILL_WEIGHT * (reserve - level) / tank.range());
            breaches.accept(new RuleBreach(RuleBreach.Rule.TANK_RESERVE, tank.node(), time, level, tank.reserve()));
        }
        double unfilled = time >= problem.period() ? refillBreach(tank, level, margin) : 0;
        if (unfilled > 0) {
            violation += unfilled;
            breaches.accept(new RuleBreach(RuleBreach.Rule.TANK_REFILL, tank.node(), time, level, tank.start()));
        }
    }

    /** The violation of a tank that ends the period at this level. */
    static double refillBreach(TankLimits tank, double level, double margin) {
        double end = Math.min(tank.start() + margin, tank.highest()) - 1e-6;
        return level < end && Math.abs(level - tank.start()) > 1e-9
                ? LEAST_BREACH + REFILL_WEIGHT * (end - level) / tank.range()
                : 0;
    }
}
