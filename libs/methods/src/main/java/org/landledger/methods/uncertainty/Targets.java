package org.landledger.methods.uncertainty;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.landledger.methods.amount.Addition;
import org.landledger.methods.amount.Basis;
import org.landledger.methods.calculation.Calculator;
import org.landledger.methods.calculation.Gases;
import org.landledger.methods.figure.Quantity;
import org.landledger.methods.inventory.Category;
import org.landledger.methods.inventory.Inventory;
import org.landledger.methods.inventory.Years;
import org.landledger.methods.stratum.StratumJob;
import org.landledger.methods.table.Cut;

/** Every figure and subtotal, as a weighted sum of the calculators' primary figures. */
final class Targets {
    private final Years years;
    private final NavigableMap<Target, List<Term>> terms = new TreeMap<>();

    /** One of a calculator's figures, with its weight in a target. */
    record Term(Calculator calculator, int figure, double estimate, double weight) {}

    Targets(Inventory inventory, List<Sensitivities> parts) {
        StratumJob nation = new StratumJob(inventory, Cut.UNNAMED);
        this.years = nation.years();
        for (Sensitivities part : parts) {
            for (int figure = 0; figure < part.figures().size(); figure++) {
                Primary primary = part.figures().get(figure);
                for (Map.Entry<Quantity, Double> as :
                        Gases.equivalents(primary.line().quantity(), nation).entrySet()) {
                    Term term =
                            new Term(part.calculator(), figure, part.estimates().get(figure), as.getValue());
                    targetsOf(primary, as.getKey())
                            .forEach(target -> terms.computeIfAbsent(target, unused -> new ArrayList<>())
                                    .add(term));
                }
            }
        }
    }

    private static Stream<Target> targetsOf(Primary primary, Quantity quantity) {
        Category category = primary.line().category();
        return Stream.concat(
                Stream.of(new Target(
                        primary.year(), category.code(), primary.line().source().id(), quantity)),
                Target.codesOf(category).map(code -> new Target(primary.year(), code, Target.ALL, quantity)));
    }

    Years years() {
        return years;
    }

    List<Target> all() {
        return List.copyOf(terms.keySet());
    }

    /** Those that the first or the last year has, as of the last; none if there is only one year. */
    List<Target> withTrends() {
        return terms.keySet().stream()
                .filter(target ->
                        years.count() > 1 && (target.year() == years.first() || target.year() == years.last()))
                .map(target -> target.in(years.last()))
                .distinct()
                .sorted()
                .toList();
    }

    List<Term> terms(Target target) {
        return terms.getOrDefault(target, List.of());
    }

    double estimate(Target target) {
        Addition sum = new Addition();
        terms(target).forEach(term -> sum.add(term.weight() * term.estimate(), Basis.NONE));
        return sum.value();
    }
}
