package org.landledger.workspace.view;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.landledger.reports.html.Numbers;

/** Numbers and times as pages print them. */
public final class Digits {
    public static final String NONE = "–";

    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm 'UTC'", Locale.ROOT).withZone(ZoneOffset.UTC);

    private Digits() {}

    /** Grouped, with a true minus sign; a dash for NaN. */
    public static String fixed(double value, int decimals) {
        return Numbers.fixed(value, decimals);
    }

    /** For a change: with a plus sign too. */
    public static String signed(double value, int decimals) {
        return Numbers.signed(value, decimals);
    }

    /** To at least four significant digits and with no trailing zeros, for values of any size. */
    public static String significant(double value) {
        if (!Double.isFinite(value) || Math.abs(value) >= 1000) {
            return fixed(value, 0);
        }
        return fixed(
                value,
                Math.max(
                        0,
                        new BigDecimal(value)
                                .round(new MathContext(4))
                                .stripTrailingZeros()
                                .scale()));
    }

    public static String time(Instant instant) {
        return TIME.format(instant);
    }
}
