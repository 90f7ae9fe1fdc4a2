package org.landledger.tables.csv;

/**
 * Keeps text from being run by a spreadsheet. Text that begins with {@code = + - @} is written after an apostrophe,
 * which reading takes off again. Text that already looks so gets one more, so that every text comes back unchanged.
 */
public final class Formulas {
    static final char GUARD = '\'';

    private Formulas() {}

    /** The text as it is written to a file. */
    public static String guard(String text) {
        int at = 0;
        while (at < text.length() && text.charAt(at) == GUARD) {
            at++;
        }
        return at < text.length() && startsFormula(text.charAt(at)) ? GUARD + text : text;
    }

    /** The text that was guarded. */
    public static String unguard(String cell) {
        return cell.substring(guardLength(cell.toCharArray(), 0, cell.length()));
    }

    /** How many characters at the start of a cell are a guard: one or none. */
    static int guardLength(char[] buffer, int offset, int length) {
        int guards = 0;
        while (guards < length && buffer[offset + guards] == GUARD) {
            guards++;
        }
        return guards > 0 && guards < length && startsFormula(buffer[offset + guards]) ? 1 : 0;
    }

    private static boolean startsFormula(char c) {
        return c == '=' || c == '+' || c == '-' || c == '@';
    }
}
