package org.headrace.scheduling.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.headrace.analysis.simulation.Scenario;
import org.headrace.analysis.simulation.Schedule;
import org.headrace.model.network.Action;
import org.headrace.model.network.ActionKind;
import org.headrace.model.network.Control;
import org.headrace.model.network.Link;
import org.headrace.model.network.Network;
import org.headrace.model.network.Pump;
import org.headrace.model.network.Rule;
import org.headrace.model.network.Tank;
import org.headrace.model.network.Trigger;
import org.headrace.model.network.Valve;
import org.headrace.model.network.ValveKind;

/**
 * The simple controls that a plan leaves alone, as an estimate follows them. Each link that they act on has a position, which
 * is 0 until a control has acted, and then counts the link's different commands from 1.
 */
final class OtherControls {
    private record Command(ActionKind kind, double setting) {
        static Command of(Action action) {
            double setting = action.getSetting();
            if (action.getKind() != ActionKind.SETTING) {
                return new Command(action.getKind(), 0);
            }
            boolean takesSetting = action.getLink() instanceof Pump
                    || action.getLink() instanceof Valve valve && valve.getKind() != ValveKind.GPV;
            return takesSetting
                    ? new Command(ActionKind.SETTING, setting)
                    : new Command(setting > 0 ? ActionKind.OPEN : ActionKind.CLOSED, 0);
        }
    }

    /** @param link its number among all links */
    private record ControlledLink(int link, List<Command> commands) {}

    /**
     * @param link its number among the controlled links
     * @param tank its number among the tanks, or -1 for a timed control
     * @param volume of that tank at which the control acts
     */
    private record Switch(int link, int position, Trigger trigger, long time, int tank, double volume) {}

    private final List<ControlledLink> links = new ArrayList<>();
    private final List<Switch> switches = new ArrayList<>();
    private final long startClockTime;

    private OtherControls(SchedulingProblem problem, List<Control> controls) {
        Network network = problem.network();
        startClockTime = problem.clockTime(0);
        List<Link> controlled = controls.stream()
                .map(control -> control.getAction().getLink())
                .distinct()
                .toList();
        for (Link link : controlled) {
            List<Command> commands = controls.stream()
                    .map(Control::getAction)
                    .filter(action -> action.getLink() == link)
                    .map(Command::of)
                    .distinct()
                    .toList();
            links.add(new ControlledLink(network.getLinks().indexOf(link), commands));
        }
        List<Tank> tanks = problem.tanks();
        for (Control control : controls) {
            int link = controlled.indexOf(control.getAction().getLink());
            int position = 1 + links.get(link).commands().indexOf(Command.of(control.getAction()));
            int tank = isTimed(control) ? -1 : tanks.indexOf(control.getNode());
            double volume = tank < 0 ? 0 : new TankVolumes(tanks.get(tank)).at(control.getLevel());
            switches.add(new Switch(link, position, control.getTrigger(), control.getTime(), tank, volume));
        }
    }

    /** Empty where a rule, or a control that looks at more than the clock or a tank, acts on a link that is not planned. */
    static Optional<OtherControls> of(SchedulingProblem problem) {
        Network network = problem.network();
        Set<Link> planned = problem.pumps().stream()
                .map(pump -> network.getLinks().get(pump.link()))
                .collect(Collectors.toSet());
        boolean ruled = network.getRules().stream()
                .filter(Rule::isEnabled)
                .flatMap(rule -> Stream.concat(rule.getThenActions().stream(), rule.getElseActions().stream()))
                .anyMatch(action -> !planned.contains(action.getLink()));
        List<Control> controls = network.getControls().stream()
                .filter(control -> control.isEnabled()
                        && !planned.contains(control.getAction().getLink()))
                .toList();
        return ruled || !controls.stream().allMatch(OtherControls::canBeFollowed)
                ? Optional.empty()
                : Optional.of(new OtherControls(problem, controls));
    }

    private static boolean canBeFollowed(Control control) {
        Action action = control.getAction();
        return (isTimed(control) || control.getNode() instanceof Tank)
                && action.getKind() != ActionKind.ACTIVE
                && !(action.getLink() instanceof Pump pump && pump.getSpeedPattern() != null);
    }

    private static boolean isTimed(Control control) {
        return control.getTrigger() == Trigger.TIME || control.getTrigger() == Trigger.CLOCK_TIME;
    }

    int linkCount() {
        return links.size();
    }

    int commandCount(int link) {
        return links.get(link).commands().size();
    }

    Scenario applyTo(Scenario scenario, int[] positions) {
        Scenario changed = scenario;
        for (int index = 0; index < positions.length; index++) {
            if (positions[index] > 0) {
                int link = links.get(index).link();
                Command command = links.get(index).commands().get(positions[index] - 1);
                changed = command.kind() == ActionKind.SETTING
                        ? changed.withSetting(link, Schedule.constant(command.setting()))
                        : changed.withOpen(link, command.kind() == ActionKind.OPEN);
            }
        }
        return changed;
    }

    /** Moves the positions as the controls would before a step, and says whether any moved. */
    boolean act(long time, double[] volumes, double[] inflows, int[] positions) {
        boolean moved = false;
        for (Switch control : switches) {
            if (positions[control.link()] != control.position() && isDue(control, time, volumes, inflows)) {
                positions[control.link()] = control.position();
                moved = true;
            }
        }
        return moved;
    }

    /** Cuts a step short where a control would move a link within it. */
    long cut(long step, long time, double[] volumes, double[] inflows, int[] positions) {
        long shortest = step;
        for (Switch control : switches) {
            if (positions[control.link()] != control.position()) {
                long seconds = control.tank() < 0
                        ? secondsUntil(control, time)
                        : Math.round((control.volume() - volumes[control.tank()]) / inflows[control.tank()]);
                shortest = seconds > 0 ? Math.min(shortest, seconds) : shortest;
            }
        }
        return shortest;
    }

    /** A level that is within a second's flow counts as reached. */
    private boolean isDue(Switch control, long time, double[] volumes, double[] inflows) {
        if (control.tank() < 0) {
            return secondsUntil(control, time) == 0;
        }
        double above = volumes[control.tank()] - control.volume();
        return (control.trigger() == Trigger.ABOVE ? above : -above) >= -Math.abs(inflows[control.tank()]);
    }

    private long secondsUntil(Switch timed, long now) {
        return timed.trigger() == Trigger.TIME
                ? timed.time() - now
                : Math.floorMod(timed.time() - startClockTime - now, SchedulingProblem.DAY);
    }
}
