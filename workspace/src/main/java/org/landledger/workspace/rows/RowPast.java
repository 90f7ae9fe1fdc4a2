package org.landledger.workspace.rows;

import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.landledger.workspace.view.Cell;
import org.landledger.workspace.view.DataTable;
import org.landledger.workspace.view.Digits;
import org.landledger.workspace.web.Visit;

/** Who changed the rows of one key, when and why. */
final class RowPast {
    private RowPast() {}

    private record Step(
            int revision,
            Instant time,
            String author,
            String reason,
            int proposal,
            String approver,
            Map<String, String> key,
            List<Map<String, String>> before,
            List<Map<String, String>> after) {}

    static DataTable of(Visit visit, TableSite site, RowKey key) {
        Captions captions = new Captions(visit.texts(), site.spec());
        DataTable table =
                new DataTable("row-history", visit.text("data.history")).orElse(visit.text("data.history.none"));
        Stream.of("revision", "time", "change", "author", "approver", "reason")
                .forEach(column -> table.textColumn(visit.text("data.history." + column)));
        for (Step step : visit.api().all(key.narrow(site.api().at("history")), Step.class)) {
            if (key.admits(step.key())) {
                Cell revision = Cell.text(Integer.toString(step.revision()));
                table.row(
                        revision.linkedTo(visit.home().at("history", step.revision())),
                        Cell.text(Digits.time(step.time())).styled("nowrap"),
                        Cell.text(change(captions, step.before(), step.after())).styled("wide"),
                        Cell.text(step.author()),
                        step.proposal() == 0
                                ? Cell.text(visit.text("data.history.direct")).styled("muted")
                                : Cell.text(step.approver())
                                        .linkedTo(visit.home().at("proposals", step.proposal())),
                        Cell.text(step.reason()));
            }
        }
        return table;
    }

    /** One line on what became of the rows of a key. */
    static String change(Captions captions, List<Map<String, String>> before, List<Map<String, String>> after) {
        if (before.size() == 1 && after.size() == 1) {
            return Stream.concat(before.get(0).keySet().stream(), after.get(0).keySet().stream())
                    .distinct()
                    .filter(column -> !Objects.equals(
                            before.get(0).get(column), after.get(0).get(column)))
                    .map(column -> captions.label(column) + ": " + captions.shown(column, before.get(0)) + " → "
                            + captions.shown(column, after.get(0)))
                    .collect(Collectors.joining("; "));
        }
        return Stream.of(
                        lacking(captions, "data.history.removed", before, after),
                        lacking(captions, "data.history.added", after, before))
                .flatMap(List::stream)
                .collect(Collectors.joining(" "));
    }

    private static List<String> lacking(
            Captions captions, String text, List<Map<String, String>> rows, List<Map<String, String>> others) {
        List<Map<String, String>> own = new ArrayList<>(rows);
        others.forEach(own::remove);
        return own.stream()
                .map(row -> {
                    Map<String, String> values = new LinkedHashMap<>(row);
                    values.keySet().removeIf(column -> RowKey.isKey(captions.table(), column));
                    return captions.texts().get(text, captions.describe(values));
                })
                .toList();
    }
}
