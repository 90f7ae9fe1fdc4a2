package org.landledger.reporting.api;

import jakarta.ws.rs.QueryParam;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.landledger.methods.figure.Figures;
import org.landledger.methods.figure.Line;
import org.landledger.methods.figure.Quantity;
import org.landledger.methods.figure.Source;
import org.landledger.methods.inventory.Category;
import org.landledger.methods.uncertainty.Target;
import org.landledger.reporting.results.RunResult;

/** Which estimates are to be added up, and what the sum is split by. */
public record TotalQuery(
        @QueryParam("by") @Nullable String by,
        @QueryParam("category") @Nullable String category,
        @QueryParam("source") @Nullable String source,
        @QueryParam("quantity") @Nullable String quantity,
        @QueryParam("stratum") @Nullable String stratum) {

    private static final Set<Quantity> GREENHOUSE_GASES = Set.of(Quantity.CO2, Quantity.CH4, Quantity.N2O);

    private enum Split {
        NOTHING,
        CATEGORY,
        SOURCE,
        GAS,
        STRATUM;

        String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The figures that it reads, by stratum; the country's are under the blank name. */
    Map<String, Figures> figuresIn(RunResult result) {
        return stratum == null && split() == Split.STRATUM
                ? result.byStratum()
                : Map.of(Objects.requireNonNullElse(stratum, ""), EstimateQuery.figuresOf(result, stratum));
    }

    /** The potential of a gas is the tonnes of CO2e that one tonne of it counts as. */
    List<TotalView> add(Map<String, Figures> byStratum, ToDoubleFunction<Quantity> potential) {
        Split split = split();
        Predicate<Line> wanted = filter(split);
        Totals totals = new Totals();
        byStratum.forEach((name, figures) -> figures.lines().forEach((line, series) -> {
            if (wanted.test(line)) {
                double weight = isWeighted(split) ? potential.applyAsDouble(line.quantity()) : 1;
                groups(split, name, line).forEach(group -> totals.add(group, figures.years(), series, weight));
            }
        }));
        return totals.views();
    }

    private Split split() {
        return Arrays.stream(Split.values())
                .filter(EstimateQuery.choice("by", by, Split.values(), Split::id))
                .findFirst()
                .orElseThrow();
    }

    private String measure() {
        return Objects.requireNonNullElse(quantity, Quantity.CO2E.id());
    }

    private boolean isWeighted(Split split) {
        return split == Split.GAS && measure().equals(Quantity.CO2E.id());
    }

    private Predicate<Line> filter(Split split) {
        String[] codes =
                Category.ALL.stream().flatMap(Target::codesOf).distinct().toArray(String[]::new);
        Predicate<String> categories = EstimateQuery.choice("category", category, codes, code -> code);
        Predicate<Source> sources = EstimateQuery.choice("source", source, Source.values(), Source::id);
        Predicate<Quantity> quantities = isWeighted(split)
                ? GREENHOUSE_GASES::contains
                : EstimateQuery.choice("quantity", measure(), Quantity.values(), Quantity::id);
        return line -> quantities.test(line.quantity())
                && sources.test(line.source())
                && Target.codesOf(line.category()).anyMatch(categories);
    }

    private static Stream<String> groups(Split split, String stratum, Line line) {
        return switch (split) {
            case NOTHING -> Stream.of(Target.TOTAL);
            case CATEGORY -> Target.codesOf(line.category());
            case SOURCE -> Stream.of(line.source().id());
            case GAS -> Stream.of(line.quantity().id());
            case STRATUM -> Stream.of(stratum);
        };
    }
}
