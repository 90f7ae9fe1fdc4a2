package org.landledger.tables.sheet;

import java.util.Optional;
import java.util.regex.Pattern;
import org.landledger.methods.finding.Wording;

/** Reads numbers as people write them, and remembers what they show of the decimal mark. Not for several threads. */
public final class Numerals {
    static final int NOT_SHORT = Integer.MIN_VALUE;
    static final int PLACE_BITS = 3;

    private static final Pattern DOUBTFUL = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern WITH_POINT = written(',', '.');
    private static final Pattern WITH_COMMA = written('.', ',');
    /** Longer than any double written out in full. */
    private static final int LONGEST = 400;

    private final NumberStyle style;
    private boolean showsPoint;
    private boolean showsComma;
    private boolean doubtfulPoint;
    private boolean doubtfulComma;

    public Numerals(NumberStyle style) {
        this.style = style;
    }

    /** Groups are of three digits, or of two before the last as in India, and have one mark between them. */
    private static Pattern written(char thousands, char decimal) {
        String mark = "(?<mark>[" + thousands + "'’\\h])";
        String grouped = "[1-9]\\d{0,2}(?=" + mark + ")(?:(?:\\k<mark>\\d{3})+|(?:\\k<mark>\\d{2})+\\k<mark>\\d{3})";
        return Pattern.compile("[-+]?(?:" + grouped + "|\\d*)(?:[" + decimal + "]\\d*)?(?:[eE][-+]?\\d+)?");
    }

    /** Whether a number could have three decimals, or be a thousand times as large. */
    public static boolean isDoubtful(String number) {
        return DOUBTFUL.matcher(number).matches();
    }

    /** The number in a cell, or NaN if it holds anything else or its style leaves it in doubt. */
    public double parse(String cell) {
        return cell.isEmpty() ? Double.NaN : parse(cell.toCharArray(), 0, cell.length());
    }

    double parse(char[] buffer, int offset, int length) {
        double plain = NumberText.parse(buffer, offset, length);
        if (Double.isNaN(plain)) {
            return length > LONGEST ? plain : parseWritten(new String(buffer, offset, length).replace('−', '-'));
        }
        if (hasDoubtfulPoint(buffer, offset, length)) {
            doubtfulPoint = true;
            return style.point() == NumberStyle.Role.DECIMAL
                    ? plain
                    : settle(new String(buffer, offset, length), style.point());
        }
        for (int at = offset; !showsPoint && at < offset + length; at++) {
            showsPoint = buffer[at] == '.';
        }
        return plain;
    }

    /**
     * Reads {@linkplain Octets an octet} of digits, with perhaps a minus and a decimal point. Gives its digits, and in the
     * lowest {@link #PLACE_BITS} how many of them stand after the point; or else {@link #NOT_SHORT}.
     */
    int shortDecimal(long cell, int length) {
        if (length <= 0 || length > Long.BYTES) {
            return NOT_SHORT;
        }
        int signs = (byte) cell == '-' ? 1 : 0;
        long text = cell >>> (Byte.SIZE * signs);
        int count = length - signs;
        int decimals = 0;
        long point = Octets.equalTo(text, '.');
        if (point != 0) {
            long wholePart = Octets.before(-1L, point);
            text = (text & wholePart) | ((text >>> Byte.SIZE) & ~wholePart);
            count--;
            decimals = count - Octets.countBefore(point);
        }
        int digits = count == 0 ? -1 : Octets.wholeNumber(text, count);
        boolean doubtful = decimals == 3 && count > 3 && count <= 6 && (byte) text != '0';
        if (digits < 0 || (doubtful && style.point() != NumberStyle.Role.DECIMAL)) {
            return NOT_SHORT;
        }
        doubtfulPoint |= doubtful;
        showsPoint |= point != 0 && !doubtful;
        return (signs == 0 ? digits : -digits) << PLACE_BITS | decimals;
    }

    /** {@link #isDoubtful} for a plain number, without making a string. */
    private static boolean hasDoubtfulPoint(char[] buffer, int offset, int length) {
        int point = offset + length - 4;
        if (point <= offset || buffer[point] != '.') {
            return false;
        }
        int first = buffer[offset] < '0' ? offset + 1 : offset;
        return point > first && point - first <= 3 && buffer[first] != '0' && buffer[point + 2] <= '9';
    }

    private double parseWritten(String cell) {
        if (isDoubtful(cell)) {
            boolean comma = cell.contains(",");
            doubtfulComma |= comma;
            doubtfulPoint |= !comma;
            return settle(cell, comma ? style.comma() : style.point());
        }
        boolean point = WITH_POINT.matcher(cell).matches();
        boolean comma = WITH_COMMA.matcher(cell).matches();
        double value = point || comma ? plain(cell, point ? '.' : ',') : Double.NaN;
        if (!Double.isNaN(value) && point != comma) {
            showsPoint |= point;
            showsComma |= comma;
        }
        return value;
    }

    private static double settle(String doubtful, NumberStyle.Role role) {
        return switch (role) {
            case DECIMAL -> plain(doubtful.replace(',', '.'), '.');
            case THOUSANDS -> plain(doubtful.replace('.', ','), '.');
            case UNKNOWN -> Double.NaN;
        };
    }

    private static double plain(String number, char decimal) {
        char[] kept = new char[number.length()];
        int size = 0;
        for (int at = 0; at < number.length(); at++) {
            char c = number.charAt(at);
            if (c == decimal) {
                kept[size++] = '.';
            } else if (Character.isLetterOrDigit(c) || c == '-' || c == '+') {
                kept[size++] = c;
            }
        }
        return size == 0 ? Double.NaN : NumberText.parse(kept, 0, size);
    }

    /** Why a cell is no number, and how to mend it. */
    public static String fault(String cell) {
        String signed = cell.replace('−', '-');
        if (!isDoubtful(signed)) {
            return Wording.quote(cell) + " is not a number. Write digits alone, as in 1234.5, with no unit.";
        }
        return Wording.quote(cell) + " is ambiguous: its mark may set off decimals or thousands, and the other numbers"
                + " do not tell. Set decimal_mark to point or comma in the settings, or write it as "
                + signed.replaceAll("[.,]", "") + " or " + signed.replace(',', '.') + "0.";
    }

    /** One of the same style that has seen nothing. */
    Numerals fresh() {
        return new Numerals(style);
    }

    void learnFrom(Numerals other) {
        showsPoint |= other.showsPoint;
        showsComma |= other.showsComma;
        doubtfulPoint |= other.doubtfulPoint;
        doubtfulComma |= other.doubtfulComma;
    }

    /** The style that the numbers show; or else the stated one; or else, unless they disagree, the usual one. */
    public NumberStyle shown(Optional<NumberStyle> stated, NumberStyle usual) {
        if (showsPoint != showsComma) {
            return showsPoint ? NumberStyle.POINT : NumberStyle.COMMA;
        }
        return stated.orElse(showsPoint ? NumberStyle.UNKNOWN : usual);
    }

    /** Whether another style would have read every number the same. */
    public boolean agreesWith(NumberStyle other) {
        return (!doubtfulPoint || style.point() == other.point()) && (!doubtfulComma || style.comma() == other.comma());
    }
}
