package org.landledger.revisions.manifest;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.landledger.methods.calculation.Calculator;
import org.landledger.methods.finding.Finding;
import org.landledger.methods.inventory.Catalogue;
import org.landledger.methods.inventory.Inventory;
import org.landledger.methods.inventory.Part;
import org.landledger.methods.table.TableSpec;

/** Tells which jobs of an inventory read other cells than they did in an earlier one. It opens no bulk part. */
public final class ChangedJobs {
    private final StoredInventory before;
    private final StoredInventory after;
    private final Map<Calculator, Set<String>> earlierJobs = new EnumMap<>(Calculator.class);
    private final Set<String> changedStrata = new HashSet<>();
    private final boolean reachesAllStrata;

    /** The later inventory must have passed its checks. An earlier one that has not passed them had no jobs. */
    public ChangedJobs(StoredInventory before, StoredInventory after) {
        this.before = before;
        this.after = after;
        if (before.checks().stream().noneMatch(Finding::isError)) {
            for (Calculator calculator : Calculator.values()) {
                earlierJobs.put(calculator, Set.copyOf(calculator.strata(before.inventory())));
            }
        }
        boolean isShared = false;
        for (TableSpec table : Catalogue.tables()) {
            List<String> changed = changedParts(table);
            if (table.cut().followsStrata()) {
                changedStrata.addAll(changed);
            } else {
                isShared |= !changed.isEmpty();
            }
        }
        this.reachesAllStrata = isShared;
    }

    /** Whether a job of the later inventory is new, or has other inputs. Several threads may ask at once. */
    public boolean include(Calculator calculator, String stratum) {
        if (!earlierJobs.getOrDefault(calculator, Set.of()).contains(stratum)) {
            return true;
        }
        return (reachesAllStrata || changedStrata.contains(stratum))
                && !cellsOf(before, calculator, stratum).equals(cellsOf(after, calculator, stratum));
    }

    private List<String> changedParts(TableSpec table) {
        return Stream.of(before, after)
                .flatMap(stored -> stored.inventory().parts(table).keySet().stream())
                .filter(name -> !cellsOf(before, table, name).equals(cellsOf(after, table, name)))
                .toList();
    }

    private static Optional<Cells> cellsOf(StoredInventory stored, TableSpec table, String name) {
        return stored.inventory().part(table, name).map(part -> Cells.of(stored, part));
    }

    private static List<Cells> cellsOf(StoredInventory stored, Calculator calculator, String stratum) {
        Inventory inputs = stored.jobInputs().select(calculator, stratum);
        return inputs.parts().stream().map(part -> Cells.of(stored, part)).toList();
    }

    /** All else that a bare manifest says of a part follows from these. */
    private record Cells(TableSpec table, String name, List<String> blocks) {
        static Cells of(StoredInventory stored, Part part) {
            return new Cells(
                    part.spec(),
                    part.name(),
                    stored.storedAs(part, unwanted -> {}).cells());
        }
    }
}
