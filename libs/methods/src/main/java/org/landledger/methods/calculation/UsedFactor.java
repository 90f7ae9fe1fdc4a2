package org.landledger.methods.calculation;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.landledger.methods.factor.Factor;
import org.landledger.methods.factor.FactorRow;
import org.landledger.methods.inventory.Inventory;
import org.landledger.methods.stratum.StratumJob;

/**
 * A row of factors, default or national, that some method took a value from.
 *
 * @param unit the row's own, or else that of the default which it replaces
 */
public record UsedFactor(FactorRow row, String unit) {
    static final Comparator<UsedFactor> ORDER = Comparator.<UsedFactor, Integer>comparing(
                    used -> Factor.ids().indexOf(used.row.factor()))
            .thenComparing(used -> used.row.title())
            .thenComparing(used -> used.row.isNational())
            .thenComparing(used -> used.row.source())
            .thenComparingDouble(used -> used.row.value())
            .thenComparing(UsedFactor::unit);

    /** Each once, in the order of the factors. It repeats the jobs of the inventory, which must have no errors. */
    public static List<UsedFactor> in(Inventory inventory) {
        return FactorUse.in(inventory).stream().map(FactorUse::factor).toList();
    }

    static Stream<UsedFactor> of(StratumJob job) {
        return job.factors()
                .found()
                .map(factor -> new UsedFactor(
                        factor.factorRow().orElseThrow(), factor.label().unit()));
    }
}
