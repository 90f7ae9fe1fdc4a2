package org.landledger.methods.soil;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.landledger.methods.activity.Emissions;
import org.landledger.methods.amount.Amount;
import org.landledger.methods.factor.Factor;
import org.landledger.methods.figure.Line;
import org.landledger.methods.figure.Quantity;
import org.landledger.methods.figure.Source;
import org.landledger.methods.figure.Worksheet;
import org.landledger.methods.inventory.Category;
import org.landledger.methods.inventory.LandUse;
import org.landledger.methods.lookup.Context;
import org.landledger.methods.lookup.Factors;
import org.landledger.methods.stratum.StratumJob;

/** Equation 11.8: the nitrogen that a loss of mineral soil carbon frees, and its N2O. Comes after all soil methods. */
public final class Mineralisation {
    private final Worksheet sheet;
    private final Factors factors;
    private final Category category;
    private final Context context;
    private final Line direct;
    private final Line indirect;
    private final Map<Factor, Amount> found = new EnumMap<>(Factor.class);

    private Mineralisation(StratumJob job, Category category) {
        this.sheet = job.sheet();
        this.factors = job.factors();
        this.category = category;
        this.context = job.stratum()
                .context()
                .with(category)
                .with("land_use", category.use().map(LandUse::id).orElse(""));
        boolean agriculture = category == Category.CROPLAND_REMAINING;
        this.direct = Line.of(agriculture ? Category.MINERALISATION : category, Source.MINERALISATION, Quantity.N2O);
        this.indirect = Line.of(agriculture ? Category.LEACHING : category, Source.LEACHING, Quantity.N2O);
    }

    public static void estimate(StratumJob job) {
        Map<Line, List<Line>> partsOf = job.sheet().lines().stream().collect(Collectors.groupingBy(Line::whole));
        for (Category category : Category.ALL) {
            List<Line> soil = partsOf.get(Line.carbon(category, Source.MINERAL_SOIL));
            if (soil != null) {
                List<Line> land = partsOf.getOrDefault(Line.of(category, Source.LAND, Quantity.AREA), List.of());
                Mineralisation method = new Mineralisation(job, category);
                job.years().stream().forEach(year -> method.report(year, soil, land));
            }
        }
    }

    private void report(int year, List<Line> soil, List<Line> land) {
        Amount change = total(year, soil).named(() -> "net change of mineral soil in " + category.code(), "t C", "");
        if (change.value() == 0) {
            return;
        }
        Amount loss =
                Amount.formula("max(0, -a)", x -> Math.max(0, -x[0]), change).named("carbon lost", "t C");
        Amount nitrogen = loss.dividedBy(factor(Factor.CARBON_NITROGEN))
                .named(() -> "nitrogen mineralised", "t N", "Equation 11.8");
        Amount leached = nitrogen.times(factor(Factor.LEACHED_FRACTION)).named("nitrogen leached", "t N");
        // A gain frees nothing, so it needs no factor. Its zero is entered, since a Monte Carlo draw may make it a
        // loss.
        boolean gains = change.value() > 0 && change.basis().isComplete();
        emit(year, direct, nitrogen, Factor.N2O_DIRECT, "Equation 11.1", gains);
        emit(year, indirect, leached, Factor.N2O_LEACHED, "Equation 11.10", gains);
        if (change.value() < 0) {
            sheet.add(year, direct.as(Quantity.MINERALISING_AREA), total(year, land));
        }
    }

    private void emit(int year, Line line, Amount nitrogen, Factor factor, String equation, boolean gains) {
        Amount gas = Emissions.asN2o(nitrogen.times(factor(factor)).named("N2O-N", "t N"))
                .named(() -> "from the soil of " + category.code(), "t", equation);
        if (gains && !gas.hasValue()) {
            return;
        }
        // A total is blank, where a product would be zero, if nothing of it could be estimated.
        sheet.add(year, line, gas.basis().isComplete() ? gas : Amount.total(List.of(gas)));
        sheet.add(year, line.as(Quantity.NITROGEN), nitrogen);
    }

    private Amount factor(Factor factor) {
        return found.computeIfAbsent(factor, unused -> factors.get(factor, context));
    }

    private Amount total(int year, List<Line> parts) {
        List<Amount> terms = new ArrayList<>();
        for (Line part : parts) {
            terms.addAll(sheet.terms(year, part));
        }
        return Amount.total(terms);
    }
}
