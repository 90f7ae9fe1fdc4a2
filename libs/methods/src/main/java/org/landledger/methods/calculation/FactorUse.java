package org.landledger.methods.calculation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.landledger.methods.finding.RowId;
import org.landledger.methods.inventory.Inventory;
import org.landledger.methods.stratum.StratumJob;

/**
 * Where a row of factors is used.
 *
 * @param strata sorted; the blank name stands for the rows that have no stratum
 * @param defaults the values that a national row stood in for, ascending
 */
public record FactorUse(UsedFactor factor, List<String> strata, List<Double> defaults) {
    /** Each row once, in the order of the factors. It repeats the jobs of the inventory, which must have no errors. */
    public static List<FactorUse> in(Inventory inventory) {
        JobInputs inputs = JobInputs.of(inventory);
        Map<UsedFactor, List<FactorUse>> byRow = Arrays.stream(Calculator.values())
                .flatMap(calculator -> calculator.strata(inventory).parallelStream()
                        .flatMap(stratum -> of(calculator.work(inputs.select(calculator, stratum), stratum), stratum))
                        .toList()
                        .stream())
                .collect(Collectors.groupingBy(FactorUse::factor, LinkedHashMap::new, Collectors.toList()));
        return byRow.values().stream()
                .map(FactorUse::merged)
                .sorted(Comparator.comparing(FactorUse::factor, UsedFactor.ORDER))
                .toList();
    }

    private static Stream<FactorUse> of(StratumJob job, String stratum) {
        Map<RowId, Set<Double>> replaced = job.usage().usage().replacedDefaults();
        return UsedFactor.of(job).distinct().map(used -> {
            RowId national = used.row().national();
            Set<Double> defaults = national == null ? Set.of() : replaced.getOrDefault(national, Set.of());
            return new FactorUse(used, List.of(stratum), List.copyOf(defaults));
        });
    }

    private static FactorUse merged(List<FactorUse> uses) {
        return new FactorUse(
                uses.get(0).factor,
                uses.stream()
                        .flatMap(use -> use.strata.stream())
                        .distinct()
                        .sorted()
                        .toList(),
                uses.stream()
                        .flatMap(use -> use.defaults.stream())
                        .distinct()
                        .sorted()
                        .toList());
    }
}
