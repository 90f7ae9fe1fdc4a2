package org.landledger.methods.lookup;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.landledger.methods.factor.FactorRow;
import org.landledger.methods.inventory.CoreTables;
import org.landledger.methods.inventory.Inventory;
import org.landledger.methods.table.TableSpec;

/** Says which of the rows that match is the most specific. */
final class Precedence {
    private final Map<String, Set<String>> standsFor;

    Precedence(Inventory inventory) {
        standsFor = Map.of(
                "stratum", columns(inventory, CoreTables.STRATA), "system", columns(inventory, CoreTables.SYSTEMS));
    }

    private static Set<String> columns(Inventory inventory, TableSpec table) {
        Set<String> columns = new HashSet<>(table.columnNames());
        inventory
                .parts(table)
                .values()
                .forEach(part -> columns.addAll(part.table().columns().keySet()));
        return columns;
    }

    /** The matches that no other beats. A row beats another whose keys are a proper subset of its own. */
    List<FactorRow> best(List<FactorRow> rows, Context context) {
        List<FactorRow> matches = new ArrayList<>();
        for (FactorRow row : rows) {
            if (matches(row, context)) {
                matches.add(row);
            }
        }
        if (matches.size() < 2) {
            return matches;
        }
        List<Set<String>> keys = matches.stream().map(this::keys).toList();
        return IntStream.range(0, matches.size())
                .filter(i -> keys.stream()
                        .noneMatch(other -> other.size() > keys.get(i).size() && other.containsAll(keys.get(i))))
                .mapToObj(matches::get)
                .toList();
    }

    private static boolean matches(FactorRow row, Context context) {
        for (String key : row.keys().keySet()) {
            if (!row.accepts(key, context.get(key))) {
                return false;
            }
        }
        return true;
    }

    private Set<String> keys(FactorRow row) {
        Set<String> keys = new HashSet<>();
        row.keys().keySet().forEach(key -> keys.addAll(standsFor.getOrDefault(key, Set.of(key))));
        return keys;
    }
}
