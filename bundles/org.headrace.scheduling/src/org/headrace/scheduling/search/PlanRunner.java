package org.headrace.scheduling.search;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.headrace.analysis.simulation.Simulation;
import org.headrace.analysis.units.Unit;
import org.headrace.model.plant.PatPlant;
import org.headrace.network.energy.PumpEnergy;
import org.headrace.turbines.network.PlantOutput;

/** Tallies the runs of one problem's plans. Many threads may use it at once. */
final class PlanRunner {
    private final SchedulingProblem problem;
    private final double margin;
    private final StepReader reader;
    private final boolean generates;
    private final boolean costOnlyRises;

    /** @param margin the metres of level and of pressure that a plan must keep in hand */
    PlanRunner(SchedulingProblem problem, double margin) {
        this.problem = problem;
        this.margin = margin;
        PumpEnergy energy = new PumpEnergy(problem.network(), null);
        reader = new StepReader(problem);
        int[] allPumps = energy.pumps();
        generates = problem.network().getLinks().stream().anyMatch(PatPlant.class::isInstance);
        long step = problem.network().getTimes().getPatternStep();
        costOnlyRises = !generates
                && LongStream.rangeClosed(0, problem.period() / step)
                        .allMatch(index ->
                                Arrays.stream(allPumps).allMatch(pump -> energy.price(index * step, pump) >= 0));
    }

    /** Whether a part of a run gives a bound on the whole. */
    boolean mayStopEarly() {
        return costOnlyRises;
    }

    PlanTally tally(RunningTotals from) {
        return new PlanTally(problem, from, margin, breach -> {});
    }

    /** Adds a step to a tally, and gives the totals before it. */
    RunningTotals add(PlanTally tally, Simulation run, int step, Consumer<RuleBreach> breaches) {
        RunningTotals before = tally.advanceTo(run.startTime() + run.time(step));
        double[] levels = new double[problem.rules().tanks().size()];
        Arrays.setAll(
                levels,
                tank -> run.pressure(step, problem.rules().tanks().get(tank).node()));
        tally.inspect(reader.read(run, step, breaches), levels);
        return before;
    }

    /** Of a run that is one steady state. Its cost is net of what the plants generate. */
    StepReading read(Simulation instant) {
        StepReading gross = reader.read(instant, 0, breach -> {});
        double generated = generates
                ? PlantOutput.power(problem.network(), instant).values().stream()
                        .mapToDouble(power -> power[0])
                        .sum()
                : 0;
        return new StepReading(
                gross.power(),
                gross.hourlyCost() - Unit.KILOWATT.fromBase(generated) * generationPrice(instant.startTime()),
                instant.isValid() ? gross.sparePressure() : StepReading.DEEPEST_SHORTFALL,
                gross.pumpsOffCurve());
    }

    PlanTally whole(Simulation run, Consumer<RuleBreach> breaches) {
        PlanTally tally = new PlanTally(problem, RunningTotals.START, margin, breaches);
        for (int step = 0; step < run.stepCount(); step++) {
            add(tally, run, step, breaches);
        }
        tally.finish(run.isValid());
        tally.inspectRuns(run);
        return tally;
    }

    PlanTrial trial(PumpPlan plan, Simulation run) {
        PlanScore score = whole(run, breach -> {}).score();
        return new PlanTrial(
                plan,
                new PlanScore(score.cost() - generationValue(run), score.violation()),
                true,
                run.stepCount(),
                List.of());
    }

    /** What the plants' output is worth over a whole run. */
    double generationValue(Simulation run) {
        if (!generates) {
            return 0;
        }
        double value = 0;
        for (double[] power : PlantOutput.power(problem.network(), run).values()) {
            for (int step = 0; step < run.stepCount(); step++) {
                value +=
                        Unit.KILOWATT_HOUR.fromBase(power[step] * run.duration(step)) * generationPrice(run.time(step));
            }
        }
        return value;
    }

    /** The price that the first scheduled pump pays. */
    private double generationPrice(long time) {
        return new PumpEnergy(problem.network(), null)
                .price(time, problem.pumps().get(0).link());
    }
}
