package org.headrace.scheduling.search;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.headrace.model.network.Action;
import org.headrace.model.network.Control;
import org.headrace.model.network.Network;
import org.headrace.model.network.Pump;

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

    /** Whether any control or rule acts on a link that is not planned. */
    boolean hasOtherControls() {
        Set<String> planned = pumps.stream().map(ScheduledPump::id).collect(Collectors.toSet());
        Stream<Action> ofRules = network.getRules().stream()
                .flatMap(rule -> Stream.concat(rule.getThenActions().stream(), rule.getElseActions().stream()));
        return Stream.concat(network.getControls().stream().map(Control::getAction), ofRules)
                .map(Action::getLink)
                .anyMatch(link -> !(link instanceof Pump && planned.contains(link.getId())));
    }

    public SchedulingProblem on(Network other) {
        return new SchedulingProblem(other, pumps, rules);
    }
}
