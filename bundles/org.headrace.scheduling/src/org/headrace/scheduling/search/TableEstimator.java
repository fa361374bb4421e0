package org.headrace.scheduling.search;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.headrace.analysis.simulation.Simulator;
import org.headrace.model.network.Times;

/** Runs a timetable in the steps that a simulation would take, but reads each steady state from a table instead of solving it. */
final class TableEstimator implements PlanEstimator {
    /** In metres. A plan that seems to miss a limit by so little may keep it, which is left to a simulation to decide. */
    private static final double DOUBT = 0.005;

    private final SchedulingProblem problem;
    private final long slotSeconds;
    private final SteadyStateTable table;
    private final PlanRunner runner;
    private final OtherControls controls;
    private final TankVolumes[] tanks;
    private final long hydraulicStep;
    private final long patternStep;
    private final long patternStart;
    private final long reportStep;

    private TableEstimator(
            SchedulingProblem problem,
            long slotSeconds,
            OtherControls controls,
            SteadyStateTable table,
            PlanRunner runner) {
        this.problem = problem;
        this.slotSeconds = slotSeconds;
        this.table = table;
        this.runner = runner;
        this.controls = controls;
        tanks = problem.tanks().stream().map(TankVolumes::new).toArray(TankVolumes[]::new);
        Times times = problem.network().getTimes();
        patternStep = times.getPatternStep();
        patternStart = times.getPatternStart();
        reportStep = times.getReportStep();
        hydraulicStep = Math.min(times.getHydraulicStep(), patternStep);
    }

    /** Empty where the table would be too large, or where the model has controls that an estimate cannot follow. */
    static Optional<PlanEstimator> within(
            double mostStates, SchedulingProblem problem, long slotSeconds, Simulator simulator) {
        PlanRunner runner = new PlanRunner(problem, -DOUBT);
        return OtherControls.of(problem)
                .flatMap(controls -> SteadyStateTable.within(mostStates, problem, controls, simulator, runner)
                        .map(table -> new TableEstimator(problem, slotSeconds, controls, table, runner)));
    }

    @Override
    public boolean isSpent() {
        return table.isFull();
    }

    @Override
    public PlanTrial estimate(PumpPlan plan, Predicate<PlanScore> hopeless) {
        PlanTally tally = runner.tally(RunningTotals.START);
        double[] volumes = new double[tanks.length];
        double[] levels = new double[tanks.length];
        double[] inflows = new double[tanks.length];
        Arrays.setAll(
                volumes,
                tank -> tanks[tank].at(problem.rules().tanks().get(tank).start()));
        int[] positions = new int[controls.linkCount()];
        long period = problem.period();
        SteadyStateTable.Grid grid = null;
        long nextChange = 0;
        long time = 0;
        for (int steps = 1; ; steps++) {
            if (controls.act(time, volumes, inflows, positions) || time >= nextChange) {
                long periodStart = time - (time + patternStart) % patternStep;
                grid = table.grid(Math.max(0, periodStart), plan, (int) (time % period / slotSeconds), positions);
                nextChange = Math.min(periodStart + patternStep, time - time % slotSeconds + slotSeconds);
            }
            for (int tank = 0; tank < tanks.length; tank++) {
                levels[tank] = tanks[tank].level(volumes[tank]);
            }
            tally.advanceTo(time);
            tally.inspect(grid.read(levels, inflows), levels);
            if (time >= period || runner.mayStopEarly() && hopeless.test(tally.score())) {
                return new PlanTrial(plan, tally.score(), time >= period, steps / SPEED_UP, List.of());
            }
            long regular = Math.min(hydraulicStep, Math.min(nextChange - time, reportStep - time % reportStep));
            time += fill(volumes, inflows, controls.cut(regular, time, volumes, inflows, positions));
        }
    }

    /**
     * Moves the tanks on by so many seconds, or until one is full or empty, and gives the seconds that passed. As in a
     * simulation, a tank within a second of its limit has reached it, or two full tanks could take turns for ever.
     */
    private long fill(double[] volumes, double[] inflows, long most) {
        long seconds = most;
        for (int tank = 0; tank < tanks.length; tank++) {
            double limit = inflows[tank] > 0 ? tanks[tank].capacity() : 0;
            long toLimit = Math.round((limit - volumes[tank]) / inflows[tank]);
            seconds = toLimit > 0 ? Math.min(seconds, toLimit) : seconds;
        }
        for (int tank = 0; tank < tanks.length; tank++) {
            double volume = volumes[tank] + inflows[tank] * seconds;
            if (volume + inflows[tank] >= tanks[tank].capacity()) {
                volumes[tank] = tanks[tank].capacity();
            } else {
                volumes[tank] = volume + inflows[tank] <= 0 ? 0 : volume;
            }
        }
        return seconds;
    }
}
