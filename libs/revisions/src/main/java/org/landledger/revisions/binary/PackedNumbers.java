package org.landledger.revisions.binary;

import org.landledger.methods.table.NumberColumn;

/**
 * A run of numbers as small whole ones. Cells mostly have a few digits, so 3.72 is kept as 372 hundredths, counted from
 * the least of the run. A run with any number that would not come back to the bit is kept as it is.
 */
final class PackedNumbers {
    private static final double[] SCALES = {1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9};
    private static final int UNPACKED = -1;

    /** The distance between two such units fits an int. */
    private static final int MOST_UNITS = 1_000_000_000;

    private static final int NO_UNITS = Integer.MAX_VALUE;
    private static final int BLANK = 0;

    private PackedNumbers() {}

    static void write(NumberColumn column, int from, int to, Encoder out) {
        int[] units = new int[to - from];
        for (int decimals = 0; decimals < SCALES.length; decimals++) {
            if (fill(units, column, from, SCALES[decimals])) {
                int origin = countFromLeast(units);
                out.integer(decimals).integer(origin).naturals(units);
                return;
            }
        }
        out.integer(UNPACKED);
        writeUnpacked(column, from, to, out);
    }

    static NumberColumn read(int size, Decoder in) {
        int decimals = in.integer();
        if (decimals == UNPACKED) {
            return readUnpacked(size, in);
        }
        int origin = in.integer();
        NumberColumn.Builder column = new NumberColumn.Builder(size);
        for (int count : in.naturals(size)) {
            if (count == BLANK) {
                column.add(Double.NaN);
            } else {
                column.addDecimal(origin + count, decimals);
            }
        }
        return column.build();
    }

    static void writeUnpacked(NumberColumn column, int from, int to, Encoder out) {
        for (int row = from; row < to; row++) {
            out.number(column.get(row));
        }
    }

    static NumberColumn readUnpacked(int size, Decoder in) {
        double[] values = new double[size];
        for (int row = 0; row < size; row++) {
            values[row] = in.number();
        }
        return NumberColumn.wrap(values);
    }

    /** Gives up at the first number that is no whole count of units. */
    private static boolean fill(int[] units, NumberColumn column, int from, double scale) {
        for (int i = 0; i < units.length; i++) {
            double value = column.get(from + i);
            if (Double.isNaN(value)) {
                units[i] = NO_UNITS;
                continue;
            }
            int whole = (int) Math.rint(value * scale);
            if (whole > MOST_UNITS
                    || whole < -MOST_UNITS
                    || Double.doubleToRawLongBits(whole / scale) != Double.doubleToRawLongBits(value)) {
                return false;
            }
            units[i] = whole;
        }
        return true;
    }

    /** Makes the least count 1, and gives what 0 would then stand for. */
    private static int countFromLeast(int[] units) {
        int least = NO_UNITS;
        for (int unit : units) {
            least = Math.min(least, unit);
        }
        int origin = least - 1;
        for (int i = 0; i < units.length; i++) {
            units[i] = units[i] == NO_UNITS ? BLANK : units[i] - origin;
        }
        return origin;
    }
}
