package org.landledger.methods.site;

import static org.landledger.methods.site.Equations.MONTHS;

import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.WeakHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.landledger.methods.finding.Finding;
import org.landledger.methods.finding.Severity;
import org.landledger.methods.finding.Wording;
import org.landledger.methods.inventory.Part;
import org.landledger.methods.inventory.Row;
import org.landledger.methods.inventory.SiteTables;
import org.landledger.methods.table.NumberColumn;
import org.landledger.methods.table.Table;

/** The months of one series of weather, as far as they do not depend on any parameter. */
final class WeatherSeries {
    /** Jobs that are given the same part share one series, for as long as that part is in use. */
    private static final Map<Part, WeatherSeries> PREPARED = Collections.synchronizedMap(new WeakHashMap<>());

    private static final int INCOMPLETE = -1;

    private final String name;
    private final Table table;
    private final int firstYear;
    private final int[] januaries;
    private final NumberColumn temperatures;
    private final double[] wetness;

    private WeatherSeries(String name, Table table) {
        this.name = name;
        this.table = table;
        this.temperatures = table.numbers("temperature_c");
        NumberColumn years = table.numbers("year");
        this.firstYear = years.whole(0);
        this.januaries = new int[years.whole(table.size() - 1) - firstYear + 1];
        Arrays.fill(januaries, INCOMPLETE);
        // Rows are sorted and their keys unique, so twelve rows of one year are its months in order.
        for (int row = 0; row + MONTHS <= table.size(); row++) {
            if (years.whole(row) == years.whole(row + MONTHS - 1)) {
                januaries[years.whole(row) - firstYear] = row;
            }
        }
        NumberColumn precipitation = table.numbers("precipitation_mm");
        NumberColumn pet = table.numbers("pet_mm");
        this.wetness = new double[table.size()];
        Arrays.setAll(wetness, row -> Equations.wetness(precipitation.get(row), pet.get(row)));
    }

    static WeatherSeries of(Part part) {
        WeatherSeries known = PREPARED.get(part);
        if (known != null) {
            return known;
        }
        // Opening a part may mean fetching it, so it is done outside the lock.
        WeatherSeries fresh = new WeatherSeries(part.name(), part.table());
        return PREPARED.computeIfAbsent(part, unused -> fresh);
    }

    int firstYear() {
        return firstYear;
    }

    int yearCount() {
        return januaries.length;
    }

    /** Whether it has all twelve months of a year. */
    boolean covers(int year) {
        return year >= firstYear && year - firstYear < januaries.length && januaries[year - firstYear] != INCOMPLETE;
    }

    /** Whether it has all twelve months of every year from one to another. */
    boolean covers(int from, int to) {
        return covers(from)
                && covers(to)
                && januaries[to - firstYear] - januaries[from - firstYear] == MONTHS * (to - from);
    }

    /** Months count from 0, here and below. */
    double temperature(int year, int month) {
        return temperatures.get(januaries[year - firstYear] + month);
    }

    Row row(int year, int month) {
        return new Row(name, table, januaries[year - firstYear] + month);
    }

    /** Equation 5.0F: w_fac under each of some values of w_s, with a bit of {@code irrigated} for each month. */
    double[] waterFactors(int year, int irrigated, double[] wS) {
        int january = januaries[year - firstYear];
        double[] factors = new double[wS.length];
        for (int month = 0; month < MONTHS; month++) {
            if (includes(irrigated, month)) {
                addIrrigation(factors);
            } else {
                addWaterEffects(factors, wetness[january + month], wS);
            }
        }
        for (int lane = 0; lane < factors.length; lane++) {
            factors[lane] = Equations.waterFactor(factors[lane] / MONTHS);
        }
        return factors;
    }

    private static void addIrrigation(double[] sums) {
        for (int lane = 0; lane < sums.length; lane++) {
            sums[lane] += Equations.IRRIGATED_WATER_EFFECT;
        }
    }

    private static void addWaterEffects(double[] sums, double wetness, double[] wS) {
        // One lane goes around the loop, as in Pools.
        if (sums.length == 1) {
            sums[0] += Equations.waterEffect(wetness, wS[0]);
            return;
        }
        for (int lane = 0; lane < sums.length; lane++) {
            sums[lane] += Equations.waterEffect(wetness, wS[lane]);
        }
    }

    static boolean includes(int months, int month) {
        return ((months >> month) & 1) != 0;
    }

    /** The error for a year that a site needs, and that the series does not cover. */
    Finding lacking(int year) {
        NumberColumn years = table.numbers("year");
        NumberColumn months = table.numbers("month");
        Set<Integer> missing = IntStream.rangeClosed(1, MONTHS).boxed().collect(Collectors.toCollection(TreeSet::new));
        IntStream.range(0, table.size())
                .filter(row -> years.whole(row) == year)
                .forEach(row -> missing.remove(months.whole(row)));
        String what = missing.size() == MONTHS
                ? "the year " + year
                : (missing.size() == 1 ? "month " : "months ")
                        + Wording.list(missing.stream().map(String::valueOf).toList()) + " of " + year;
        return Finding.of(
                Severity.ERROR,
                SiteTables.WEATHER.name(),
                Wording.quote(name) + " lacks " + what + ", which a site needs. Add a row for each month.");
    }
}
