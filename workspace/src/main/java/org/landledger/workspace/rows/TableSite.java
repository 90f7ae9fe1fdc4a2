package org.landledger.workspace.rows;

import java.util.Map;
import org.landledger.methods.inventory.CoreTables;
import org.landledger.methods.table.TableSpec;
import org.landledger.workspace.api.Link;

/**
 * Where one table is found.
 *
 * @param api its route in the API
 * @param pages what the pages of its rows lie under
 * @param listing the page that lists it
 */
public record TableSite(TableSpec spec, Link api, Link pages, Link listing) {
    public static TableSite inInventory(Link inventory, TableSpec spec) {
        Link pages = inventory.at("data", spec.name());
        return new TableSite(spec, inventory.at("tables", spec.name()), pages, pages);
    }

    public static TableSite ofSet(Link set) {
        return new TableSite(CoreTables.FACTORS, set.at("factors"), set.at("factors"), set);
    }

    /** The page of the rows that have this row's key. */
    public Link row(Map<String, String> cells) {
        return pages.at("row").withAll(RowKey.of(spec, cells).address());
    }

    /** The form for a new row, with these cells filled in. */
    public Link newRow(Map<String, String> cells) {
        return pages.at("new").withAll(cells);
    }

    Link file() {
        return pages.at("file");
    }
}
