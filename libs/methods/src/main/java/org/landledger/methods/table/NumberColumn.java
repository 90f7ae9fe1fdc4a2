package org.landledger.methods.table;

import java.util.Arrays;
import java.util.List;

/**
 * A column of numbers, in which NaN stands for a blank cell.
 *
 * <p>Years, and most measurements, have four digits or fewer. A column that is read from such decimals holds them in a
 * quarter of the room, as whole units of its last decimal place. Units and their power of ten are both exact, so their
 * quotient is the double nearest to the decimal, which is what parsing it gives.
 */
public final class NumberColumn implements Column {
    private static final short BLANK_UNITS = Short.MIN_VALUE;
    private static final double[] NO_DOUBLES = {};
    private static final short[] NO_SHORTS = {};
    private static final int[] POWERS_OF_TEN = {
        1, 10, 100, 1_000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000, 1_000_000_000
    };

    // One of the two holds the cells.
    private final double[] values;
    private final short[] units;
    private final int decimals;
    private final double unitsInOne;

    private NumberColumn(double[] values) {
        this(values, NO_SHORTS, 0);
    }

    private NumberColumn(double[] values, short[] units, int decimals) {
        this.values = values;
        this.units = units;
        this.decimals = decimals;
        this.unitsInOne = POWERS_OF_TEN[decimals];
    }

    /** Takes the array over: the caller must not change it afterwards. */
    public static NumberColumn wrap(double[] values) {
        return new NumberColumn(values);
    }

    static NumberColumn blank(int size) {
        short[] units = new short[size];
        Arrays.fill(units, BLANK_UNITS);
        return new NumberColumn(NO_DOUBLES, units, 0);
    }

    public static NumberColumn concat(List<NumberColumn> columns) {
        Builder all = new Builder(columns.stream().mapToInt(Column::size).sum());
        columns.forEach(all::addAll);
        return all.build();
    }

    public double get(int row) {
        return units.length == 0 ? values[row] : value(units[row], unitsInOne);
    }

    private static double value(short units, double unitsInOne) {
        return units == BLANK_UNITS ? Double.NaN : units / unitsInOne;
    }

    /** The cell of a column of years, months or other whole numbers. */
    public int whole(int row) {
        return decimals == 0 && units.length > 0 && units[row] != BLANK_UNITS ? units[row] : (int) get(row);
    }

    /** A quick test of a column that is held in units. If it fails, the cells may still be within the range. */
    public boolean isSurelyWithin(Domain.Numbers range, boolean mayBeBlank) {
        int least = Short.MAX_VALUE;
        int most = BLANK_UNITS;
        for (short cell : units) {
            if (cell < least && (cell != BLANK_UNITS || !mayBeBlank)) {
                least = cell;
            }
            if (cell > most) {
                most = cell;
            }
        }
        return (decimals == 0 || !range.whole())
                && range.holds(value((short) least, unitsInOne))
                && range.holds(value((short) most, unitsInOne));
    }

    public double orElse(int row, double ifBlank) {
        double value = get(row);
        return Double.isNaN(value) ? ifBlank : value;
    }

    @Override
    public int size() {
        return values.length + units.length;
    }

    @Override
    public boolean isBlank(int row) {
        return units.length == 0 ? Double.isNaN(values[row]) : units[row] == BLANK_UNITS;
    }

    @Override
    public String text(int row) {
        return isBlank(row) ? "" : Decimals.format(get(row));
    }

    @Override
    public int compare(int a, int b) {
        return units.length > 0
                ? Integer.compare(units[a], units[b])
                : Double.compare(orElse(a, Double.NEGATIVE_INFINITY), orElse(b, Double.NEGATIVE_INFINITY));
    }

    @Override
    public int endOfRun(int row, int limit) {
        int end = row + 1;
        while (end < limit && compare(row, end) == 0) {
            end++;
        }
        return end;
    }

