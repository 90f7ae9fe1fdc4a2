package org.landledger.methods.stratum;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.landledger.methods.factor.Editions;
import org.landledger.methods.figure.Worksheet;
import org.landledger.methods.finding.Check;
import org.landledger.methods.finding.Findings;
import org.landledger.methods.finding.Severity;
import org.landledger.methods.inventory.Inventory;
import org.landledger.methods.inventory.Part;
import org.landledger.methods.inventory.Row;
import org.landledger.methods.inventory.Settings;
import org.landledger.methods.inventory.Years;
import org.landledger.methods.lookup.Factors;
import org.landledger.methods.lookup.Usage;
import org.landledger.methods.splicing.Splicing;
import org.landledger.methods.table.Table;
import org.landledger.methods.table.TableSpec;

/** All that a method reads and writes while one stratum is calculated. Not for several threads. */
public final class StratumJob {
    private final Inventory inventory;
    private final Settings settings;
    private final Years years;
    private final Stratum stratum;
    private final Findings findings = new Findings();
    private final Usage.Recorder usage = new Usage.Recorder();
    private final Factors factors;
    private final Worksheet sheet;
    private final Map<String, LandSystem> systems = new HashMap<>();
    private final Map<TableSpec, List<Row>> rows = new HashMap<>();
    private final List<Table> annexes = new ArrayList<>();

    /** The inventory must have passed its checks. */
    public StratumJob(Inventory inventory, String stratum) {
        this.inventory = inventory;
        this.settings = Settings.of(inventory);
        this.years = settings.years();
        this.stratum = Stratum.named(stratum, inventory);
        this.factors = new Factors(inventory, Editions.named(settings.edition()).orElseThrow(), usage, findings);
        this.sheet = new Worksheet(years);
    }

    public Inventory inventory() {
        return inventory;
    }

    public Settings settings() {
        return settings;
    }

    public Years years() {
        return years;
    }

    public Stratum stratum() {
        return stratum;
    }

    public Factors factors() {
        return factors;
    }

    public Worksheet sheet() {
        return sheet;
    }

    public Findings findings() {
        return findings;
    }

    public Usage.Recorder usage() {
        return usage;
    }

    public LandSystem system(String name) {
        LandSystem system = systems.get(name);
        if (system == null) {
            system = LandSystem.numbered(systems.size(), name, inventory, stratum.context());
            systems.put(name, system);
        }
        return system;
    }

    /** The stratum's part of a table, if it has one. */
    public Optional<Part> part(TableSpec table) {
        return inventory.part(table, stratum.name());
    }

    /** The stratum's rows of a table, in canonical order, followed by any that fill its gaps. */
    public List<Row> rows(TableSpec table) {
        return rows.computeIfAbsent(table, new Splicing(inventory, stratum.name(), usage, findings)::rows);
    }

    /** Adds rows to a further output. */
    public void annex(Table rows) {
        annexes.add(rows);
    }

    public List<Table> annexes() {
        return List.copyOf(annexes);
    }

    public void note(String message) {
        findings.add(stratum.finding(Severity.NOTE, message));
    }

    public void warn(Check check, String message) {
        findings.add(stratum.finding(Severity.WARNING, message).under(check, stratum.name()));
    }
}
