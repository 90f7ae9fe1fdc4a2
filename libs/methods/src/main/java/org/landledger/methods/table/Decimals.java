package org.landledger.methods.table;

import com.fasterxml.jackson.core.io.NumberOutput;

/** Prints numbers in full precision, the same on every JDK. */
public final class Decimals {
    private static final double SMALLEST_PLAIN = 1e-9;
    private static final double LARGEST_WHOLE = 1e15;
    private static final String SMALLEST_START = "0.00000000";
    private static final int LONGEST = 32;

    private Decimals() {}

    /** The shortest decimal that reads back as this value. Only the very small and very large take an exponent. */
    public static String format(double value) {
        double size = Math.abs(value);
        if (size <= LARGEST_WHOLE && value == Math.rint(value)) {
            return Long.toString((long) value);
        }
        // Double.toString changed its digits in JDK 19; Jackson's Schubfach gives the shortest ones everywhere.
        String shortest = NumberOutput.toString(value, true);
        int mark = shortest.indexOf('E');
        return mark >= 0 && size >= SMALLEST_PLAIN && size <= LARGEST_WHOLE ? spellOut(shortest, mark) : shortest;
    }

    /** Moves the point of a fraction that is written as 1.25E-4 or -1.234567895E7. */
    private static String spellOut(String scientific, int mark) {
        int exponent = Integer.parseInt(scientific, mark + 1, scientific.length(), 10);
        int point = scientific.indexOf('.');
        int end = scientific.charAt(mark - 1) == '0' ? mark - 1 : mark;
        StringBuilder digits =
                new StringBuilder(LONGEST).append(scientific, 0, end).deleteCharAt(point);
        return (exponent < 0
                        ? digits.insert(point - 1, SMALLEST_START, 0, 1 - exponent)
                        : digits.insert(point + exponent, '.'))
                .toString();
    }
}
