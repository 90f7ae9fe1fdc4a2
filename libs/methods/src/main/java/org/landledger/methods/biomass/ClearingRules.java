package org.landledger.methods.biomass;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.landledger.methods.finding.Check;
import org.landledger.methods.inventory.ClearingTables;
import org.landledger.methods.inventory.Row;
import org.landledger.methods.stratum.LandSystem;
import org.landledger.methods.stratum.StratumJob;

/** Finds the rule for each change of a stratum. A system beats its land use, and the old one the new. */
final class ClearingRules {
    private final StratumJob job;
    private final Map<List<String>, ClearingRule> byEnds = new HashMap<>();
    private final Set<List<String>> used = new HashSet<>();

    ClearingRules(StratumJob job) {
        this.job = job;
        job.rows(ClearingTables.CLEARING)
                .forEach(row -> byEnds.put(
                        ends(row),
                        new ClearingRule(
                                row, job.inventory().rows(ClearingTables.DISTURBANCE_MATRICES, row.text("matrix")))));
    }

    private static List<String> ends(Row row) {
        return List.of(row.text("from"), row.text("to"));
    }

    Optional<ClearingRule> of(LandSystem left, LandSystem entered) {
        Optional<List<String>> ends = names(left)
                .flatMap(from -> names(entered).map(to -> List.of(from, to)))
                .filter(byEnds::containsKey)
                .findFirst();
        ends.ifPresent(used::add);
        return ends.map(byEnds::get);
    }

    private static Stream<String> names(LandSystem system) {
        return Stream.of(system.name(), system.use().id());
    }

    void review() {
        job.rows(ClearingTables.CLEARING).stream()
                .filter(row -> !used.contains(ends(row)))
                .forEach(
                        row -> job.findings()
                                .add(
                                        row.warning(
                                                Check.UNUSED,
                                                "to",
                                                "this row is not used: no land is cleared in such a change. Check from and to, or remove it.")));
    }
}
