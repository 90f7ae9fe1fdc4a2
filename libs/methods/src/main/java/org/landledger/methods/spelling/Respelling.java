package org.landledger.methods.spelling;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.landledger.methods.factor.Factor;
import org.landledger.methods.factor.FactorRow;
import org.landledger.methods.finding.Finding;
import org.landledger.methods.finding.Findings;
import org.landledger.methods.finding.Severity;
import org.landledger.methods.finding.Wording;
import org.landledger.methods.inventory.CoreTables;
import org.landledger.methods.inventory.Inventory;
import org.landledger.methods.inventory.Setting;
import org.landledger.methods.table.Column;
import org.landledger.methods.table.Cut;
import org.landledger.methods.table.Domain;
import org.landledger.methods.table.Table;
import org.landledger.methods.table.TableSpec;
import org.landledger.methods.table.TextColumn;

/** Spells the words of a table as they are defined. The work is done once for each distinct word. */
public final class Respelling {
    private static final List<TableSpec> FIRST =
            List.of(CoreTables.SHARED_FACTORS, CoreTables.STRATA, CoreTables.SYSTEMS, CoreTables.FACTORS);

    /** Tables that define names come before those that use them, and owners before what they own. */
    public static final Comparator<TableSpec> ORDER = Comparator.comparingInt(Respelling::rank);

    private Respelling() {}

    private static int rank(TableSpec table) {
        if (FIRST.contains(table)) {
            return FIRST.indexOf(table) - FIRST.size();
        }
        return table.cut() instanceof Cut.ByName ? 0 : table.cut() instanceof Cut.WithOwner ? 2 : 1;
    }

    /** The table with its names and classes as the built-in lists and the inventory's other tables spell them. */
    public static Table of(Table table, Inventory inventory, Findings findings) {
        TableSpec spec = table.spec();
        // A shared set must read the same whichever inventory brings it along.
        Definitions definitions =
                new Definitions(spec.equals(CoreTables.SHARED_FACTORS) ? Inventory.ofParts(List.of()) : inventory);
        Map<String, Column> columns = new HashMap<>(table.columns());
        table.columns().forEach((name, column) -> {
            if (column instanceof TextColumn cells) {
                definitions.of(spec.column(name).orElseThrow()).ifPresent(lexicon -> {
                    columns.put(name, respell(cells, lexicon::spell));
                    warnOfRivals(table, name, lexicon, findings);
                });
            }
        });
        if (spec.equals(CoreTables.SETTINGS)) {
            respellSettings(table, columns);
        } else if (spec.equals(CoreTables.FACTORS) || spec.equals(CoreTables.SHARED_FACTORS)) {
            respellFactors(table, definitions, columns);
        }
        return columns.equals(table.columns())
                ? table
                : Table.of(spec, table.size(), columns).withLines(table.lines());
    }

    private static void warnOfRivals(Table table, String column, Lexicon lexicon, Findings findings) {
        TextColumn cells = table.texts(column);
        for (int code = 1; code < cells.codes(); code++) {
            String word = cells.word(code);
            lexicon.rivalOf(word)
                    .ifPresent(rival -> findings.add(Finding.of(
                            Severity.WARNING,
                            table.spec().name(),
                            Wording.quote(word) + " is read as the built-in name, not as your " + Wording.quote(rival)
                                    + ". If you mean yours, spell it so; if not, give yours another name.")));
        }
    }

    private static void respellSettings(Table table, Map<String, Column> columns) {
        TextColumn names = respell(table.texts("setting"), Lexicon.of(Setting.ids())::spell);
        TextColumn.Builder values = new TextColumn.Builder();
        for (int row = 0; row < table.size(); row++) {
            String value = table.text(row, "value");
            values.add(Setting.named(names.text(row))
                    .map(setting -> valueOf(setting, value))
                    .orElse(value));
        }
        columns.replace("setting", names);
        columns.replace("value", values.build());
    }

    private static String valueOf(Setting setting, String value) {
        if (setting.domain() instanceof Domain.Choice choice) {
            return Lexicon.of(choice.words()).spell(value);
        }
        return setting.domain().equals(Domain.YEAR) ? Spelling.year(value).orElse(value) : value;
    }

    private static void respellFactors(Table table, Definitions definitions, Map<String, Column> columns) {
        columns.replace("factor", respell(table.texts("factor"), Lexicon.of(Factor.ids())::spell));
        Lexicon keys = definitions.factorKeys();
        for (String name : table.columns().keySet()) {
            String key = keys.spell(name);
            boolean isFree = key.equals(name) || !columns.containsKey(key);
            if (isFree && !table.spec().declares(key)) {
                Lexicon lexicon = definitions.ofFactorKey(key);
                columns.remove(name);
                columns.put(key, respell(table.texts(name), cell -> alternatives(key, cell, lexicon)));
            }
        }
    }

    private static String alternatives(String key, String cell, Lexicon lexicon) {
        List<String> given = FactorRow.alternatives(cell);
        List<String> spelt = given.stream()
                .map(word -> key.equals("year") ? Spelling.year(word).orElse(word) : lexicon.spell(word))
                .toList();
        return spelt.equals(given) ? cell : String.join("|", spelt);
    }

    /** The cells with each distinct word replaced. */
    public static TextColumn respell(TextColumn cells, UnaryOperator<String> spelling) {
        Map<String, Integer> codes = new LinkedHashMap<>();
        int[] newCode = new int[cells.codes()];
        boolean changed = false;
        for (int code = 0; code < newCode.length; code++) {
            String word = spelling.apply(cells.word(code));
            changed |= !word.equals(cells.word(code));
            codes.putIfAbsent(word, codes.size());
            newCode[code] = Objects.requireNonNull(codes.get(word));
        }
        return changed
                ? TextColumn.of(List.copyOf(codes.keySet()), cells.size(), row -> newCode[cells.code(row)])
                : cells;
    }
}
