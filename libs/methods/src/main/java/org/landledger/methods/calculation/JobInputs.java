package org.landledger.methods.calculation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.landledger.methods.factor.Factor;
import org.landledger.methods.factor.FactorRow;
import org.landledger.methods.inventory.Catalogue;
import org.landledger.methods.inventory.CoreTables;
import org.landledger.methods.inventory.GapTables;
import org.landledger.methods.inventory.Inventory;
import org.landledger.methods.inventory.LandTables;
import org.landledger.methods.inventory.Part;
import org.landledger.methods.inventory.Row;
import org.landledger.methods.lookup.Context;
import org.landledger.methods.stratum.LandSystem;
import org.landledger.methods.stratum.Stratum;
import org.landledger.methods.table.Cut;
import org.landledger.methods.table.Table;
import org.landledger.methods.table.TableSpec;

/** Picks out what each job reads, so that a change to anything else leaves its result standing. */
public final class JobInputs {
    private static final List<TableSpec> FACTOR_TABLES = List.of(CoreTables.FACTORS, CoreTables.SHARED_FACTORS);
    private static final Set<TableSpec> LAND =
            Set.of(LandTables.AREAS, LandTables.TRANSITIONS, LandTables.PARCELS, CoreTables.STRATA);

    /** The factors of Equation 2.25. The steady-state model and the other methods without land read none of them. */
    private static final Set<Factor> OF_LAND_ALONE = Set.of(Factor.SOC_REF, Factor.F_LU, Factor.F_MG, Factor.F_I);

    private final Inventory inventory;
    private final List<NationalRows> national;

    private record NationalRows(Table table, List<FactorRow> rows) {}

    private JobInputs(Inventory inventory) {
        this.inventory = inventory;
        this.national = FACTOR_TABLES.stream()
                .flatMap(table -> inventory.parts(table).values().stream())
                .map(Row::of)
                .filter(rows -> !rows.isEmpty())
                .map(rows -> new NationalRows(
                        rows.get(0).table(), rows.stream().map(FactorRow::of).toList()))
                .toList();
    }

    /** The inventory must have passed {@link Checks}. */
    public static JobInputs of(Inventory inventory) {
        return new JobInputs(inventory);
    }

    /** The settings, the stratum's own parts, what those refer to, and the factor rows that could match. */
    public Inventory select(Calculator calculator, String stratum) {
        List<Part> own = ownParts(calculator, stratum);
        Set<Part> parts = new LinkedHashSet<>(own);
        own.forEach(part -> addReferred(part, parts));
        Stream.concat(Stream.of(CoreTables.SETTINGS), calculator.tables().stream())
                .filter(table -> table.cut() instanceof Cut.Whole)
                .forEach(table -> parts.addAll(inventory.parts(table).values()));
        inventory.parts(GapTables.GAPS).values().forEach(gaps -> addGaps(gaps.table(), stratum, own, parts));
        parts.addAll(factors(calculator, stratum, own));
        return Inventory.ofParts(parts);
    }

    /** The factor rows alone. */
    public List<Part> selectFactors(Calculator calculator, String stratum) {
        return factors(calculator, stratum, ownParts(calculator, stratum));
    }

    public static boolean holdsFactors(TableSpec table) {
        return FACTOR_TABLES.contains(table);
    }

    private List<Part> ownParts(Calculator calculator, String stratum) {
        return Stream.concat(Stream.of(CoreTables.STRATA), calculator.tables().stream())
                .filter(table -> table.cut().followsStrata())
                .flatMap(table -> inventory.part(table, stratum).stream())
                .toList();
    }

    private List<Part> factors(Calculator calculator, String stratum, List<Part> own) {
        List<Part> parts = new ArrayList<>();
        Predicate<FactorRow> couldMatch = couldMatch(calculator, stratum, own);
        for (NationalRows factors : national) {
            Table kept =
                    factors.table().filter(row -> couldMatch.test(factors.rows().get(row)));
            if (kept.size() > 0) {
                parts.add(Part.of(Cut.UNNAMED, kept.canonical()));
            }
        }
        return parts;
    }

    private void addGaps(Table gaps, String stratum, List<Part> own, Set<Part> parts) {
        Table kept = gaps.filter(row -> List.of("", stratum).contains(gaps.text(row, "stratum"))
                && own.stream().anyMatch(part -> part.spec().name().equals(gaps.text(row, "table"))));
        if (kept.size() > 0) {
            Part part = Part.of(Cut.UNNAMED, kept.canonical());
            parts.add(part);
            addReferred(part, parts);
        }
    }

    private void addReferred(Part part, Set<Part> parts) {
        part.names()
                .forEach((vocabulary, names) -> Catalogue.named(vocabulary)
                        .filter(table -> table.cut() instanceof Cut.ByName)
                        .ifPresent(table -> addNamed(table, names, parts)));
    }

    private void addNamed(TableSpec table, Set<String> names, Set<Part> parts) {
        Map<String, Part> byName = inventory.parts(table);
        for (String name : names) {
            Part referred = byName.get(name);
            if (referred != null && parts.add(referred) && !referred.names().isEmpty()) {
                addReferred(referred, parts);
            }
        }
    }

    private Predicate<FactorRow> couldMatch(Calculator calculator, String name, List<Part> own) {
        Context stratum = Stratum.named(name, inventory).context();
        List<Context> systems = own.stream()
                .flatMap(part ->
                        part.names().getOrDefault(CoreTables.SYSTEMS.name(), Collections.emptyNavigableSet()).stream())
                .distinct()
                .map(system -> LandSystem.named(system, inventory, stratum).context())
                .flatMap(system -> Stream.of(system, system.with("regime", "set_aside")))
                .toList();
        // The rows of other tables bring classes of their own, which only opening them would tell.
        List<TableSpec> others = own.stream()
                .map(Part::spec)
                .filter(table -> !LAND.contains(table))
                .toList();
        Predicate<String> ofStratum = key -> (CoreTables.STRATA.declares(key) || stratum.has(key))
                && (key.equals("stratum") || others.stream().noneMatch(table -> table.declares(key)));
        boolean hasLand = own.stream()
                .map(Part::spec)
                .anyMatch(table -> LAND.contains(table) && !table.equals(CoreTables.STRATA));
        Predicate<Factor> isRead = factor -> calculator.reads(factor) && (hasLand || !OF_LAND_ALONE.contains(factor));
        return row -> Factor.named(row.factor()).filter(isRead).isPresent()
                && accepts(row, stratum, ofStratum)
                && (!others.isEmpty()
                        || systems.stream().anyMatch(system -> accepts(row, system, CoreTables.SYSTEMS::declares)));
    }

    private static boolean accepts(FactorRow row, Context context, Predicate<String> keys) {
        return row.keys().keySet().stream().filter(keys).allMatch(key -> row.accepts(key, context.get(key)));
    }
}
