package org.headrace.scheduling.search;

import java.util.function.Consumer;
import org.headrace.analysis.simulation.Simulation;
import org.headrace.analysis.units.Unit;
import org.headrace.network.energy.PumpEnergy;

/** Reads the power, the price and the breaches of a simulated step. Many threads may use it at once. */
final class StepReader {
    private static final double LEAST_FLOW = 1e-5;

    private final SchedulingProblem problem;
    /** The links that are billed, whether or not they are scheduled. */
    private final int[] allPumps;

    StepReader(SchedulingProblem problem) {
        this.problem = problem;
        allPumps = new PumpEnergy(problem.network(), null).pumps();
    }

    StepReading read(Simulation run, int step, Consumer<RuleBreach> breaches) {
        long time = run.startTime() + run.time(step);
        PumpEnergy energy = new PumpEnergy(problem.network(), run);
        double power = 0;
        double hourlyCost = 0;
        for (int pump : allPumps) {
            if (run.flow(step, pump) != 0) {
                double watts = energy.power(step, pump);
                power += watts;
                hourlyCost += Unit.KILOWATT.fromBase(watts) * energy.price(time, pump);
            }
        }
        int offCurve = 0;
        for (ScheduledPump pump : problem.pumps()) {
            if (pump.isOn(run, step) && isOffCurve(pump, run, step)) {
                offCurve++;
                breaches.accept(
                        new RuleBreach(RuleBreach.Rule.PUMP_CURVE, pump.link(), time, run.flow(step, pump.link()), 0));
            }
        }
        return new StepReading(power, hourlyCost, sparePressure(run, step, time, breaches), offCurve);
    }

    private double sparePressure(Simulation run, int step, long time, Consumer<RuleBreach> breaches) {
        int[] nodes = problem.rules().pressureNodes();
        double[] least = problem.rules().leastPressures();
        double spare = -StepReading.DEEPEST_SHORTFALL;
        for (int index = 0; index < nodes.length; index++) {
            double pressure = run.pressure(step, nodes[index]);
            spare = Math.min(spare, pressure - least[index]);
            if (pressure < least[index]) {
                breaches.accept(new RuleBreach(RuleBreach.Rule.PRESSURE, nodes[index], time, pressure, least[index]));
            }
        }
        return Math.max(StepReading.DEEPEST_SHORTFALL, spare);
    }

    private static boolean isOffCurve(ScheduledPump pump, Simulation run, int step) {
        double flow = run.flow(step, pump.link());
        return flow < LEAST_FLOW
                || flow > pump.curveEnd() * run.setting(step, pump.link())
                || run.headDrop(step, pump.link()) > 0;
    }
}
