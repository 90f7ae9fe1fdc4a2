package org.landledger.methods.site;

import static org.landledger.methods.site.Equations.MONTHS;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.landledger.methods.amount.Memo;
import org.landledger.methods.inventory.SiteTables;

/**
 * The effects of weather on decay under some choices of t_max, t_opt and w_s. Each is worked out once, and shared by
 * all sites, strata and threads. What is remembered never changes a digit.
 */
final class WeatherEffects {
    /** Temperatures given more finely than to a hundredth of a degree hardly ever repeat, and are not remembered. */
    private static final double STEPS_A_DEGREE = 100;

    private static final int COLDEST = (int) (SiteTables.TEMPERATURE.min() * STEPS_A_DEGREE);
    private static final int HOTTEST = (int) (SiteTables.TEMPERATURE.max() * STEPS_A_DEGREE);

    private final Choice[] choices;
    private final AtomicReferenceArray<double[]> effectsOfTemperature =
            new AtomicReferenceArray<>(HOTTEST - COLDEST + 1);
    private final Map<WeatherSeries, double[]> factorsOfSeries = Collections.synchronizedMap(new WeakHashMap<>());

    /** The parameters on which the effects depend. */
    record Choice(double tMax, double tOpt, double wS) {
        static Choice of(Parameters parameters) {
            return new Choice(parameters.tMax(), parameters.tOpt(), parameters.wS());
        }
    }

    record Under(List<Choice> choices) implements Memo.Work<WeatherEffects> {
        @Override
        public WeatherEffects result() {
            return new WeatherEffects(choices);
        }
    }

    private WeatherEffects(List<Choice> choices) {
        this.choices = choices.toArray(Choice[]::new);
    }

    Yearly of(WeatherSeries series) {
        double[] factors = factorsOfSeries.get(series);
        if (factors == null) {
            factors = workOut(series);
            factorsOfSeries.put(series, factors);
        }
        return new Yearly(series, choices, factors);
    }

    private double[] workOut(WeatherSeries series) {
        double[] factors = new double[2 * choices.length * series.yearCount()];
        double[] sums = new double[choices.length];
        for (int i = 0; i < series.yearCount(); i++) {
            int year = series.firstYear() + i;
            if (series.covers(year)) {
                addUpTemperatureEffects(series, year, sums);
                for (int choice = 0; choice < sums.length; choice++) {
                    int at = 2 * (choice * series.yearCount() + i);
                    factors[at] = sums[choice] / MONTHS;
                    factors[at + 1] = series.waterFactor(year, 0, choices[choice].wS());
                }
            }
        }
        return factors;
    }

    private void addUpTemperatureEffects(WeatherSeries series, int year, double[] sums) {
        Arrays.fill(sums, 0);
        for (int month = 0; month < MONTHS; month++) {
            double[] effects = remembered(series.temperature(year, month));
            for (int choice = 0; choice < sums.length; choice++) {
                sums[choice] += effects[choice];
            }
        }
    }

    private double[] remembered(double temperature) {
        double steps = Math.rint(temperature * STEPS_A_DEGREE);
        if (steps / STEPS_A_DEGREE != temperature) {
            return temperatureEffects(temperature);
        }
        int at = (int) steps - COLDEST;
        double[] effects = effectsOfTemperature.get(at);
        if (effects == null) {
            effects = temperatureEffects(temperature);
            effectsOfTemperature.set(at, effects);
        }
        return effects;
    }

    private double[] temperatureEffects(double temperature) {
        double[] effects = new double[choices.length];
        Arrays.setAll(effects, i -> Equations.temperatureEffect(temperature, choices[i].tMax(), choices[i].tOpt()));
        return effects;
    }

    /** The effects in the years that one series covers. A choice is given by its place in the list. */
    static final class Yearly {
        private final WeatherSeries series;
        private final Choice[] choices;

        /** For each choice and then each year, t_fac and w_fac without irrigation: the order in which they are read. */
        private final double[] factors;

        private Yearly(WeatherSeries series, Choice[] choices, double[] factors) {
            this.series = series;
            this.choices = choices;
            this.factors = factors;
        }

        /** Equation 5.0E. */
        double tFac(int choice, int year) {
            return factors[at(choice, year)];
        }

        /** Equation 5.0F, with a bit of {@code irrigated} for each month. */
        double wFac(int choice, int year, int irrigated) {
            return irrigated == 0
                    ? factors[at(choice, year) + 1]
                    : series.waterFactor(year, irrigated, choices[choice].wS());
        }

        private int at(int choice, int year) {
            return 2 * (choice * series.yearCount() - series.firstYear()) + 2 * year;
        }
    }
}
