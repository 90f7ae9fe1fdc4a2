package org.landledger.reports.html;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import org.landledger.methods.inventory.Years;

/** Numbers and names as pages print them. */
public final class Numbers {
    static final String NONE = "–";

    private Numbers() {}

    static BigDecimal rounded(double value, int decimals) {
        return new BigDecimal(value).setScale(decimals, RoundingMode.HALF_EVEN);
    }

    /** Grouped, and with a true minus sign. */
    public static String fixed(double value, int decimals) {
        return Double.isFinite(value)
                ? String.format(Locale.ROOT, "%,." + decimals + "f", rounded(value, decimals))
                        .replace('-', '−')
                : NONE;
    }

    public static String signed(double value, int decimals) {
        return (Double.isFinite(value) && rounded(value, decimals).signum() > 0 ? "+" : "") + fixed(value, decimals);
    }

    static String percent(double fraction) {
        return fixed(100 * fraction, 1);
    }

    static String span(Years years) {
        return years.count() == 1 ? Integer.toString(years.first()) : years.first() + "–" + years.last();
    }

    /** Makes {@code Mineral soil} of {@code mineral_soil}. */
    public static String title(String id) {
        return id.isEmpty()
                ? id
                : id.substring(0, 1).toUpperCase(Locale.ROOT) + id.substring(1).replace('_', ' ');
    }
}
