package org.headrace.tests.hydraulics;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.headrace.analysis.Progress;
import org.headrace.analysis.result.ElementId;
import org.headrace.analysis.result.Finding;
import org.headrace.analysis.runtime.Simulators;
import org.headrace.analysis.simulation.LinkState;
import org.headrace.analysis.simulation.Simulation;
import org.headrace.analysis.simulation.Simulator;
import org.headrace.epanet.InpFormat;
import org.headrace.hydraulics.GradientSolver;
import org.headrace.model.network.Network;
import org.headrace.model.network.Project;
import org.headrace.model.network.Pump;
import org.headrace.model.network.Tank;
import org.headrace.network.topology.Consumers;
import org.headrace.scheduling.search.OperatingRules;
import org.headrace.scheduling.search.ScheduledPump;
import org.headrace.scheduling.search.SchedulingProblem;
import org.headrace.scheduling.search.TankLimits;

/** A small network solved from INP text, with its answers by ID. Flows are in L/s. */
record Solving(Simulation simulation) {
    static final Simulator SIMULATOR = Simulators.of(new GradientSolver(plant -> Optional.empty()));

    static Simulation simulate(Network network) {
        return SIMULATOR.simulate(network, Progress.NONE);
    }

    /** A bar stands for a line end. The units are L/s and the accuracy is fine, unless the text says otherwise. */
    static Project parse(String text) {
        return InpFormat.parse(
                Path.of("test.inp"), ("[OPTIONS]|UNITS LPS|ACCURACY 0.00001|" + text).replace('|', '\n'), note -> {});
    }

    static Solving of(String text) {
        return new Solving(simulate(parse(text).getNetwork()));
    }

    /** Every pump is planned, with three starts and runs of an hour, and no consumer may have a negative pressure. */
    static SchedulingProblem schedulingProblem(Network network) {
        int[] consumers = Consumers.of(network);
        List<TankLimits> tanks = network.getNodes().stream()
                .filter(Tank.class::isInstance)
                .map(tank -> TankLimits.of(network, (Tank) tank, 0))
                .toList();
        List<ScheduledPump> pumps = network.getLinks().stream()
                .filter(Pump.class::isInstance)
                .map(pump -> ScheduledPump.of(network, (Pump) pump, ScheduledPump.FULL_SPEED))
                .toList();
        return new SchedulingProblem(
                network, pumps, new OperatingRules(consumers, new double[consumers.length], tanks, 3, 3600));
    }

    double head(String node) {
        return head(node, 0);
    }

    double head(String node, long time) {
        return simulation.head(step(time), simulation.nodeIds().indexOf(node));
    }

    double demand(String node, long time) {
        return 1000 * simulation.demand(step(time), simulation.nodeIds().indexOf(node));
    }

    double flow(String link) {
        return flow(link, 0);
    }

    double flow(String link, long time) {
        return 1000 * simulation.flow(step(time), simulation.linkIds().indexOf(link));
    }

    LinkState state(String link, long time) {
        return simulation.state(step(time), simulation.linkIds().indexOf(link));
    }

    List<Long> times() {
        return IntStream.range(0, simulation.stepCount())
                .mapToObj(simulation::time)
                .toList();
    }

    /** The messages about an element, one a line. */
    String findings(String id) {
        return simulation.findings().stream()
                .filter(finding ->
                        finding.element().map(ElementId::id).orElse("").equals(id))
                .map(Finding::message)
                .collect(Collectors.joining("\n"));
    }

    private int step(long time) {
        return times().indexOf(time);
    }
}
