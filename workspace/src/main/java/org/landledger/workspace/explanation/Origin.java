package org.landledger.workspace.explanation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.landledger.methods.explanation.Step;
import org.landledger.methods.inventory.Catalogue;
import org.landledger.methods.table.ColumnSpec;
import org.landledger.methods.table.TableSpec;
import org.landledger.reports.ExplanationText;
import org.landledger.workspace.api.Link;
import org.landledger.workspace.api.Run;
import org.landledger.workspace.rows.Captions;
import org.landledger.workspace.view.Texts;

/**
 * An input row as an explanation shows it.
 *
 * @param link to the row's page
 * @param author where to ask who entered it; null for a row that fills a gap, which nobody did
 */
public record Origin(
        String table,
        int line,
        List<String> cells,
        String filledBy,
        Link link,
        @Nullable Link author) {
    static final String SHARED = "shared_factors";

    static Origin of(Step.InputRow row, Texts texts, Link inventory, Run run) {
        TableSpec table = Catalogue.named(row.table()).orElseThrow();
        Map<String, String> key = new LinkedHashMap<>(row.cells());
        // A stratum is not part of every key, but it spares the search of all the others.
        key.keySet()
                .removeIf(column -> !column.equals("stratum")
                        && table.column(column).filter(ColumnSpec::key).isEmpty());
        return of(row, key, described(row, new Captions(texts, table)), inventory, run);
    }

    /** The row of a national factor, which the step names by the factor's own keys. */
    static Origin of(Step.FactorUsed factor, Step.InputRow row, Link inventory, Run run) {
        Map<String, String> key = new LinkedHashMap<>(Map.of("factor", factor.name()));
        key.putAll(factor.keys());
        return of(row, key, List.of(), inventory, run);
    }

    private static Origin of(Step.InputRow row, Map<String, String> key, List<String> cells, Link inventory, Run run) {
        boolean isShared = row.table().equals(SHARED);
        boolean isGiven = row.filledBy().isEmpty();
        Link link = isShared
                ? inventory.at("factors").with("factor", key.get("factor"))
                : isGiven
                        ? inventory.at("data", row.table(), "row").withAll(key)
                        : inventory.at("data", row.table()).with("stratum", key.get("stratum"));
        Link author = inventory
                .at("explanation", "author", isShared ? run.factorSetRevision() : run.revision(), row.table())
                .withAll(key);
        return new Origin(row.table(), row.line(), cells, row.filledBy(), link, isGiven ? author : null);
    }

    private static List<String> described(Step.InputRow row, Captions captions) {
        return ExplanationText.tellingCells(row).stream()
                .map(cell -> "%s: %s %s"
                        .formatted(
                                captions.name(cell.getKey()),
                                captions.cell(cell.getKey(), cell.getValue()).text(),
                                captions.unit(cell.getKey()))
                        .strip())
                .toList();
    }
}
