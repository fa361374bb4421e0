package org.headrace.scheduling.search;

import java.util.List;
import java.util.random.RandomGenerator;

/** Small changes to a timetable, whose rows hold each pump's speed in per cent for each slot of a period that repeats. */
final class TimetableMoves {
    private static final int LONGEST_PIECE = 4;

    private final List<ScheduledPump> pumps;
    private final double[][] prices;
    private final int[][] rows;
    private final int slots;
    private final RandomGenerator random;

    /** @param prices of a kWh, for each pump and slot */
    TimetableMoves(List<ScheduledPump> pumps, double[][] prices, int[][] rows, RandomGenerator random) {
        this.prices = prices;
        this.pumps = pumps;
        this.rows = rows;
        this.random = random;
        slots = rows[0].length;
    }

    /** Most moves give as much pumping as they take, since the tanks must be refilled. */
    void moveAtRandom() {
        int pump = anyPump();
        if (pumps.get(pump).hasDrive() && random.nextBoolean()) {
            changeSpeed(pump);
            if (random.nextBoolean()) {
                moveEdge(pump, random.nextBoolean());
            }
            return;
        }
        int other = random.nextBoolean() ? pump : anyPump();
        switch (random.nextInt(11)) {
            case 0, 1 -> moveEdge(pump, random.nextBoolean());
            case 2, 3, 4 -> trade(pump, other);
            case 5 -> {
                trade(pump, other);
                trade(other, anyPump());
            }
            case 6 -> fill(pump, anySlot(), anyLength(), random.nextBoolean() ? ScheduledPump.FULL_SPEED : 0);
            case 7 -> relocate(pump, other);
            case 8 -> slide(pump);
            case 9 -> leaveDearHours(pump, other);
            default -> swap(pump, anyPump());
        }
    }

    private void trade(int longer, int shorter) {
        moveEdge(longer, true);
        moveEdge(shorter, false);
    }

    /** Makes a run one slot longer or shorter, at either end. */
    private void moveEdge(int pump, boolean longer) {
        int[] row = rows[pump];
        int[] edges = new int[slots];
        int count = 0;
        for (int slot = 0; slot < slots; slot++) {
            if (row[slot] > 0 != row[wrap(slot - 1)] > 0) {
                edges[count++] = slot;
            }
        }
        if (count == 0) {
            row[anySlot()] = longer ? ScheduledPump.FULL_SPEED : 0;
            return;
        }
        int after = edges[random.nextInt(count)];
        int on = row[after] > 0 ? after : wrap(after - 1);
        int off = row[after] > 0 ? wrap(after - 1) : after;
        if (longer) {
            row[off] = row[on];
        } else {
            row[on] = 0;
        }
    }

    /** Stops a pump in dear slots, and makes up for each in the cheapest slot that adjoins a run. */
    private void leaveDearHours(int pump, int target) {
        int start = anySlot();
        for (int draw = 0; draw < LONGEST_PIECE; draw++) {
            int rival = anySlot();
            if (rows[pump][rival] * prices[pump][rival] > rows[pump][start] * prices[pump][start]) {
                start = rival;
            }
        }
        int direction = random.nextBoolean() ? 1 : -1;
        for (int offset = anyLength() - 1; offset >= 0; offset--) {
            int slot = wrap(start + direction * offset);
            if (rows[pump][slot] > 0) {
                rows[pump][slot] = 0;
                lengthenCheaply(target);
            }
        }
    }

    private void lengthenCheaply(int pump) {
        int[] row = rows[pump];
        int first = anySlot();
        int best = -1;
        for (int offset = 0; offset < slots; offset++) {
            int slot = wrap(first + offset);
            boolean adjoins = row[wrap(slot - 1)] > 0 || row[wrap(slot + 1)] > 0;
            if (row[slot] == 0 && adjoins && (best < 0 || prices[pump][slot] < prices[pump][best])) {
                best = slot;
            }
        }
        row[best < 0 ? first : best] = ScheduledPump.FULL_SPEED;
    }

    /** Takes a whole run or rest away, and puts as long a one somewhere else. */
    private void relocate(int pump, int target) {
        int start = startOf(pump, anySlot());
        int length = lengthFrom(pump, start);
        int value = rows[pump][start];
        fill(pump, start, length, value > 0 ? 0 : ScheduledPump.FULL_SPEED);
        fill(target, anySlot(), length, value > 0 ? ScheduledPump.FULL_SPEED : 0);
    }

    /** Moves a stretch of runs and rests one slot earlier or later. */
    private void slide(int pump) {
        int[] before = rows[pump].clone();
        int start = anySlot();
        int by = random.nextBoolean() ? 1 : -1;
        for (int offset = 2 + random.nextInt(slots - 1); offset > 0; offset--) {
            rows[pump][wrap(start + offset)] = before[wrap(start + offset + by)];
        }
    }

    private void swap(int one, int other) {
        int start = anySlot();
        for (int offset = 1 + random.nextInt(slots - 1); offset > 0; offset--) {
            int slot = wrap(start + offset);
            if (rows[one][slot] > 0 != rows[other][slot] > 0) {
                rows[one][slot] = rows[one][slot] > 0 ? 0 : ScheduledPump.FULL_SPEED;
                rows[other][slot] = rows[other][slot] > 0 ? 0 : ScheduledPump.FULL_SPEED;
            }
        }
    }

    private void changeSpeed(int pump) {
        int start = anySlot();
        int change = random.nextBoolean() ? ScheduledPump.SPEED_STEP : -ScheduledPump.SPEED_STEP;
        for (int offset = random.nextBoolean() ? anyLength() : 1 + anySlot(); offset > 0; offset--) {
            int slot = wrap(start + offset);
            if (rows[pump][slot] > 0) {
                rows[pump][slot] = Math.max(
                        pumps.get(pump).lowestPercent(), Math.min(ScheduledPump.FULL_SPEED, rows[pump][slot] + change));
            }
        }
    }

    private int startOf(int pump, int slot) {
        int back = 0;
        while (back < slots - 1 && rows[pump][wrap(slot - back - 1)] > 0 == rows[pump][slot] > 0) {
            back++;
        }
        return wrap(slot - back);
    }

    private int lengthFrom(int pump, int start) {
        int length = 1;
        while (length < slots && rows[pump][wrap(start + length)] > 0 == rows[pump][start] > 0) {
            length++;
        }
        return length;
    }

    private void fill(int pump, int start, int length, int value) {
        for (int offset = 0; offset < length; offset++) {
            rows[pump][wrap(start + offset)] = value;
        }
    }

    private int anyPump() {
        return random.nextInt(rows.length);
    }

    private int anySlot() {
        return random.nextInt(slots);
    }

    private int anyLength() {
        return 1 + random.nextInt(LONGEST_PIECE);
    }

    private int wrap(int slot) {
        return slot >= 0 && slot < slots ? slot : Math.floorMod(slot, slots);
    }
}
