package org.headrace.scheduling.search;

import java.util.List;
import org.headrace.analysis.simulation.Simulation;
import org.headrace.model.Point;
import org.headrace.model.network.Network;
import org.headrace.model.network.Pump;

/**
 * A pump whose operation is planned.
 *
 * @param link its number among the links
 * @param speed at which the model runs it, as a share of its curve's
 * @param lowestPercent of that speed, which is 100 for a pump with no drive
 * @param curveEnd the largest flow of its curve, at the curve's speed
 */
public record ScheduledPump(int link, String id, double speed, int lowestPercent, double curveEnd) {
    public static final int FULL_SPEED = 100;
    /** In per cent. */
    static final int SPEED_STEP = 5;

    public static ScheduledPump of(Network network, Pump pump, int lowestPercent) {
        List<Point> points =
                pump.getHeadCurve() == null ? List.of() : pump.getHeadCurve().getPoints();
        // One point, or three from zero flow, stand for a formula that goes on to zero head.
        boolean formula =
                points.size() <= 1 || points.size() == 3 && points.get(0).x() == 0;
        return new ScheduledPump(
                network.getLinks().indexOf(pump),
                pump.getId(),
                pump.getSpeed() > 0 ? pump.getSpeed() : 1,
                lowestPercent,
                formula
                        ? Double.POSITIVE_INFINITY
                        : points.get(points.size() - 1).x());
    }

    public boolean hasDrive() {
        return lowestPercent < FULL_SPEED;
    }

    /** How many speeds a timetable can give it, standing still included. */
    int speedCount() {
        return 2 + (FULL_SPEED - lowestPercent + SPEED_STEP - 1) / SPEED_STEP;
    }

    public double setting(int percent) {
        return speed * percent / FULL_SPEED;
    }

    public boolean isOn(Simulation run, int step) {
        return !run.isSwitchedOff(step, link);
    }

    /** A pump that starts the period switched off still has its speed, for whoever switches it on. */
    void keepSpeed(Network network) {
        if (network.getLinks().get(link) instanceof Pump pump && pump.isClosed()) {
            pump.setSpeed(speed);
        }
    }
}
