package org.headrace.scheduling.search;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.headrace.analysis.simulation.Simulation;
import org.headrace.analysis.simulation.Simulator;
import org.headrace.model.network.Action;
import org.headrace.model.network.ActionKind;
import org.headrace.model.network.Control;
import org.headrace.model.network.Network;
import org.headrace.model.network.Trigger;
import org.headrace.network.energy.PumpEnergy;

/** Plans that give each pump a speed, in per cent, for each slot of time. Each of them keeps the limits on starts and runs. */
public final class Timetables implements PlanForm {
    private static final int ATTEMPTS = 200;

    private final SchedulingProblem problem;
    private final long slotSeconds;
    private final int slots;
    private final double[][] prices;
    private final Simulator simulator;
    private final TimetableSimulator runs;
    private final Optional<LongStepScreen> screen;

    /** @param slotSeconds divides a day */
    public Timetables(SchedulingProblem problem, long slotSeconds, Simulator simulator) {
        this.problem = problem;
        this.slotSeconds = slotSeconds;
        slots = (int) (problem.period() / slotSeconds);
        PumpEnergy energy = new PumpEnergy(problem.network(), null);
        prices = problem.pumps().stream()
                .map(pump -> IntStream.range(0, slots)
                        .mapToDouble(slot -> energy.price(slot * slotSeconds, pump.link()))
                        .toArray())
                .toArray(double[][]::new);
        this.simulator = simulator;
        runs = new TimetableSimulator(problem, slotSeconds, simulator, PlanTally.MARGIN);
        screen = runs.mayStopEarly() ? LongStepScreen.before(runs, problem, slotSeconds, simulator) : Optional.empty();
    }

    @Override
    public SchedulingProblem problem() {
        return problem;
    }

    @Override
    public PumpPlan first(Simulation today) {
        int[][] rows = new int[problem.pumps().size()][slots];
        for (int pump = 0; pump < rows.length; pump++) {
            int[] row = rows[pump];
            for (PumpRuns.Run run :
                    PumpRuns.of(problem.pumps().get(pump), today).runs()) {
                Arrays.fill(row, nearestSlot(run.from()), nearestSlot(run.until()), ScheduledPump.FULL_SPEED);
            }
            // A pump that is always on never starts, so longer runs come to keep the limits.
            while (!keepsLimits(row)) {
                int[] before = row.clone();
                Arrays.setAll(row, slot -> Math.max(before[slot], before[(slot + 1) % slots]));
            }
        }
        return new PumpPlan(rows);
    }

    @Override
    public int starts(PumpPlan plan) {
        return Arrays.stream(plan.rows())
                .mapToInt(row -> (int) IntStream.range(0, slots)
                        .filter(slot -> row[slot] > 0 && row[(slot + slots - 1) % slots] == 0)
                        .count())
                .sum();
    }

    @Override
    public PumpPlan neighbour(PumpPlan plan, RandomGenerator random) {
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            int[][] rows = plan.rows();
            new TimetableMoves(problem.pumps(), prices, rows, random).moveAtRandom();
            if (Arrays.stream(rows).allMatch(this::keepsLimits)) {
                return new PumpPlan(rows);
            }
        }
        return plan;
    }

    @Override
    public PlanTrial simulate(PumpPlan plan, Optional<PlanTrial> like, Predicate<PlanScore> hopeless) {
        return screen.isPresent() && like.isPresent()
                ? screen.get().simulate(plan, like, hopeless)
                : runs.simulate(plan, like, hopeless);
    }

    @Override
    public Optional<PlanEstimator> estimator(double mostStates) {
        return TableEstimator.within(mostStates, problem, slotSeconds, simulator);
    }

    @Override
    public void applyTo(PumpPlan plan, Network network) {
        runs.scenario(plan).applyTo(network);
        problem.pumps().forEach(pump -> pump.keepSpeed(network));
        Set<String> ids = problem.pumps().stream().map(ScheduledPump::id).collect(Collectors.toSet());
        for (Control control : network.getControls()) {
            Action action = control.getAction();
            if (!ids.contains(action.getLink().getId())) {
                continue;
            }
            if (action.getSetting() == 0 || action.getSetting() == 1) {
                action.setKind(action.getSetting() == 0 ? ActionKind.CLOSED : ActionKind.OPEN);
            }
            if (problem.days() == 1) {
                control.setTrigger(Trigger.CLOCK_TIME);
                control.setTime(problem.clockTime(control.getTime()));
            }
        }
    }

    private boolean keepsLimits(int[] row) {
        int slotsADay = slots / problem.days();
        for (int first = 0; first < slots; first += slotsADay) {
            int starts = 0;
            for (int slot = first; slot < first + slotsADay; slot++) {
                if (row[slot] > 0 && row[slot == 0 ? slots - 1 : slot - 1] == 0) {
                    starts++;
                    if (starts > problem.rules().mostStarts() || !runsLongEnough(row, slot)) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    private boolean runsLongEnough(int[] row, int start) {
        for (int offset = 1; offset * slotSeconds < problem.rules().shortestRun(); offset++) {
            if (row[(start + offset) % slots] == 0) {
                return false;
            }
        }
        return true;
    }

    private int nearestSlot(long time) {
        return (int) Math.round((double) time / slotSeconds);
    }
}
