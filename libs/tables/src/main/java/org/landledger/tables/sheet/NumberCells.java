package org.landledger.tables.sheet;

import org.landledger.methods.table.Column;
import org.landledger.methods.table.NumberColumn;

/** Collects the cells of a column of numbers. */
final class NumberCells implements Cells {
    private final NumberColumn.Builder builder;
    private final double standIn;
    private final boolean inPerCent;
    private final Numerals numerals;

    /** Each a {@linkplain Numerals#shortDecimal short decimal}, or else the sign to look among the others. */
    private final int[] staged;

    private final double[] others;

    /** The stand-in takes the place of a refused cell, so that later checks do not report it again as blank. */
    NumberCells(int room, double standIn, boolean inPerCent, Numerals numerals) {
        this.builder = new NumberColumn.Builder(room);
        this.standIn = standIn;
        this.inPerCent = inPerCent;
        this.numerals = numerals;
        this.staged = new int[Math.min(room, PlainRows.MOST)];
        this.others = new double[staged.length];
    }

    @Override
    public boolean add(char[] buffer, int offset, int length) {
        int decimal = numerals.shortDecimal(Octets.of(buffer, offset, length), length);
        if (decimal != Numerals.NOT_SHORT) {
            addShort(decimal);
            return true;
        }
        double value = parse(buffer, offset, length);
        builder.add(Double.isNaN(value) ? standIn : value);
        return !Double.isNaN(value);
    }

    private double parse(char[] buffer, int offset, int length) {
        return inPerCent && buffer[offset + length - 1] == '%'
                ? numerals.parse(new String(buffer, offset, length - 1).replaceFirst("\\h$", ""))
                : numerals.parse(buffer, offset, length);
    }

    @Override
    public void addBlank() {
        builder.add(Double.NaN);
    }

    @Override
    public void stage(PlainRows rows) {
        for (int row = 0; row < rows.count(); row++) {
            staged[row] = numerals.shortDecimal(rows.firstOctet(row), rows.length(row));
            if (staged[row] == Numerals.NOT_SHORT) {
                stageOther(rows, row);
            }
        }
    }

    private void stageOther(PlainRows rows, int row) {
        others[row] = rows.spell(row) ? parse(rows.letters(), 0, rows.length(row)) : Double.NaN;
        if (Double.isNaN(others[row]) && rows.length(row) != 0) {
            rows.markOdd(row);
        }
    }

    @Override
    public void addStaged(int from, int to) {
        for (int row = from; row < to; row++) {
            int decimal = staged[row];
            if (decimal == Numerals.NOT_SHORT) {
                builder.add(others[row]);
            } else {
                addShort(decimal);
            }
        }
    }

    private void addShort(int decimal) {
        builder.addDecimal(decimal >> Numerals.PLACE_BITS, decimal & ((1 << Numerals.PLACE_BITS) - 1));
    }

    @Override
    public Column build() {
        return builder.build();
    }
}
