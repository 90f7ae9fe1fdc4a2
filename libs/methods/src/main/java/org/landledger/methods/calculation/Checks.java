package org.landledger.methods.calculation;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.landledger.methods.biomass.ClearingCheck;
import org.landledger.methods.biomass.PerennialCheck;
import org.landledger.methods.factor.FactorCheck;
import org.landledger.methods.finding.Finding;
import org.landledger.methods.finding.Findings;
import org.landledger.methods.finding.Severity;
import org.landledger.methods.finding.Wording;
import org.landledger.methods.fire.Fires;
import org.landledger.methods.fire.NaturalDisturbances;
import org.landledger.methods.inventory.Catalogue;
import org.landledger.methods.inventory.Columns;
import org.landledger.methods.inventory.CoreTables;
import org.landledger.methods.inventory.Inventory;
import org.landledger.methods.inventory.Lines;
import org.landledger.methods.inventory.Part;
import org.landledger.methods.inventory.Settings;
import org.landledger.methods.land.LandCheck;
import org.landledger.methods.lookup.Context;
import org.landledger.methods.model.OutsideModelCheck;
import org.landledger.methods.site.SiteCheck;
import org.landledger.methods.soil.Biochar;
import org.landledger.methods.splicing.Splicing;
import org.landledger.methods.stratum.IdleCells;
import org.landledger.methods.stratum.SystemCheck;
import org.landledger.methods.table.TableSpec;
import org.landledger.methods.tree.ModelCheck;

/** The checks across tables that come before any calculation. They open a bulk part only to place an error in it. */
public final class Checks {

    private static final List<BiConsumer<Inventory, Findings>> ROW_CHECKS = List.of(
            SystemCheck::check,
            IdleCells::check,
            LandCheck::check,
            SiteCheck::check,
            OutsideModelCheck::check,
            FactorCheck::check,
            Biochar::check,
            PerennialCheck::check,
            Fires::check,
            ClearingCheck::check,
            ModelCheck::check,
            NaturalDisturbances::check,
            Splicing::check,
            Notations::check);

    private Checks() {}

    public static List<Finding> of(Inventory inventory) {
        Findings findings = new Findings();
        Settings.read(inventory, findings).ifPresent(settings -> checkSharedSet(inventory, settings, findings));
        if (Arrays.stream(Calculator.values())
                .allMatch(calculator -> calculator.strata(inventory).isEmpty())) {
            findings.add(Finding.of(
                    Severity.ERROR,
                    "",
                    "there is nothing to calculate. Add a table of activity, such as areas or parcels."));
        }
        new NameCheck(inventory, findings).check(vocabulary -> true);
        checkAttributes(inventory, findings);
        ROW_CHECKS.forEach(check -> check.accept(inventory, findings));
        return findings.list();
    }

    /**
     * The findings of a failed reading, and the unknown names too, so that both can be mended in one round. Names are
     * not held against a table that has errors itself, since it may lack rows.
     */
    public static List<Finding> withUnknownNames(Inventory partlyRead, List<Finding> reading) {
        Set<String> faulty =
                reading.stream().filter(Finding::isError).map(Finding::table).collect(Collectors.toSet());
        if (faulty.isEmpty() || faulty.contains("")) {
            return reading;
        }
        boolean knowsClasses =
                !faulty.contains(CoreTables.FACTORS.name()) && !faulty.contains(CoreTables.SHARED_FACTORS.name());
        Findings findings = new Findings();
        findings.addAll(reading);
        new NameCheck(partlyRead, findings)
                .check(vocabulary ->
                        Catalogue.named(vocabulary).isPresent() ? !faulty.contains(vocabulary) : knowsClasses);
        return new Lines(partlyRead).place(findings.list());
    }

    /** The names that the inventory's cells may hold, by {@linkplain Part#vocabulary vocabulary}. */
    public static Function<String, Set<String>> knownNames(Inventory inventory) {
        return new NameCheck(inventory, new Findings())::known;
    }

    private static void checkSharedSet(Inventory inventory, Settings settings, Findings findings) {
        boolean hasRows = !inventory.parts(CoreTables.SHARED_FACTORS).isEmpty();
        String table = CoreTables.SHARED_FACTORS.name();
        if (settings.factorSet().isPresent() && !hasRows) {
            findings.add(Finding.of(
                    Severity.ERROR,
                    CoreTables.SETTINGS.name(),
                    "factor_set names " + Wording.quote(settings.factorSet().get())
                            + ", but there are no rows of it. On a platform, fill that set first; elsewhere, pull brings them along as "
                            + table + "."));
        } else if (settings.factorSet().isEmpty() && hasRows) {
            findings.add(Finding.of(
                    Severity.ERROR,
                    table,
                    "no factor_set is named in settings. Name the set, or move these rows to factors."));
        }
    }

    /** A further column serves as a factor key, so its name must mean one thing. */
    private static void checkAttributes(Inventory inventory, Findings findings) {
        Set<String> taken = new HashSet<>(Context.ASKED);
        taken.add(Columns.YEAR.name());
        Stream.of(CoreTables.STRATA, CoreTables.SYSTEMS).forEach(table -> taken.addAll(table.columnNames()));
        for (TableSpec table : List.of(CoreTables.STRATA, CoreTables.SYSTEMS)) {
            inventory.parts(table).values().stream()
                    .flatMap(part -> part.table().columns().keySet().stream())
                    .distinct()
                    .filter(column -> !table.declares(column) && !taken.add(column))
                    .forEach(
                            column -> findings.add(
                                    Finding.at(
                                            Severity.ERROR,
                                            table.name(),
                                            0,
                                            column,
                                            "this name means something else as a factor key. Rename the column, or move it to the table that it belongs to.")));
        }
    }
}
