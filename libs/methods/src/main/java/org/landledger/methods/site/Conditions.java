package org.landledger.methods.site;

import static org.landledger.methods.site.Equations.MONTHS;
import static org.landledger.methods.site.Parameter.F1;
import static org.landledger.methods.site.Parameter.F2;
import static org.landledger.methods.site.Parameter.F3;
import static org.landledger.methods.site.Parameter.F5;
import static org.landledger.methods.site.Parameter.F6;
import static org.landledger.methods.site.Parameter.F7;
import static org.landledger.methods.site.Parameter.F8;
import static org.landledger.methods.site.Parameter.K_ACTIVE;
import static org.landledger.methods.site.Parameter.K_PASSIVE;
import static org.landledger.methods.site.Parameter.K_SLOW;
import static org.landledger.methods.site.Parameter.TILL_FAC;
import static org.landledger.methods.site.Parameter.T_MAX;
import static org.landledger.methods.site.Parameter.T_OPT;
import static org.landledger.methods.site.Parameter.W_S;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.landledger.methods.amount.Amount;
import org.landledger.methods.inventory.Row;

/** What drives a site's pools in one year, or on average over its run-in, for explanations. */
record Conditions(CarbonInput input, Amount tFac, Amount wFac, Amount sand, Function<Parameter, Amount> parameters) {
    private static final String FLOW = "t C/ha/yr";

    static Conditions of(SiteModel model, int site, int row) {
        ParameterSet set = model.parametersOf(site, row);
        WeatherSeries weather = model.sites().weather(site);
        int year = model.siteYears().year(row);
        int irrigated = model.siteYears().irrigated(row);
        Amount tFac =
                mean(IntStream.range(0, MONTHS).mapToObj(month -> temperatureEffect(weather.row(year, month), set)));
        Amount water = mean(IntStream.range(0, MONTHS)
                .mapToObj(month -> WeatherSeries.includes(irrigated, month)
                        ? irrigation(model.siteYears().row(row), month)
                        : waterEffect(weather.row(year, month), set)));
        Amount wFac =
                Amount.formula("1.5 x a", x -> Equations.waterFactor(x[0]), water.named("mean effect of water", ""));
        return new Conditions(
                model.inputs().explain(row),
                tFac.named(() -> "t_fac in " + year, "", "Equation 5.0E"),
                wFac.named(() -> "w_fac in " + year, "", "Equation 5.0F"),
                Amount.input(model.sites().row(site), "sand", "fraction"),
                set::amount);
    }

    static Conditions ofRunIn(List<Conditions> years) {
        return new Conditions(
                new CarbonInput(
                        runInMean(years, year -> year.input.carbon(), "carbon input"),
                        runInMean(years, year -> year.input.lignin(), "lignin"),
                        runInMean(years, year -> year.input.nitrogen(), "nitrogen")),
                runInMean(years, Conditions::tFac, "t_fac"),
                runInMean(years, Conditions::wFac, "w_fac"),
                years.get(0).sand,
                parameter -> runInMean(years, year -> year.get(parameter), parameter.id()));
    }

    /** A factor that holds in all years stands for itself. */
    private static Amount runInMean(List<Conditions> years, Function<Conditions, Amount> what, String name) {
        List<Amount> amounts = years.stream().map(what).toList();
        return amounts.stream().distinct().count() == 1
                ? amounts.get(0)
                : mean(amounts.stream())
                        .named(
                                "mean " + name + " of the run-in",
                                amounts.get(0).label().unit());
    }

    private static Amount mean(Stream<Amount> terms) {
        List<Amount> all = terms.toList();
        return Amount.formula("a / " + all.size(), x -> x[0] / all.size(), Amount.sum(all));
    }

    private static Amount temperatureEffect(Row month, ParameterSet set) {
        return Amount.formula(
                        "q^0.2 x exp(0.076 x (1 - q^2.63)), with q = max(0, (b - a) / (b - c))",
                        x -> Equations.temperatureEffect(x[0], x[1], x[2]),
                        Amount.input(month, "temperature_c", "degC"),
                        set.amount(T_MAX),
                        set.amount(T_OPT))
                .named(() -> "effect of temperature in month " + month.text("month"), "", "Equation 5.0E");
    }

