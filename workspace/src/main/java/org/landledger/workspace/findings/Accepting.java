package org.landledger.workspace.findings;

import java.util.List;
import java.util.Map;
import org.landledger.methods.inventory.Catalogue;
import org.landledger.methods.table.TableSpec;
import org.landledger.workspace.rows.Patch;
import org.landledger.workspace.rows.Saving;
import org.landledger.workspace.rows.TableSite;
import org.landledger.workspace.web.Page;
import org.landledger.workspace.web.Reply;
import org.landledger.workspace.web.Routes;
import org.landledger.workspace.web.Section;
import org.landledger.workspace.web.Visit;

/** Accepts a warning with a reason, or proposes to. */
public final class Accepting implements Section {
    private static final TableSpec TABLE = Catalogue.named("accepted_warnings").orElseThrow();

    @Override
    public void addTo(Routes routes) {
        String path = "/inventories/:name/findings/accept";
        routes.get(path, Accepting::page);
        routes.post(path, visit -> visit.attempt(Accepting::accept, () -> page(visit)));
    }

    private static Page page(Visit visit) {
        return Page.of("findings/accept", visit.text("findings.accept.title"), asked(visit));
    }

    private static Acceptance asked(Visit visit) {
        return new Acceptance(visit.query("check"), visit.query("subject"));
    }

    private static Reply accept(Visit visit) {
        Acceptance asked = asked(visit);
        Map<String, String> row = Map.of(
                "check",
                asked.check(),
                "subject",
                asked.subject(),
                "reason",
                visit.form().text("reason"));
        return Saving.save(
                visit,
                TableSite.inInventory(visit.home(), TABLE),
                Patch.putting(List.of(row)),
                visit.home().at("findings"));
    }
}
