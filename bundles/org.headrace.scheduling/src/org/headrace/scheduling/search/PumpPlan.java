package org.headrace.scheduling.search;

import java.util.Arrays;

/** A row of whole numbers for each pump, whose meaning its {@link PlanForm} gives. It is a value. */
public final class PumpPlan {
    private final byte[] values;
    private final int columns;

    PumpPlan(int[][] rows) {
        columns = rows[0].length;
        values = new byte[rows.length * columns];
        for (int pump = 0; pump < rows.length; pump++) {
            for (int column = 0; column < columns; column++) {
                values[pump * columns + column] = (byte) rows[pump][column];
            }
        }
    }

    int get(int pump, int column) {
        return values[pump * columns + column];
    }

    /** A copy, to make another plan from. */
    public int[][] rows() {
        int[][] rows = new int[values.length / columns][columns];
        for (int pump = 0; pump < rows.length; pump++) {
            for (int column = 0; column < columns; column++) {
                rows[pump][column] = get(pump, column);
            }
        }
        return rows;
    }

    /** The first column in which any pump differs. */
    int firstDifference(PumpPlan other) {
        int first = columns;
        for (int at = 0; at < values.length; at++) {
            if (values[at] != other.values[at]) {
                first = Math.min(first, at % columns);
            }
        }
        return first;
    }

    /** The last column in which any pump differs, or -1. */
    int lastDifference(PumpPlan other) {
        int last = -1;
        for (int at = 0; at < values.length; at++) {
            if (values[at] != other.values[at]) {
                last = Math.max(last, at % columns);
            }
        }
        return last;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof PumpPlan plan && Arrays.equals(values, plan.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }
}
