package org.landledger.reports.html;

import java.util.Optional;
import java.util.stream.DoubleStream;
import org.landledger.methods.amount.Addition;
import org.landledger.methods.uncertainty.Interval;

/** The unit that keeps a page's figures readable. */
public record Unit(String name, double size) {
    private static final double THOUSANDS_FROM = 100_000;

    /** The plain unit, or its thousand if any of the amounts is large. */
    public static Unit fitting(String plain, DoubleStream amounts) {
        return amounts.anyMatch(amount -> Math.abs(amount) >= THOUSANDS_FROM)
                ? new Unit("k" + plain, 1000)
                : new Unit(plain, 1);
    }

    public String of(double amount) {
        return Numbers.fixed(amount / size, 1);
    }

    String range(Interval interval) {
        return of(interval.low()) + " to " + of(interval.high());
    }

    /** A number, starred if a part of it is not estimated; or else its notation keys; or a dash if there is nothing. */
    String of(Optional<Addition> sum) {
        return sum.map(known -> Double.isNaN(known.value())
                        ? known.basis().notation()
                        : of(known.value()) + (known.basis().notation().contains("NE") ? "*" : ""))
                .orElse(Numbers.NONE);
    }
}
