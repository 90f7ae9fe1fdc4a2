package org.landledger.workspace.rows;

import java.util.List;
import java.util.Map;
import org.landledger.workspace.api.Api;
import org.landledger.workspace.api.Link;
import org.landledger.workspace.api.Refusal;
import org.landledger.workspace.api.Remark;
import org.landledger.workspace.api.Rights.Right;
import org.landledger.workspace.web.Redirect;
import org.landledger.workspace.web.Visit;

/** Sends the edit of a form that includes the template {@code data/saving}: as a write, or else as a proposal. */
public final class Saving {
    private Saving() {}

    private record Written(int revision, boolean changed, List<Remark> findings) {}

    private record Proposal(String reason, Map<String, Patch> edits) {}

    private record Opened(int id) {}

    /** The revision that the form was filled in from. */
    public static int base(Visit visit) {
        return visit.wholeNumber(visit.form().text("revision"));
    }

    /** The rows that had a key in a revision. */
    public static List<Map<String, String>> rowsOf(Visit visit, TableSite site, RowKey key, int revision) {
        return visit.api().all(key.narrow(site.api().at("rows")).with("revision", revision), Row.class).stream()
                .map(Row::cells)
                .filter(key::admits)
                .toList();
    }

    /** Leads to the proposal, or after a write to the given page. */
    public static Redirect save(Visit visit, TableSite site, Patch patch, Link next) {
        Api api = visit.api().basedOn(base(visit));
        String reason = visit.form().text("reason");
        if (visit.may(Right.WRITE) && visit.form().text("propose").isEmpty()) {
            Written written = api.send("PATCH", site.api().at("rows").with("reason", reason), patch, Written.class);
            return Redirect.to(next, notice(visit, written));
        }
        if (reason.isEmpty()) {
            throw new Refusal(422, visit.text("data.reason.lacking"));
        }
        Link proposals = visit.home().at("proposals");
        Opened opened = api.send(
                "POST", proposals, new Proposal(reason, Map.of(site.spec().name(), patch)), Opened.class);
        return Redirect.to(proposals.at(opened.id()), visit.text("data.proposed", opened.id()));
    }

    private static String notice(Visit visit, Written written) {
        if (!written.changed()) {
            return visit.text("data.unchanged");
        }
        long warnings = written.findings().stream()
                .filter(finding -> finding.severity().equals("warning"))
                .count();
        return visit.text("data.saved", written.revision(), warnings);
    }
}
