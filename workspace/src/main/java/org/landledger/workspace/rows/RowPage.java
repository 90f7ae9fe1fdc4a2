package org.landledger.workspace.rows;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.landledger.methods.factor.Editions;
import org.landledger.methods.inventory.CoreTables;
import org.landledger.methods.table.TableSpec;
import org.landledger.workspace.api.Link;
import org.landledger.workspace.api.Refusal;
import org.landledger.workspace.api.Remark;
import org.landledger.workspace.view.DataTable;
import org.landledger.workspace.web.Page;
import org.landledger.workspace.web.Visit;

/**
 * The page of one row, or of a new one.
 *
 * @param key in words; blank for a new row
 * @param form null if there are no rows, or too many for a form
 * @param revision what an edit is made from
 * @param conflicts what others did to the rows since the form was opened
 */
public record RowPage(
        TableSite site,
        String key,
        boolean isMissing,
        @Nullable RowForm form,
        int revision,
        List<String> conflicts,
        @Nullable DataTable history,
        Link newRow,
        @Nullable Link defaults) {
    private static final int SAMPLE = 50;

    /** What a page is to show: the rows as they stand or as they were typed, and why they were refused. */
    record Content(
            List<Map<String, String>> rows,
            int revision,
            @Nullable Refusal refusal) {}

    static Page of(Visit visit, TableSite site, @Nullable RowKey key, Content content) {
        Captions captions = new Captions(visit.texts(), site.spec());
        Refusal refusal = content.refusal();
        List<Map<String, String>> rows = content.rows();
        String factor = site.spec().equals(CoreTables.FACTORS) && !rows.isEmpty()
                ? rows.get(0).getOrDefault("factor", "")
                : "";
        DataTable history = key == null ? null : RowPast.of(visit, site, key);
        RowPage model = new RowPage(
                site,
                key == null ? "" : captions.describe(key.cells()),
                rows.isEmpty(),
                rows.isEmpty() ? null : form(visit, site, content, factor).orElse(null),
                content.revision(),
                Stream.ofNullable(refusal)
                        .flatMap(cause -> cause.conflicts().stream())
                        .map(other -> RowPast.change(captions, other.before(), other.after()))
                        .toList(),
                history,
                site.newRow(key == null ? Map.of() : key.address()),
                defaultKeys(factor).findAny().isPresent() ? Link.to("editions").with("factor", factor) : null);
        String title = visit.text(
                key == null ? "data.row.new" : "data.row",
                visit.texts().word(site.spec().name()));
        Page page = Page.of("data/row", title, model)
                .offering(Stream.ofNullable(history).toList());
        return refusal == null ? page : page.refused(refusal);
    }

    public boolean isNew() {
        return history == null;
    }

    /** The key of the text on further columns, or blank if the table takes none. */
    public String further() {
        TableSpec.Further further = site.spec().further();
        return further == TableSpec.Further.NONE
                ? ""
                : "data.further." + further.name().toLowerCase(Locale.ROOT);
    }

    private static Optional<RowForm> form(Visit visit, TableSite site, Content content, String factor) {
        Set<String> invalid = Stream.ofNullable(content.refusal())
                .flatMap(refusal -> refusal.findings().stream())
                .filter(finding ->
                        finding.isError() && finding.table().equals(site.spec().name()))
                .map(Remark::column)
                .collect(Collectors.toSet());
        Stream<String> further = switch (site.spec().further()) {
            case NONE -> Stream.empty();
            case KEYS -> defaultKeys(factor);
            case ATTRIBUTES, YEARS ->
                visit.api().page(site.api().at("rows").with("limit", SAMPLE), Row.class).items().stream()
                        .flatMap(row -> row.cells().keySet().stream());
        };
        return RowForm.of(
                new Inputs(visit, site.spec()),
                site.spec(),
                content.rows(),
                further.collect(Collectors.toSet()),
                invalid);
    }

    private static Stream<String> defaultKeys(String factor) {
        return Editions.all().stream()
                .flatMap(edition -> edition.rows(factor).stream())
                .flatMap(row -> row.keys().keySet().stream());
    }
}