    @Override
    public NumberColumn select(int[] rows) {
        if (units.length > 0) {
            short[] selected = new short[rows.length];
            for (int i = 0; i < rows.length; i++) {
                selected[i] = units[rows[i]];
            }
            return new NumberColumn(NO_DOUBLES, selected, decimals);
        }
        double[] selected = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            selected[i] = values[rows[i]];
        }
        return new NumberColumn(selected);
    }

    /** Collects cells in order: as units, until one comes that does not fit them. */
    public static final class Builder {
        private final int expected;
        private boolean inUnits = true;
        private double[] values = NO_DOUBLES;
        private short[] units = NO_SHORTS;
        private int decimals;
        private int size;

        public Builder() {
            this(0);
        }

        /** Makes room for so many rows when the first one comes. */
        public Builder(int expected) {
            this.expected = expected;
        }

        /** Adds a number, or NaN for a blank. Negative zero becomes zero, so that equal tables have equal bytes. */
        public void add(double value) {
            if (inUnits && !Double.isNaN(value)) {
                leaveUnits();
            }
            makeRoom(1);
            if (inUnits) {
                units[size++] = BLANK_UNITS;
            } else {
                values[size++] = value + 0.0;
            }
        }

        /** Adds the number with these digits, of which the last 0 to 9 stand after the point. */
        public void addDecimal(int digits, int places) {
            if (places == decimals && size < units.length && fits(digits)) {
                units[size++] = (short) digits;
            } else {
                addOtherDecimal(digits, places);
            }
        }

        private void addOtherDecimal(int digits, int places) {
            if (inUnits && places > decimals) {
                refine(places);
            }
            long scaled = inUnits ? (long) digits * POWERS_OF_TEN[decimals - places] : Long.MAX_VALUE;
            if (fits(scaled)) {
                makeRoom(1);
                units[size++] = (short) scaled;
            } else {
                add((double) digits / POWERS_OF_TEN[places]);
            }
        }

        private void addAll(NumberColumn column) {
            int count = column.size();
            if (inUnits && size == 0) {
                decimals = column.decimals;
            }
            if (column.values.length > 0) {
                if (inUnits) {
                    leaveUnits();
                }
                makeRoom(count);
                System.arraycopy(column.values, 0, values, size, count);
                size += count;
            } else if (inUnits && column.decimals == decimals) {
                makeRoom(count);
                System.arraycopy(column.units, 0, units, size, count);
                size += count;
            } else {
                for (short cell : column.units) {
                    if (cell == BLANK_UNITS) {
                        add(Double.NaN);
                    } else {
                        addDecimal(cell, column.decimals);
                    }
                }
            }
        }

        private static boolean fits(long units) {
            return units > BLANK_UNITS && units <= Short.MAX_VALUE;
        }

        /** Goes over to smaller units, or leaves units if a cell would then have too many. */
        private void refine(int places) {
            long factor = POWERS_OF_TEN[places - decimals];
            short[] finer = units.clone();
            for (int row = 0; row < size; row++) {
                if (units[row] != BLANK_UNITS) {
                    if (!fits(units[row] * factor)) {
                        leaveUnits();
                        return;
                    }
                    finer[row] = (short) (units[row] * factor);
                }
            }
            units = finer;
            decimals = places;
        }

        private void leaveUnits() {
            values = new double[units.length];
            for (int row = 0; row < size; row++) {
                values[row] = value(units[row], POWERS_OF_TEN[decimals]);
            }
            units = NO_SHORTS;
            inUnits = false;
        }

        private void makeRoom(int count) {
            int needed = size + count;
            if (needed > values.length + units.length) {
                int room = needed <= expected ? expected : needed + (needed >> 1) + 16;
                if (inUnits) {
                    units = Arrays.copyOf(units, room);
                } else {
                    values = Arrays.copyOf(values, room);
                }
            }
        }

        /** An array that is full is handed over, since the next cell would replace it. */
        public NumberColumn build() {
            return inUnits
                    ? new NumberColumn(NO_DOUBLES, size == units.length ? units : Arrays.copyOf(units, size), decimals)
                    : new NumberColumn(size == values.length ? values : Arrays.copyOf(values, size));
        }
    }
}
