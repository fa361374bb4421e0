package org.headrace.scheduling.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.headrace.analysis.Progress;
import org.headrace.analysis.simulation.PreparedNetwork;
import org.headrace.analysis.simulation.Scenario;
import org.headrace.analysis.simulation.Schedule;
import org.headrace.analysis.simulation.Simulation;
import org.headrace.analysis.simulation.Simulator;

/** Simulates timetables, each from the first slot in which it differs from an earlier one. Many threads may use it at once. */
final class TimetableSimulator {
    private final SchedulingProblem problem;
    private final long slotSeconds;
    private final int slots;
    private final double margin;
    private final PreparedNetwork prepared;
    private final PlanRunner runner;

    /** @param margin the metres of level and of pressure that a plan must keep in hand */
    TimetableSimulator(SchedulingProblem problem, long slotSeconds, Simulator simulator, double margin) {
        this.problem = problem;
        this.slotSeconds = slotSeconds;
        this.margin = margin;
        slots = (int) (problem.period() / slotSeconds);
        prepared = simulator.prepare(problem.network());
        runner = new PlanRunner(problem, margin);
    }

    boolean mayStopEarly() {
        return runner.mayStopEarly();
    }

    /** As {@link PlanForm#simulate}. */
    PlanTrial simulate(PumpPlan plan, Optional<PlanTrial> like, Predicate<PlanScore> hopeless) {
        Scenario scenario = scenario(plan);
        if (!runner.mayStopEarly()) {
            return runner.trial(plan, prepared.simulate(scenario, Progress.NONE));
        }
        List<PlanTrial.Checkpoint> checkpoints =
                new ArrayList<>(like.map(earlier -> shared(plan, earlier)).orElse(List.of()));
        RunningTotals from = RunningTotals.START;
        if (!checkpoints.isEmpty()) {
            PlanTrial.Checkpoint last = checkpoints.remove(checkpoints.size() - 1);
            scenario = scenario.restartedFrom(last.run(), last.step());
            from = last.totals();
        }
        PlanTally tally = runner.tally(from);
        List<RunningTotals> totals = new ArrayList<>();
        PlanForecast forecast = new PlanForecast(
                problem.rules().tanks(),
                margin,
                like.map(PlanTrial::checkpoints).orElse(List.of()),
                like.map(earlier -> (plan.lastDifference(earlier.plan()) + 1) * slotSeconds)
                        .orElse(0L));
        Simulation run = prepared.simulate(
                scenario.stoppingWhen((soFar, step) -> {
                    totals.add(runner.add(tally, soFar, step, breach -> {}));
                    return hopeless.test(forecast.from(soFar, step, tally.score()));
                }),
                Progress.NONE);
        PlanScore expected = forecast.from(run, run.stepCount() - 1, tally.score());
        if (hopeless.test(expected)) {
            return new PlanTrial(plan, expected, false, run.stepCount(), List.of());
        }
        tally.finish(run.isValid());
        // What is wrong with an invalid run would be forgotten by one that went on from it.
        for (int step = 0; step < totals.size() && run.isValid(); step++) {
            checkpoints.add(new PlanTrial.Checkpoint(run, step, totals.get(step)));
        }
        return new PlanTrial(plan, tally.score(), true, run.stepCount(), checkpoints);
    }

    private List<PlanTrial.Checkpoint> shared(PumpPlan plan, PlanTrial earlier) {
        long change = plan.firstDifference(earlier.plan()) * slotSeconds;
        int count = 0;
        while (count < earlier.checkpoints().size()
                && earlier.checkpoints().get(count).totals().time() <= change) {
            count++;
        }
        return earlier.checkpoints().subList(0, count);
    }

    /** The last instant has the first slot's speeds, as the next period would. */
    Scenario scenario(PumpPlan plan) {
        Scenario scenario = Scenario.UNCHANGED;
        for (int index = 0; index < problem.pumps().size(); index++) {
            ScheduledPump pump = problem.pumps().get(index);
            List<Long> times = new ArrayList<>();
            List<Double> settings = new ArrayList<>();
            for (int slot = 0; slot <= slots; slot++) {
                if (slot == 0 || plan.get(index, slot % slots) != plan.get(index, slot - 1)) {
                    times.add(slot * slotSeconds);
                    settings.add(pump.setting(plan.get(index, slot % slots)));
                }
            }
            scenario = scenario.withSetting(pump.link(), new Schedule(times, settings));
        }
        return scenario;
    }
}
