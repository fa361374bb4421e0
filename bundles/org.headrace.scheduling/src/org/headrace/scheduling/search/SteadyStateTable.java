package org.headrace.scheduling.search;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.headrace.analysis.Progress;
import org.headrace.analysis.simulation.PreparedNetwork;
import org.headrace.analysis.simulation.Scenario;
import org.headrace.analysis.simulation.Schedule;
import org.headrace.analysis.simulation.Simulation;
import org.headrace.analysis.simulation.Simulator;
import org.headrace.model.network.Network;
import org.headrace.model.network.Tank;

/**
 * A network's steady states, for each pattern period, each set of pump speeds and positions of controlled links, and a grid of tank levels. A state is solved when
 * it is first needed, from nothing but its place in the table, so the threads that share the table cannot change its values.
 */
final class SteadyStateTable {
    private static final int MOST_DIVISIONS = 12;
    /** So that the table takes no more than about 100 MB. */
    private static final int MOST_KEPT = 600_000;
    /** A grid takes the memory of about ten states. */
    private static final int MOST_GRIDS = 50_000;

    /** How far the states with a full or an empty tank, which cannot be counted beforehand, may swell the table. */
    private static final int SWELLING = 4;

    private static final int POWER = 0;
    private static final int COST = 1;
    private static final int PRESSURE = 2;
    private static final int OFF_CURVE = 3;
    private static final int FIRST_INFLOW = 4;

    private final SchedulingProblem problem;
    private final OtherControls controls;
    private final PreparedNetwork prepared;
    private final PlanRunner runner;
    private final List<TankAxis> axes;
    /** What one knot of each tank adds to the number of a grid point. */
    private final long[] strides;

    private final Map<Long, Grid> grids = new ConcurrentHashMap<>();
    /** States beyond so many are solved each time that they are needed. */
    private final double room;

    private final AtomicInteger kept = new AtomicInteger();

    private SteadyStateTable(
            SchedulingProblem problem,
            OtherControls controls,
            Simulator simulator,
            PlanRunner runner,
            int divisions,
            double room) {
        this.problem = problem;
        this.controls = controls;
        this.runner = runner;
        this.room = room;
        // The positions are given with each state, so the controls themselves must not act.
        Network uncontrolled = EcoreUtil.copy(problem.network());
        uncontrolled.getControls().clear();
        prepared = simulator.prepare(uncontrolled);
        axes = problem.rules().tanks().stream()
                .map(tank -> new TankAxis(tank, divisions))
                .toList();
        strides = new long[axes.size()];
        Arrays.setAll(
                strides,
                tank -> tank == 0 ? 1 : strides[tank - 1] * axes.get(tank - 1).knots());
    }

    /** The finest table that has no more than so many states, not counting those with a full or an empty tank. */
    static Optional<SteadyStateTable> within(
            double mostStates,
            SchedulingProblem problem,
            OtherControls controls,
            Simulator simulator,
            PlanRunner runner) {
        List<Tank> tanks = problem.tanks();
        double grids = Math.ceil(
                (double) problem.period() / problem.network().getTimes().getPatternStep());
        for (ScheduledPump pump : problem.pumps()) {
            grids *= pump.speedCount();
        }
        for (int link = 0; link < controls.linkCount(); link++) {
            grids *= Math.max(2, controls.commandCount(link));
        }
        // A tank with no diameter is solved as a reservoir, so it has no levels to table.
        if (grids > MOST_GRIDS || tanks.stream().anyMatch(tank -> tank.getDiameter() == 0)) {
            return Optional.empty();
        }
        double room = Math.min(MOST_KEPT, SWELLING * mostStates);
        for (int divisions = MOST_DIVISIONS; divisions > 0; divisions--) {
            if (grids * Math.pow(divisions + 1, tanks.size()) <= Math.min(MOST_KEPT, mostStates)) {
                return Optional.of(new SteadyStateTable(problem, controls, simulator, runner, divisions, room));
            }
        }
        return Optional.empty();
    }

    boolean isFull() {
        return kept.get() >= room;
    }