    private static Amount waterEffect(Row month, ParameterSet set) {
        return Amount.formula(
                        "0.2129 + c x m - 0.2413 x m^2, with m = min(1.25, a / b)",
                        x -> Equations.waterEffect(Equations.wetness(x[0], x[1]), x[2]),
                        Amount.input(month, "precipitation_mm", "mm"),
                        Amount.input(month, "pet_mm", "mm"),
                        set.amount(W_S))
                .named(() -> "effect of water in month " + month.text("month"), "", "Equation 5.0F");
    }

    private static Amount irrigation(Row siteYear, int month) {
        return Amount.formula(
                        "0.775 from month a to month b",
                        x -> Equations.IRRIGATED_WATER_EFFECT,
                        Amount.input(siteYear, "irrigation_first_month", ""),
                        Amount.input(siteYear, "irrigation_last_month", ""))
                .named(() -> "effect of irrigation in month " + (month + 1), "", "Equation 5.0F");
    }

    /** What enters a pool of {@link Trajectory} in a year. */
    Amount inflow(int pool) {
        Amount f4 = Amount.formula("1 - a - (0.17 + 0.68 x b)", x -> Equations.f4(x[0], x[1]), get(F5), sand)
                .named(() -> "f4", "fraction", "Equation 5.0C");
        Amount lignin = Amount.formula(
                        "a x b x c",
                        x -> Equations.ligninToSlow(x[0] * x[1], x[2]),
                        input.carbon(),
                        input.lignin(),
                        get(F3))
                .named(() -> "lignin that goes to the slow pool", FLOW, "Equation 5.0C");
        Amount alpha = Amount.formula(
                        "(a + b x (f + e x g)) / (1 - c x f - d x g - c x e x g)",
                        x -> Equations.alpha(
                                x[0],
                                x[1],
                                Equations.ligninReturned(x[4], x[5], x[6]),
                                Equations.notReturned(x[2], x[3], x[4], x[5], x[6])),
                        inputToActive(),
                        lignin,
                        f4,
                        get(F5),
                        get(F6),
                        get(F7),
                        get(F8))
                .named(() -> "alpha, the inflow to the active pool", FLOW, "Equation 5.0G");
        Amount slow = Amount.formula("a + b x c", x -> Equations.slowInflow(x[0], x[1], x[2]), lignin, alpha, f4)
                .named(() -> "inflow to the slow pool", FLOW, "Equation 5.0C");
        return switch (pool) {
            case Trajectory.ACTIVE -> alpha;
            case Trajectory.SLOW -> slow;
            default ->
                Amount.formula(
                                "a x b + c x d",
                                x -> Equations.passiveInflow(x[0], x[1], x[2], x[3]),
                                alpha,
                                get(F5),
                                slow,
                                get(F6))
                        .named(() -> "inflow to the passive pool", FLOW, "Equation 5.0D");
        };
    }

    private Amount inputToActive() {
        Amount beta = Amount.formula(
                        "a x (0.85 - 0.018 x b / c, held between 0 and 1 - b)",
                        x -> Equations.beta(x[0], x[1], x[2]),
                        input.carbon(),
                        input.lignin(),
                        input.nitrogen())
                .named(() -> "beta, the metabolic input", FLOW, "Equation 5.0G");
        return Amount.formula(
                        "c x d + (a x (1 - b) - c) x e",
                        x -> Equations.inputToActive(x[2], Equations.structural(x[0], x[1], x[2]), x[3], x[4]),
                        input.carbon(),
                        input.lignin(),
                        beta,
                        get(F1),
                        get(F2))
                .named(() -> "input that goes to the active pool", FLOW, "Equation 5.0G");
    }

    /** The rate at which a pool of {@link Trajectory} decays. */
    Amount decay(int pool) {
        return switch (pool) {
            case Trajectory.ACTIVE ->
                Amount.formula(
                        "a x b x c x (0.25 + 0.75 x d) x e",
                        x -> Equations.decay(Equations.activeRate(x[0], x[3], x[4]), x[1], x[2]),
                        get(K_ACTIVE),
                        tFac,
                        wFac,
                        sand,
                        get(TILL_FAC));
            case Trajectory.SLOW ->
                Amount.formula(
                        "a x b x c x d",
                        x -> Equations.decay(Equations.slowRate(x[0], x[3]), x[1], x[2]),
                        get(K_SLOW),
                        tFac,
                        wFac,
                        get(TILL_FAC));
            default -> Amount.formula("a x b x c", x -> Equations.decay(x[0], x[1], x[2]), get(K_PASSIVE), tFac, wFac);
        };
    }

    private Amount get(Parameter parameter) {
        return parameters.apply(parameter);
    }
}
