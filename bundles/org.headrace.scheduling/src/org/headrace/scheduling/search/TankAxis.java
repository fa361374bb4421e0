package org.headrace.scheduling.search;

import java.util.List;
import org.headrace.model.Point;
import org.headrace.model.network.Tank;
import org.headrace.network.energy.Curves;

/**
 * The levels of one tank at which steady states are tabled, and its volume at any level. Volumes count from the lowest level.
 *
 * <p>A tank that is full or empty shuts its pipes, so the network then behaves quite unlike it does a millimetre away. The
 * first and the last knot are for these two states alone, and the others divide the range between them evenly.
 */
final class TankAxis {
    /** In metres. */
    private static final double JUST_INSIDE = 1e-4;

    private final TankLimits limits;
    private final int divisions;
    private final List<Point> levelByVolume;
    private final double capacity;
    private final double firstVolume;

    TankAxis(Tank tank, TankLimits limits, int divisions) {
        this.limits = limits;
        this.divisions = divisions;
        List<Point> shape = tank.getVolumeCurve() == null
                        || tank.getVolumeCurve().getPoints().isEmpty()
                ? List.of(
                        new Point(0, 0),
                        new Point(
                                limits.highest(),
                                Math.PI / 4 * tank.getDiameter() * tank.getDiameter() * limits.highest()))
                : tank.getVolumeCurve().getPoints();
        double dead = Curves.read(shape, limits.lowest());
        levelByVolume = shape.stream()
                .map(point -> new Point(point.y() - dead, point.x()))
                .toList();
        capacity = Curves.read(shape, limits.highest()) - dead;
        firstVolume = Curves.read(shape, limits.start()) - dead;
    }

    int node() {
        return limits.node();
    }

    double capacity() {
        return capacity;
    }

    double firstVolume() {
        return firstVolume;
    }

    int knots() {
        return divisions + 3;
    }

    double level(double volume) {
        if (volume >= capacity) {
            return limits.highest();
        }
        return volume <= 0 ? limits.lowest() : Curves.read(levelByVolume, volume);
    }

    /** The knot at or under a level, plus the share of the way to the next. */
    double position(double level) {
        if (level >= limits.highest()) {
            return knots() - 1;
        }
        return level <= limits.lowest() ? 0 : 1 + divisions * (level - limits.lowest()) / limits.range();
    }

    double levelOf(int knot) {
        if (knot == 0 || knot == knots() - 1) {
            return knot == 0 ? limits.lowest() : limits.highest();
        }
        double inset = Math.min(JUST_INSIDE, limits.range() / 2);
        return limits.lowest() + inset + (limits.range() - 2 * inset) * (knot - 1) / divisions;
    }
}
