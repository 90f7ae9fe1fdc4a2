package org.landledger.methods.site;

import static org.landledger.methods.site.Equations.MONTHS;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.landledger.methods.amount.Memo;
import org.landledger.methods.inventory.SiteTables;

/**
 * The effects of weather on decay under the t_max, t_opt and w_s of each lane of a {@link Kernel}. Each is worked out once, and shared by
 * all sites, strata and threads. What is remembered never changes a digit.
 */
final class WeatherEffects {
    /** Temperatures given more finely than to a hundredth of a degree hardly ever repeat, and are not remembered. */
    private static final double STEPS_A_DEGREE = 100;

    private static final int COLDEST = (int) (SiteTables.TEMPERATURE.min() * STEPS_A_DEGREE);
    private static final int HOTTEST = (int) (SiteTables.TEMPERATURE.max() * STEPS_A_DEGREE);

    private final Choice[] choices;
    private final double[] wS;
    private final AtomicReferenceArray<double[]> effectsOfTemperature =
            new AtomicReferenceArray<>(HOTTEST - COLDEST + 1);
    private final Map<WeatherSeries, double[][]> factorsOfSeries = Collections.synchronizedMap(new WeakHashMap<>());

    /** The parameters on which the effects depend. */
    record Choice(double tMax, double tOpt, double wS) {}

    record Under(List<Choice> choices) implements Memo.Work<WeatherEffects> {
        static Under of(Parameters p) {
            return new Under(IntStream.range(0, p.get(Parameter.W_S).length)
                    .mapToObj(lane -> new Choice(
                            p.get(Parameter.T_MAX)[lane], p.get(Parameter.T_OPT)[lane], p.get(Parameter.W_S)[lane]))
                    .toList());
        }

        @Override
        public WeatherEffects result() {
            return new WeatherEffects(choices);
        }
    }

    private WeatherEffects(List<Choice> choices) {
        this.choices = choices.toArray(Choice[]::new);
        this.wS = choices.stream().mapToDouble(Choice::wS).toArray();
    }

    Yearly of(WeatherSeries series) {
        double[][] factors = factorsOfSeries.get(series);
        if (factors == null) {
            factors = workOut(series);
            factorsOfSeries.put(series, factors);
        }
        return new Yearly(series, wS, factors);
    }

    private double[][] workOut(WeatherSeries series) {
        double[][] factors = new double[2 * series.yearCount()][];
        for (int i = 0; i < series.yearCount(); i++) {
            int year = series.firstYear() + i;
            if (series.covers(year)) {
                factors[2 * i] = temperatureFactors(series, year);
                factors[2 * i + 1] = series.waterFactors(year, 0, wS);
            }
        }
        return factors;
    }

    private double[] temperatureFactors(WeatherSeries series, int year) {
        double[] means = new double[choices.length];
        for (int month = 0; month < MONTHS; month++) {
            Lanes.add(means, remembered(series.temperature(year, month)));
        }
        Lanes.divide(means, MONTHS);
        return means;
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
        for (int lane = 0; lane < effects.length; lane++) {
            // Most lanes of a sensitivity leave these parameters as they were.
            effects[lane] = lane > 0 && choices[lane].equals(choices[lane - 1])
                    ? effects[lane - 1]
                    : Equations.temperatureEffect(temperature, choices[lane].tMax(), choices[lane].tOpt());
        }
        return effects;
    }

    /** The effects in the years that one series covers, by lane. They are not to be changed. */
    static final class Yearly {
        private final WeatherSeries series;
        private final double[] wS;

        /** For each year t_fac, and then w_fac without irrigation. */
        private final double[][] factors;

        private Yearly(WeatherSeries series, double[] wS, double[][] factors) {
            this.series = series;
            this.wS = wS;
            this.factors = factors;
        }

        /** Equation 5.0E. */
        double[] tFac(int year) {
            return factors[2 * (year - series.firstYear())];
        }

        /** Equation 5.0F, with a bit of {@code irrigated} for each month. */
        double[] wFac(int year, int irrigated) {
            return irrigated == 0
                    ? factors[2 * (year - series.firstYear()) + 1]
                    : series.waterFactors(year, irrigated, wS);
        }
    }
}
