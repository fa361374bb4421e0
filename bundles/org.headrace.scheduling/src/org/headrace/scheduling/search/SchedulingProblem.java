package org.headrace.scheduling.search;

import java.util.List;
import org.headrace.model.network.Network;
import org.headrace.model.network.Tank;

/**
 * What is to be planned. No one changes its network, so many threads may read it.
 *
 * @param network with the prices in use, and with the period of the plan as its duration
 */
public record SchedulingProblem(Network network, List<ScheduledPump> pumps, OperatingRules rules) {
    public static final long DAY = 86400;

    public SchedulingProblem {
        pumps = List.copyOf(pumps);
    }

    public long period() {
        return network.getTimes().getDuration();
    }

    public int days() {
        return (int) (period() / DAY);
    }

    /** Seconds since midnight, at a time since the start. */
    public long clockTime(long time) {
        return (network.getTimes().getStartClockTime() + time) % DAY;
    }

    /** In the order of the rules' tanks. */
    List<Tank> tanks() {
        return rules.tanks().stream()
                .map(tank -> (Tank) network.getNodes().get(tank.node()))
                .toList();
    }

    public SchedulingProblem on(Network other) {
        return new SchedulingProblem(other, pumps, rules);
    }
}
