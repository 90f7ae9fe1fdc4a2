package org.landledger.methods.lookup;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.landledger.methods.amount.Amount;
import org.landledger.methods.amount.Gap;
import org.landledger.methods.factor.Edition;
import org.landledger.methods.factor.Factor;
import org.landledger.methods.factor.FactorRow;
import org.landledger.methods.finding.Finding;
import org.landledger.methods.finding.Findings;
import org.landledger.methods.finding.Severity;
import org.landledger.methods.inventory.CoreTables;
import org.landledger.methods.inventory.Inventory;
import org.landledger.methods.table.Decimals;

/**
 * Looks factors up: first among the inventory's own rows, then in its shared set, then in the edition. Within each,
 * the most specific match holds. Not for several threads.
 */
public final class Factors {
    private final Edition edition;
    private final List<Map<String, List<FactorRow>>> nationalLayers;
    private final Precedence precedence;
    private final Usage.Recorder usage;
    private final Findings findings;
    private final Map<Factor, List<String>> keysOfFactor = new EnumMap<>(Factor.class);
    private final Map<Question, Optional<Amount>> answers = new HashMap<>();
    private final Map<Question, Gap> gaps = new HashMap<>();

    /** Holds only the keys that some row of the factor has, so that many contexts share one answer. */
    private record Question(Factor factor, List<String> values) {}

    public Factors(Inventory inventory, Edition edition, Usage.Recorder usage, Findings findings) {
        this.edition = edition;
        this.nationalLayers = Stream.of(CoreTables.FACTORS, CoreTables.SHARED_FACTORS)
                .map(table -> inventory.rows(table).stream()
                        .map(FactorRow::of)
                        .collect(Collectors.groupingBy(FactorRow::factor)))
                .toList();
        this.precedence = new Precedence(inventory);
        this.usage = usage;
        this.findings = findings;
    }

    /** The factor, or an amount with no value whose note says what to supply. */
    public Amount get(Factor factor, Context context) {
        Optional<Amount> found = find(factor, context);
        return found.isPresent()
                ? found.get()
                : Amount.missing(
                        factor.id(),
                        gaps.computeIfAbsent(
                                question(factor, context),
                                unused -> MissingFactor.gap(factor, edition.rows(factor), context)));
    }

    /** As {@link #get}, but a factor that the edition does not have at all is no part of it, and a note says so. */
    public Optional<Amount> ifInEdition(Factor factor, Context context) {
        if (find(factor, context).isEmpty() && edition.rows(factor).isEmpty()) {
            findings.add(Finding.of(
                    Severity.NOTE,
                    "",
                    edition.id() + " has no " + factor.id()
                            + ", so that term is left out. To count it, add it to factors or choose a later edition."));
            return Optional.empty();
        }
        return Optional.of(get(factor, context));
    }

    /** The factor, if any row matches. */
    public Optional<Amount> find(Factor factor, Context context) {
        return answers.computeIfAbsent(question(factor, context), unused -> lookUp(factor, context));
    }

    private Question question(Factor factor, Context context) {
        List<String> keys = keysOfFactor.computeIfAbsent(factor, this::keys);
        List<String> values = new ArrayList<>(keys.size());
        for (String key : keys) {
            values.add(context.get(key));
        }
        return new Question(factor, values);
    }

    /** The factors that have been found so far, in no order. */
    public Stream<Amount> found() {
        return answers.values().stream().flatMap(Optional::stream);
    }

    /** The keys that can tell one answer from another. */
    public List<String> keys(Factor factor) {
        Set<String> keys = new LinkedHashSet<>();
        for (FactorRow row : edition.rows(factor)) {
            keys.addAll(row.keys().keySet());
        }
        for (Map<String, List<FactorRow>> layer : nationalLayers) {
            layer.getOrDefault(factor.id(), List.of())
                    .forEach(row -> keys.addAll(row.keys().keySet()));
        }
        return List.copyOf(keys);
    }

    private Optional<Amount> lookUp(Factor factor, Context context) {
        List<FactorRow> defaults = precedence.best(edition.rows(factor), context);
        List<FactorRow> best = nationalLayers.stream()
                .map(layer -> precedence.best(layer.getOrDefault(factor.id(), List.of()), context))
                .filter(rows -> !rows.isEmpty())
                .findFirst()
                .orElse(defaults);
        if (best.isEmpty()) {
            return Optional.empty();
        }
        for (FactorRow row : best) {
            if (row.national() != null) {
                usage.replaced(row.national())
                        .addAll(defaults.stream().limit(1).map(FactorRow::value).toList());
            }
            best.stream()
                    .filter(other -> other.value() != row.value())
                    .findFirst()
                    .ifPresent(other -> findings.add(disagreement(row, other)));
        }
        String unit =
                defaults.isEmpty() ? factor.units().get(0) : defaults.get(0).unit();
        return Optional.of(Amount.factor(
                best.get(0), best.get(0).unit().isEmpty() ? unit : best.get(0).unit()));
    }

    private static Finding disagreement(FactorRow row, FactorRow other) {
        String message = row.title() + " = " + Decimals.format(row.value()) + " and " + other.title() + " = "
                + Decimals.format(other.value())
                + " both match, and neither is more specific. Add a row to factors with the keys of both.";
        return row.national() == null
                ? Finding.of(Severity.ERROR, CoreTables.FACTORS.name(), message)
                : Finding.at(Severity.ERROR, row.national(), "value", message);
    }
}
