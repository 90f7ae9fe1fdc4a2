package org.landledger.workspace.findings;

import java.util.List;
import java.util.Map;
import org.landledger.workspace.api.Head;
import org.landledger.workspace.api.Link;
import org.landledger.workspace.api.Rights;
import org.landledger.workspace.web.Page;
import org.landledger.workspace.web.Redirect;
import org.landledger.workspace.web.Reply;
import org.landledger.workspace.web.Routes;
import org.landledger.workspace.web.Section;
import org.landledger.workspace.web.Visit;

/** Accepts a warning with a reason, or proposes to. */
public final class Accepting implements Section {
    private static final String TABLE = "accepted_warnings";

    private record Upsert(List<Map<String, String>> upsert) {}

    private record Proposed(String reason, Map<String, Upsert> edits) {}

    private record Opened(int id) {}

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
        Upsert row = new Upsert(List.of(Map.of(
                "check",
                asked.check(),
                "subject",
                asked.subject(),
                "reason",
                visit.form().text("reason"))));
        String reason = visit.text("findings.accept.change", asked.check());
        if (visit.may(Rights.Right.WRITE)) {
            visit.api().send("PATCH", visit.home().at("tables", TABLE, "rows").with("reason", reason), row, Head.class);
            return Redirect.to(visit.home().at("findings"), visit.text("findings.accept.done"));
        }
        Link proposals = visit.home().at("proposals");
        Opened opened = visit.api().send("POST", proposals, new Proposed(reason, Map.of(TABLE, row)), Opened.class);
        return Redirect.to(proposals.at(opened.id()), visit.text("findings.accept.proposed"));
    }
}
