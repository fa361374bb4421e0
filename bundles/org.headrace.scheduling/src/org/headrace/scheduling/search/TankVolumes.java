package org.headrace.scheduling.search;

import java.util.List;
import org.headrace.model.Point;
import org.headrace.model.network.Tank;
import org.headrace.network.energy.Curves;

/** The water that a tank holds above its lowest level. */
public final class TankVolumes {
    private final double lowest;
    private final double highest;
    private final List<Point> volumeByLevel;
    private final List<Point> levelByVolume;
    private final double capacity;

    public TankVolumes(Tank tank) {
        lowest = tank.getMinimumLevel();
        highest = tank.getMaximumLevel();
        double area = Math.PI / 4 * tank.getDiameter() * tank.getDiameter();
        List<Point> shape = tank.getVolumeCurve() == null
                        || tank.getVolumeCurve().getPoints().isEmpty()
                // The line goes on past both ends, since a control may name a level that the tank never reaches.
                ? List.of(new Point(lowest - 1, -area), new Point(highest + 1, area * (highest + 1 - lowest)))
                : tank.getVolumeCurve().getPoints();
        double dead = Curves.read(shape, lowest);
        volumeByLevel = shape.stream()
                .map(point -> new Point(point.x(), point.y() - dead))
                .toList();
        levelByVolume = volumeByLevel.stream()
                .map(point -> new Point(point.y(), point.x()))
                .toList();
        capacity = at(highest);
    }

    public double capacity() {
        return capacity;
    }

    double at(double level) {
        return Curves.read(volumeByLevel, level);
    }

    double level(double volume) {
        if (volume >= capacity) {
            return highest;
        }
        return volume <= 0 ? lowest : Curves.read(levelByVolume, volume);
    }
}
