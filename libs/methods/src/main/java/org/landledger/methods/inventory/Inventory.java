package org.landledger.methods.inventory;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.landledger.methods.finding.Findings;
import org.landledger.methods.table.Cut;
import org.landledger.methods.table.Table;
import org.landledger.methods.table.TableSpec;

/** Activity data, settings and national factors: all that figures are made from. Immutable. */
public final class Inventory {
    private final Map<TableSpec, NavigableMap<String, Part>> parts;

    private Inventory(Map<TableSpec, NavigableMap<String, Part>> parts) {
        this.parts = parts;
    }

    /** Checks and cuts whole tables, or throws a {@link RefusedException} if a cell or a key is at fault. */
    public static Inventory of(Table... tables) {
        Findings findings = new Findings();
        Inventory inventory = of(List.of(tables), findings);
        findings.refuseOnError();
        return inventory;
    }

    /** Checks the cells and keys of whole tables, and cuts them into parts. With errors, it must not be calculated. */
    public static Inventory of(Collection<Table> tables, Findings findings) {
        Inventory inventory = ofParts(List.of());
        Comparator<Table> ownersFirst =
                Comparator.comparing(table -> table.spec().cut() instanceof Cut.WithOwner);
        for (Table table : tables.stream().sorted(ownersFirst).toList()) {
            inventory = inventory.with(table.spec(), Parts.cut(table, inventory, findings));
        }
        return inventory;
    }

    /** Puts parts together that were checked when they were cut. */
    public static Inventory ofParts(Collection<Part> parts) {
        Map<TableSpec, NavigableMap<String, Part>> byTable = new HashMap<>();
        parts.forEach(part ->
                byTable.computeIfAbsent(part.spec(), unused -> new TreeMap<>()).put(part.name(), part));
        return new Inventory(byTable);
    }

    /** This inventory with one table replaced by the given parts; with none, it is removed. */
    public Inventory with(TableSpec table, Collection<Part> replacement) {
        Map<TableSpec, NavigableMap<String, Part>> changed = new HashMap<>(parts);
        changed.remove(table);
        changed.putAll(ofParts(replacement).parts);
        return new Inventory(changed);
    }

    /** The tables that have rows, in the order of the catalogue. */
    public List<TableSpec> tables() {
        return Catalogue.tables().stream().filter(parts::containsKey).toList();
    }

    /** Every part, by table and then by name. */
    public List<Part> parts() {
        return tables().stream()
                .flatMap(table -> parts(table).values().stream())
                .toList();
    }

    /** The parts of a table, by name. */
    public NavigableMap<String, Part> parts(TableSpec table) {
        return Collections.unmodifiableNavigableMap(parts.getOrDefault(table, Collections.emptyNavigableMap()));
    }

    public Optional<Part> part(TableSpec table, String name) {
        NavigableMap<String, Part> byName = parts.get(table);
        return byName == null ? Optional.empty() : Optional.ofNullable(byName.get(name));
    }

    /** The rows of one part; none if there is no such part. */
    public List<Row> rows(TableSpec table, String part) {
        return part(table, part).map(Row::of).orElse(List.of());
    }

    /** Every row of a small table. */
    public List<Row> rows(TableSpec table) {
        return parts(table).values().stream()
                .flatMap(part -> Row.of(part).stream())
                .toList();
    }

    /** A whole table, part after part. */
    public Table table(TableSpec table) {
        return Table.concat(
                table, parts(table).values().stream().map(Part::table).toList());
    }
}
