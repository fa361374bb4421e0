package org.headrace.quality;

import java.util.List;
import org.headrace.model.Point;
import org.headrace.model.network.Tank;
import org.headrace.model.network.TankMixing;
import org.headrace.network.energy.Curves;

/** How much a tank holds, and how it mixes. */
final class TankShape {
    private final TankMixing mixing;
    private final List<Point> volumeByLevel;
    private final double capacity;
    private final double mixingZone;

    TankShape(Tank tank) {
        mixing = tank.getMixing();
        if (tank.getVolumeCurve() == null || tank.getVolumeCurve().getPoints().isEmpty()) {
            double area = Math.PI / 4 * tank.getDiameter() * tank.getDiameter();
            double least = tank.getMinimumVolume() > 0 ? tank.getMinimumVolume() : area * tank.getMinimumLevel();
            double most = least + area * (tank.getMaximumLevel() - tank.getMinimumLevel());
            volumeByLevel = List.of(new Point(tank.getMinimumLevel(), least), new Point(tank.getMaximumLevel(), most));
        } else {
            volumeByLevel = List.copyOf(tank.getVolumeCurve().getPoints());
        }
        capacity = volume(tank.getMaximumLevel());
        mixingZone = tank.getMixingFraction() > 0 ? Math.min(1, tank.getMixingFraction()) * capacity : capacity;
    }

    TankMixing mixing() {
        return mixing;
    }

    double capacity() {
        return capacity;
    }

    double mixingZone() {
        return mixingZone;
    }

    double volume(double level) {
        return Curves.read(volumeByLevel, level);
    }
}
