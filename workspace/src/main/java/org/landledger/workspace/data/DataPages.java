package org.landledger.workspace.data;

import java.util.List;
import java.util.stream.Stream;
import org.landledger.methods.inventory.Catalogue;
import org.landledger.methods.table.TableSpec;
import org.landledger.workspace.api.Refusal;
import org.landledger.workspace.rows.RowEditor;
import org.landledger.workspace.rows.RowListing;
import org.landledger.workspace.rows.TableSite;
import org.landledger.workspace.view.Cell;
import org.landledger.workspace.view.DataTable;
import org.landledger.workspace.web.Download;
import org.landledger.workspace.web.Page;
import org.landledger.workspace.web.Reply;
import org.landledger.workspace.web.Routes;
import org.landledger.workspace.web.Section;
import org.landledger.workspace.web.Visit;

/** An inventory's tables. */
public final class DataPages implements Section {
    private static final String TABLE = "/inventories/:name/data/:table";

    private record Summary(String name, String help, long rows) {}

    /** The tables that have rows, and the others. */
    public record Tables(DataTable filled, DataTable empty) {}

    @Override
    public void addTo(Routes routes) {
        routes.get("/inventories/:name/data", DataPages::list);
        routes.get("/inventories/:name/data.xlsx", DataPages::workbook);
        routes.get(TABLE, DataPages::browse);
        new RowEditor(DataPages::site).addTo(routes, TABLE);
    }

    private static Reply list(Visit visit) {
        List<Summary> tables = visit.api().all(visit.home().at("tables"), Summary.class);
        DataTable filled = table(visit, "tables", tables.stream().filter(table -> table.rows() > 0));
        DataTable empty = table(visit, "unused", tables.stream().filter(table -> table.rows() == 0));
        return Page.of("data/tables", visit.text("data.title"), new Tables(filled, empty), filled, empty);
    }

    private static DataTable table(Visit visit, String id, Stream<Summary> tables) {
        DataTable list = new DataTable(id, visit.text("data." + id))
                .textColumn(visit.text("data.table"))
                .numberColumn(visit.text("data.count"), "")
                .textColumn(visit.text("data.purpose"))
                .orElse(visit.text("data.tables.none"));
        tables.forEach(table -> list.row(
                Cell.text(visit.texts().word(table.name()))
                        .linkedTo(visit.home().at("data", table.name()))
                        .styled("nowrap"),
                Cell.number((double) table.rows(), 0),
                Cell.text(table.help()).styled("muted wide")));
        return list;
    }

    private static Reply workbook(Visit visit) {
        return Download.of(visit.name() + ".xlsx", visit.api().open(visit.home().at("files.xlsx")));
    }

    private static Reply browse(Visit visit) {
        TableSite site = site(visit);
        return Page.of("data/table", visit.texts().word(site.spec().name()), RowListing.of(visit, site));
    }

    private static TableSite site(Visit visit) {
        TableSpec table = Catalogue.named(visit.path("table"))
                .orElseThrow(() -> new Refusal(404, visit.text("data.noTable", visit.path("table"))));
        return TableSite.inInventory(visit.home(), table);
    }
}
