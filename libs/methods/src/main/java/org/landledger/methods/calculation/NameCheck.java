package org.landledger.methods.calculation;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.landledger.methods.factor.FactorRow;
import org.landledger.methods.factor.Vocabulary;
import org.landledger.methods.finding.Findings;
import org.landledger.methods.finding.Wording;
import org.landledger.methods.inventory.Catalogue;
import org.landledger.methods.inventory.CoreTables;
import org.landledger.methods.inventory.Inventory;
import org.landledger.methods.inventory.LandUse;
import org.landledger.methods.inventory.Part;
import org.landledger.methods.inventory.Row;
import org.landledger.methods.table.ColumnSpec;
import org.landledger.methods.table.Domain;
import org.landledger.methods.table.Table;
import org.landledger.methods.table.TableSpec;
import org.landledger.methods.table.TextColumn;

/** Holds the names that rows use against the tables that define them, and classes against the factors. */
final class NameCheck {
    private final Inventory inventory;
    private final Vocabulary classes;
    private final Findings findings;

    NameCheck(Inventory inventory, Findings findings) {
        this.inventory = inventory;
        this.findings = findings;
        this.classes = Vocabulary.defaults()
                .with(Stream.of(CoreTables.FACTORS, CoreTables.SHARED_FACTORS)
                        .flatMap(table -> inventory.rows(table).stream())
                        .map(FactorRow::of)
                        .toList());
    }

    /** Checks the names of those vocabularies that are wanted. */
    void check(Predicate<String> wanted) {
        Map<String, Set<String>> known = new HashMap<>();
        for (Part part : inventory.parts()) {
            part.names().forEach((vocabulary, names) -> {
                Set<String> words = known.computeIfAbsent(vocabulary, unused -> new LinkedHashSet<>(known(vocabulary)));
                if (wanted.test(vocabulary) && !words.containsAll(names) && !findings.isFull()) {
                    refuseUnknown(part, vocabulary, words);
                }
            });
        }
    }

    Set<String> known(String vocabulary) {
        Optional<TableSpec> table = Catalogue.named(vocabulary);
        if (table.isEmpty()) {
            return classes.words(vocabulary);
        }
        Set<String> names = new TreeSet<>(inventory.parts(table.get()).keySet());
        if (table.get().equals(CoreTables.SYSTEMS)) {
            names.addAll(LandUse.ids());
        }
        return names;
    }

    /** Names each unknown word at the first row of the part that has it, since a bulk table may have it in every row. */
    private void refuseUnknown(Part part, String vocabulary, Set<String> known) {
        Table table = part.table();
        Set<String> named = new HashSet<>();
        for (String column : table.columns().keySet()) {
            ColumnSpec spec = table.spec().column(column).orElseThrow();
            if (!spec.holdsNames() || !Part.vocabulary(spec).equals(vocabulary)) {
                continue;
            }
            TextColumn cells = table.texts(column);
            for (int row = 0; row < table.size() && !findings.isFull(); row++) {
                String word = cells.text(row);
                if (!word.isEmpty() && !known.contains(word) && named.add(word)) {
                    findings.add(new Row(part.name(), table, row).error(column, message(word, spec, known)));
                }
            }
        }
    }

    private static String message(String word, ColumnSpec column, Set<String> known) {
        String suggestion = Wording.suggest(word, known);
        return column.domain() instanceof Domain.Reference table
                ? Wording.quote(word) + " is not in " + table.table() + ". " + suggestion + " Or add it there."
                : Wording.quote(word) + " is not a known " + Part.vocabulary(column) + ". " + suggestion
                        + " A class of your own needs a row in factors that names it.";
    }
}
