package org.headrace.scheduling.search;

/**
 * What the bill and the rules need to know of one steady state, apart from its tanks.
 *
 * @param power of all pumps, in watts
 * @param sparePressure of the node that is nearest to its least pressure, and negative where it is under it
 * @param pumpsOffCurve how many of the scheduled pumps are on, and deliver nothing or run beyond their curves
 */
record StepReading(double power, double hourlyCost, double sparePressure, int pumpsOffCurve) {
    /** A node that is cut off has a meaningless pressure, so no spare pressure is less than this. */
    static final double DEEPEST_SHORTFALL = -10;
}
