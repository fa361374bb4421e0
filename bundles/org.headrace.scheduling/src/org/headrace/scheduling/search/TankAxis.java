package org.headrace.scheduling.search;

/**
 * The levels of one tank at which steady states are tabled.
 *
 * <p>A tank that is full or empty shuts its pipes, so the network then behaves quite unlike it does a millimetre away. The
 * first and the last knot are for these two states alone, and the others divide the range between them evenly.
 */
record TankAxis(TankLimits tank, int divisions) {
    /** In metres. */
    private static final double JUST_INSIDE = 1e-4;

    int knots() {
        return divisions + 3;
    }

    /** The knot at or under a level, plus the share of the way to the next. */
    double position(double level) {
        if (level >= tank.highest()) {
            return knots() - 1;
        }
        return level <= tank.lowest() ? 0 : 1 + divisions * (level - tank.lowest()) / tank.range();
    }

    double levelOf(int knot) {
        if (knot == 0 || knot == knots() - 1) {
            return knot == 0 ? tank.lowest() : tank.highest();
        }
        double inset = Math.min(JUST_INSIDE, tank.range() / 2);
        return tank.lowest() + inset + (tank.range() - 2 * inset) * (knot - 1) / divisions;
    }
}
