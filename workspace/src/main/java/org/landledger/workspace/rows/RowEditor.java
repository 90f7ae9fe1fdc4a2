package org.landledger.workspace.rows;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.landledger.workspace.api.Refusal;
import org.landledger.workspace.api.Rights.Right;
import org.landledger.workspace.web.Download;
import org.landledger.workspace.web.Form;
import org.landledger.workspace.web.Page;
import org.landledger.workspace.web.Redirect;
import org.landledger.workspace.web.Reply;
import org.landledger.workspace.web.Routes;
import org.landledger.workspace.web.Visit;

/** The pages that show, add, edit and delete the rows of tables, and download them. */
public final class RowEditor {
    private final Function<Visit, TableSite> sites;

    /** Serves the table that the function finds in an address. */
    public RowEditor(Function<Visit, TableSite> sites) {
        this.sites = sites;
    }

    public void addTo(Routes routes, String path) {
        routes.get(path + "/file", this::download);
        routes.get(path + "/row", this::show);
        routes.post(path + "/row", this::edit);
        routes.get(path + "/new", this::offer);
        routes.post(path + "/new", this::add);
    }

    private Reply download(Visit visit) {
        TableSite site = sites.apply(visit);
        return Download.of(site.spec().name() + ".csv", visit.api().open(site.api()));
    }

    private Reply show(Visit visit) {
        TableSite site = sites.apply(visit);
        RowKey key = keyInAddress(visit, site);
        int revision = visit.head().revision();
        List<Map<String, String>> rows = Saving.rowsOf(visit, site, key, revision);
        if (rows.isEmpty() && isPartial(visit, site, key)) {
            return Redirect.to(site.listing().withAll(key.address()));
        }
        return RowPage.of(visit, site, key, new RowPage.Content(rows, revision, null));
    }

    /** Whether it leaves out key cells that some row has. */
    private static boolean isPartial(Visit visit, TableSite site, RowKey key) {
        return visit.api()
                                .page(
                                        site.api()
                                                .at("rows")
                                                .withAll(key.address())
                                                .with("limit", 1),
                                        Row.class)
                                .total()
                        > 0
                || key.cells().isEmpty();
    }

    private Reply offer(Visit visit) {
        if (!visit.may(Right.PROPOSE)) {
            throw new Refusal(403, "");
        }
        List<Map<String, String>> rows = List.of(RowListing.cellsInAddress(visit));
        return RowPage.of(
                visit,
                sites.apply(visit),
                null,
                new RowPage.Content(rows, visit.head().revision(), null));
    }

    private Reply add(Visit visit) {
        TableSite site = sites.apply(visit);
        List<Map<String, String>> rows = typed(visit.form(), site);
        try {
            requireFree(visit, site, rows);
            return Saving.save(visit, site, Patch.putting(rows), site.row(rows.get(0)));
        } catch (Refusal refusal) {
            return again(visit, site, null, refusal);
        }
    }

    private Reply edit(Visit visit) {
        TableSite site = sites.apply(visit);
        RowKey key = keyInAddress(visit, site);
        try {
            if (!visit.form().text("delete").isEmpty()) {
                return Saving.save(visit, site, Patch.deleting(key), site.listing());
            }
            List<Map<String, String>> rows = typed(visit.form(), site);
            Patch patch = Patch.replacing(key, rows);
            if (!patch.delete().isEmpty()) {
                requireFree(visit, site, rows);
            }
            return Saving.save(visit, site, patch, site.row(rows.get(0)));
        } catch (Refusal refusal) {
            return again(visit, site, key, refusal);
        }
    }

    /** The API would replace the rows that have the key, which the user has not seen. */
    private static void requireFree(Visit visit, TableSite site, List<Map<String, String>> rows) {
        RowKey key = RowKey.of(site.spec(), rows.get(0)).inAnyStratum();
        if (!Saving.rowsOf(visit, site, key, Saving.base(visit)).isEmpty()) {
            throw new Refusal(
                    422, visit.text("data.taken", new Captions(visit.texts(), site.spec()).describe(key.cells())));
        }
    }

    /** The page shows the user a conflict, so sending the form once more overrides it. */
    private static Page again(Visit visit, TableSite site, @Nullable RowKey key, Refusal refusal) {
        if (refusal.status() == 401) {
            throw refusal;
        }
        int revision = refusal.conflicts().isEmpty()
                ? Saving.base(visit)
                : visit.head().revision();
        return RowPage.of(visit, site, key, new RowPage.Content(typed(visit.form(), site), revision, refusal));
    }

    private static RowKey keyInAddress(Visit visit, TableSite site) {
        return RowKey.of(site.spec(), RowListing.cellsInAddress(visit));
    }

    private static List<Map<String, String>> typed(Form form, TableSite site) {
        Map<String, String> fields = new LinkedHashMap<>();
        form.names().forEach(name -> fields.put(name, form.text(name)));
        if (!form.text("further-name").isEmpty()) {
            fields.put(RowForm.fieldName(0, form.text("further-name")), form.text("further-value"));
        }
        return RowForm.read(site.spec(), fields);
    }
}
