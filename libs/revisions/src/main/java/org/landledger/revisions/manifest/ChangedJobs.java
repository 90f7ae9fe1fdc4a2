package org.landledger.revisions.manifest;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.landledger.methods.calculation.Calculator;
import org.landledger.methods.calculation.JobInputs;
import org.landledger.methods.finding.Finding;
import org.landledger.methods.inventory.Catalogue;
import org.landledger.methods.inventory.Part;
import org.landledger.methods.table.TableSpec;

/** Tells which jobs of an inventory read other cells than they did in an earlier one. It opens no bulk part. */
public final class ChangedJobs {
    private final StoredInventory before;
    private final StoredInventory after;
    private final Map<Calculator, Set<String>> earlierJobs = new EnumMap<>(Calculator.class);
    private final Set<String> changedStrata = new HashSet<>();
    private final Set<TableSpec> changedSharedTables = new HashSet<>();

    /** The later inventory must have passed its checks. An earlier one that has not passed them had no jobs. */
    public ChangedJobs(StoredInventory before, StoredInventory after) {
        this.before = before;
        this.after = after;
        if (before.checks().stream().noneMatch(Finding::isError)) {
            for (Calculator calculator : Calculator.values()) {
                earlierJobs.put(calculator, Set.copyOf(calculator.strata(before.inventory())));
            }
        }

        for (TableSpec table : Catalogue.tables()) {
            List<String> changed = changedParts(table);
            if (table.cut().followsStrata()) {
                changedStrata.addAll(changed);
            } else if (!changed.isEmpty()) {
                changedSharedTables.add(table);
            }
        }
    }

    /** Whether a job of the later inventory is new, or has other inputs. Several threads may ask at once. */
    public boolean include(Calculator calculator, String stratum) {
        if (!earlierJobs.getOrDefault(calculator, Set.of()).contains(stratum)) {
            return true;
        }
        if (changedStrata.contains(stratum) || !changedSharedTables.stream().allMatch(JobInputs::holdsFactors)) {
            return differ(inputs -> inputs.select(calculator, stratum).parts());
        }
        return !changedSharedTables.isEmpty() && differ(inputs -> inputs.selectFactors(calculator, stratum));
    }

    private boolean differ(Function<JobInputs, List<Part>> selection) {
        return !cellsOf(before, selection).equals(cellsOf(after, selection));
    }

    private List<String> changedParts(TableSpec table) {
        return Stream.of(before, after)
                .flatMap(stored -> stored.inventory().parts(table).keySet().stream())
                .distinct()
                .filter(name -> !cellsOf(before, table, name).equals(cellsOf(after, table, name)))
                .toList();
    }

    private static Optional<Cells> cellsOf(StoredInventory stored, TableSpec table, String name) {
        return stored.inventory().part(table, name).map(part -> Cells.of(stored, part));
    }

    private static List<Cells> cellsOf(StoredInventory stored, Function<JobInputs, List<Part>> selection) {
        return selection.apply(stored.jobInputs()).stream()
                .map(part -> Cells.of(stored, part))
                .toList();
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
