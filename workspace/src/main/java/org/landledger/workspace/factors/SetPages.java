package org.landledger.workspace.factors;

import java.util.List;
import org.landledger.workspace.api.Head;
import org.landledger.workspace.api.Link;
import org.landledger.workspace.api.Paged;
import org.landledger.workspace.rows.RowEditor;
import org.landledger.workspace.rows.RowListing;
import org.landledger.workspace.rows.TableSite;
import org.landledger.workspace.view.Cell;
import org.landledger.workspace.view.DataTable;
import org.landledger.workspace.web.Page;
import org.landledger.workspace.web.Redirect;
import org.landledger.workspace.web.Reply;
import org.landledger.workspace.web.Routes;
import org.landledger.workspace.web.Section;
import org.landledger.workspace.web.Visit;

/** The national factor sets that inventories share. */
public final class SetPages implements Section {
    private static final Link SETS = Link.to("factor-sets");
    private static final int ROWS = 50;

    private record Owner(String agency) {}

    private record NewSet(String name) {}

    /** One set. The agency is blank if only the operator changes it. */
    public record Model(RowListing listing, String agency) {}

    @Override
    public void addTo(Routes routes) {
        routes.get("/factor-sets", SetPages::list);
        routes.post("/factor-sets", visit -> visit.attempt(SetPages::create, () -> list(visit)));
        routes.get("/factor-sets/:name", SetPages::show);
        routes.post("/factor-sets/:name", visit -> visit.attempt(SetPages::give, () -> show(visit)));
        new RowEditor(visit -> TableSite.ofSet(visit.home())).addTo(routes, "/factor-sets/:name/factors");
    }

    private static Page list(Visit visit) {
        List<Head> all = visit.api().all(SETS, Head.class);
        Paged<Head> page =
                visit.isDownload() ? Paged.of(all, 0, all.size()) : Paged.of(all, visit.query("offset", 0), ROWS);
        DataTable table = new DataTable("sets", visit.text("factors.sets.list"))
                .textColumn(visit.text("factors.sets.name"))
                .textColumn(visit.text("factors.owner"))
                .numberColumn(visit.text("data.history.revision"), "")
                .orElse(visit.text("factors.sets.none"))
                .paged(page, SETS);
        for (Head set : page.items()) {
            String agency = owner(visit, SETS.at(set.name()));
            table.row(
                    Cell.text(set.name()).linkedTo(SETS.at(set.name())),
                    agency.isEmpty()
                            ? Cell.text(visit.text("factors.owner.none")).styled("muted")
                            : Cell.text(agency),
                    Cell.number(set.revision(), 0));
        }
        return Page.of("factors/sets", visit.text("factors.sets"), table, table);
    }

    private static Reply create(Visit visit) {
        Head set = visit.api().send("POST", SETS, new NewSet(visit.form().text("name")), Head.class);
        return Redirect.to(SETS.at(set.name()), visit.text("factors.sets.created"));
    }

    private static Page show(Visit visit) {
        RowListing listing = RowListing.of(visit, TableSite.ofSet(visit.home()));
        return Page.of("factors/set", visit.name(), new Model(listing, owner(visit, visit.home())));
    }

    private static Reply give(Visit visit) {
        visit.api().send("PUT", visit.home().at("owner"), new Owner(visit.form().text("agency")), Owner.class);
        return Redirect.to(visit.home(), visit.text("factors.owner.saved"));
    }

    private static String owner(Visit visit, Link set) {
        return visit.api().get(set.at("owner"), Owner.class).agency();
    }
}