    /** The states for the speeds that a timetable has in one slot, and for these positions of the controlled links. */
    Grid grid(long periodStart, PumpPlan plan, int slot, int[] positions) {
        long key = periodStart;
        for (int index = 0; index < problem.pumps().size(); index++) {
            int stopped = problem.pumps().get(index).lowestPercent() - 1;
            key = key * (ScheduledPump.FULL_SPEED - stopped + 1) + Math.max(0, plan.get(index, slot) - stopped);
        }
        for (int link = 0; link < positions.length; link++) {
            key = key * (controls.commandCount(link) + 1) + positions[link];
        }
        Grid grid = grids.get(key);
        return grid != null
                ? grid
                : grids.computeIfAbsent(
                        key, absent -> new Grid(controls.applyTo(operation(periodStart, plan, slot), positions)));
    }

    private Scenario operation(long time, PumpPlan plan, int slot) {
        Scenario scenario = Scenario.UNCHANGED.at(time);
        for (int index = 0; index < problem.pumps().size(); index++) {
            ScheduledPump pump = problem.pumps().get(index);
            scenario = scenario.withSetting(pump.link(), Schedule.constant(pump.setting(plan.get(index, slot))));
        }
        return scenario;
    }

    /** The states that differ only in the levels of the tanks. */
    final class Grid {
        private final Scenario operation;
        private final Map<Long, float[]> states = new ConcurrentHashMap<>();

        private Grid(Scenario operation) {
            this.operation = operation;
        }

        /**
         * Interpolates in the simplex of grid points around the levels (Kuhn, 1960), which has one point more than there are tanks.
         *
         * @param inflows receives the flow into each tank
         */
        StepReading read(double[] levels, double[] inflows) {
            double[] shares = new double[levels.length];
            long point = 0;
            for (int tank = 0; tank < levels.length; tank++) {
                double position = axes.get(tank).position(levels[tank]);
                point += (int) position * strides[tank];
                shares[tank] = position - (int) position;
            }
            double[] sum = new double[FIRST_INFLOW + levels.length];
            double left = 1;
            while (left > 0) {
                int next = largest(shares);
                double share = next < 0 ? 0 : shares[next];
                float[] state = state(point);
                for (int index = 0; index < sum.length; index++) {
                    sum[index] += (left - share) * state[index];
                }
                left = share;
                if (next >= 0) {
                    shares[next] = 0;
                    point += strides[next];
                }
            }
            System.arraycopy(sum, FIRST_INFLOW, inflows, 0, inflows.length);
            return new StepReading(sum[POWER], sum[COST], sum[PRESSURE], (int) Math.round(sum[OFF_CURVE]));
        }

        private float[] state(long point) {
            float[] state = states.get(point);
            if (state == null) {
                state = solve(operation, point);
                if (!isFull() && states.putIfAbsent(point, state) == null) {
                    kept.incrementAndGet();
                }
            }
            return state;
        }
    }

    /** The index of the largest share, or -1 where all are zero. */
    private static int largest(double[] shares) {
        int largest = -1;
        for (int index = 0; index < shares.length; index++) {
            if (shares[index] > (largest < 0 ? 0 : shares[largest])) {
                largest = index;
            }
        }
        return largest;
    }

    private float[] solve(Scenario operation, long point) {
        Scenario scenario = operation;
        for (int tank = 0; tank < axes.size(); tank++) {
            TankAxis axis = axes.get(tank);
            scenario = scenario.withTankLevel(
                    axis.tank().node(), axis.levelOf((int) (point / strides[tank] % axis.knots())));
        }
        Simulation instant = prepared.simulate(scenario, Progress.NONE);
        StepReading reading = runner.read(instant);
        float[] state = new float[FIRST_INFLOW + axes.size()];
        state[POWER] = (float) reading.power();
        state[COST] = (float) reading.hourlyCost();
        state[PRESSURE] = (float) reading.sparePressure();
        state[OFF_CURVE] = reading.pumpsOffCurve();
        for (int tank = 0; tank < axes.size(); tank++) {
            state[FIRST_INFLOW + tank] =
                    (float) instant.demand(0, axes.get(tank).tank().node());
        }
        return state;
    }
}
