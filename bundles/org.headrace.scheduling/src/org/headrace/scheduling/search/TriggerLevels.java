package org.headrace.scheduling.search;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.headrace.analysis.Progress;
import org.headrace.analysis.simulation.Scenario;
import org.headrace.analysis.simulation.Schedule;
import org.headrace.analysis.simulation.Simulation;
import org.headrace.analysis.simulation.Simulator;
import org.headrace.model.network.Network;
import org.headrace.model.network.Rule;

/**
 * Plans that start and stop each pump at levels of a tank, which differ by tariff period. A row holds the level to start at and
 * the level to stop at for each period in turn, in per cent of the tank's working range.
 */
public final class TriggerLevels implements PlanForm {
    private static final int STEP = 2;
    private static final int NARROWEST = 4;
    /** A level must be passed to act, which a tank's very limits cannot be. */
    private static final int LOWEST = 2;

    private static final int HIGHEST = 98;

    private final SchedulingProblem problem;
    private final List<TankLimits> tanks;
    private final TariffPeriods periods;
    private final Simulator simulator;
    private final PlanRunner runner;
    private final ThreadLocal<Network> scratch;

    /** The levels at which a pump starts and stops in one period of the tariff. */
    public record Setting(ScheduledPump pump, TankLimits tank, int period, double start, double stop) {}

    /** @param tanks the one that each of the problem's pumps answers to */
    public TriggerLevels(
            SchedulingProblem problem, List<TankLimits> tanks, TariffPeriods periods, Simulator simulator) {
        this.problem = problem;
        this.tanks = List.copyOf(tanks);
        this.periods = periods;
        this.simulator = simulator;
        runner = new PlanRunner(problem, PlanTally.MARGIN);
        scratch = ThreadLocal.withInitial(this::copy);
    }

    @Override
    public SchedulingProblem problem() {
        return problem;
    }

    /** Between the levels that each tank moves in today, and low for a pump that stands by. The last number is whether the pump is on at first. */
    @Override
    public PumpPlan first(Simulation today) {
        int[][] rows = new int[tanks.size()][2 * periods.count() + 1];
        for (int pump = 0; pump < rows.length; pump++) {
            boolean runs = PumpRuns.of(problem.pumps().get(pump), today).running() > 0;
            for (int period = 0; period < periods.count(); period++) {
                rows[pump][2 * period] = runs ? 60 : 10;
                rows[pump][2 * period + 1] = runs ? HIGHEST : 50;
            }
            rows[pump][2 * periods.count()] = problem.pumps().get(pump).isOn(today, 0) ? 1 : 0;
        }
        return new PumpPlan(rows);
    }

    @Override
    public PumpPlan neighbour(PumpPlan plan, RandomGenerator random) {
        int[][] rows = plan.rows();
        do {
            int[] row = rows[random.nextInt(rows.length)];
            int column = random.nextInt(row.length);
            int change = STEP * (int) Math.round(random.nextGaussian() * (random.nextBoolean() ? 2 : 12));
            if (column == row.length - 1) {
                row[column] = 1 - row[column];
            } else if (column % 2 == 0) {
                row[column] = Math.max(LOWEST, Math.min(HIGHEST - NARROWEST, row[column] + change));
                row[column + 1] = Math.max(row[column + 1], row[column] + NARROWEST);
            } else {
                row[column] = Math.max(LOWEST + NARROWEST, Math.min(HIGHEST, row[column] + change));
                row[column - 1] = Math.min(row[column - 1], row[column] - NARROWEST);
            }
        } while (random.nextBoolean());
        return new PumpPlan(rows);
    }

    @Override
    public PlanTrial simulate(PumpPlan plan, Optional<PlanTrial> like, Predicate<PlanScore> hopeless) {
        Network network = scratch.get();
        applyTo(plan, network);
        return runner.trial(plan, simulator.prepare(network).simulate(Scenario.UNCHANGED, Progress.NONE));
    }

    @Override
    public void applyTo(PumpPlan plan, Network network) {
        Scenario start = Scenario.UNCHANGED;
        for (int pump = 0; pump < tanks.size(); pump++) {
            ScheduledPump scheduled = problem.pumps().get(pump);
            start = start.withSetting(
                    scheduled.link(), Schedule.constant(plan.get(pump, 2 * periods.count()) * scheduled.speed()));
        }
        start.applyTo(network);
        problem.pumps().forEach(pump -> pump.keepSpeed(network));
        Set<String> taken = network.getRules().stream().map(Rule::getId).collect(Collectors.toSet());
        Iterator<String> ids = Stream.iterate(1, number -> number + 1)
                .map(number -> "PLAN-" + number)
                .filter(id -> !taken.contains(id))
                .iterator();
        for (Setting setting : settings(plan)) {
            for (TariffPeriods.Span span : periods.spans(setting.period)) {
                network.getRules().add(TriggerRule.starting(ids.next(), network, setting, span));
                network.getRules().add(TriggerRule.stopping(ids.next(), network, setting, span));
            }
        }
    }

    /** In whole centimetres, as an operator would enter them. */
    public List<Setting> settings(PumpPlan plan) {
        List<Setting> settings = new ArrayList<>();
        for (int pump = 0; pump < tanks.size(); pump++) {
            TankLimits tank = tanks.get(pump);
            for (int period = 0; period < periods.count(); period++) {
                settings.add(new Setting(
                        problem.pumps().get(pump),
                        tank,
                        period,
                        Math.rint(100 * tank.levelAt(plan.get(pump, 2 * period) / 100.0)) / 100,
                        Math.rint(100 * tank.levelAt(plan.get(pump, 2 * period + 1) / 100.0)) / 100));
            }
        }
        return settings;
    }

    private synchronized Network copy() {
        return EcoreUtil.copy(problem.network());
    }
}
