package org.landledger.workspace.proposals;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.landledger.workspace.api.Api;
import org.landledger.workspace.api.ChangedRows;
import org.landledger.workspace.api.Link;
import org.landledger.workspace.api.Refusal;
import org.landledger.workspace.changes.ChangeTables;
import org.landledger.workspace.web.Download;
import org.landledger.workspace.web.Form;
import org.landledger.workspace.web.Page;
import org.landledger.workspace.web.Redirect;
import org.landledger.workspace.web.Reply;
import org.landledger.workspace.web.Routes;
import org.landledger.workspace.web.Section;
import org.landledger.workspace.web.Visit;

/** The page of one proposal, and what can be done there. Its forms post to its own address. */
public final class Review implements Section {
    /**
     * A proposal with all that its page shows.
     *
     * @param conflicts what others have done to its rows
     */
    public record Model(
            Proposal proposal,
            Link address,
            Choices choices,
            ChangeTables changes,
            ChangeTables conflicts,
            Outlook outlook) {}

    private record Receipt(int revision) {}

    private record Policy(boolean singleCompiler) {}

    @Override
    public void addTo(Routes routes) {
        for (String list : ProposalList.PATHS) {
            routes.get(list + "/:id", Review::show);
            routes.post(list + "/:id", visit -> visit.attempt(Review::act, () -> show(visit)));
            routes.get(list + "/:id/evidence/:file", Review::evidence);
        }
    }

    private static Page show(Visit visit) {
        Link address = address(visit);
        Proposal proposal = visit.api().get(address, Proposal.class);
        ChangeTables changes = ChangeTables.paged(
                visit,
                (offset, limit) -> visit.api()
                        .page(address.at("changes").with("offset", offset).with("limit", limit), ChangedRows.class));
        Outlook outlook = Outlook.of(proposal, address, visit);
        Model model = new Model(
                proposal,
                address,
                Choices.of(proposal, visit.me(), visit.rights(), () -> isSingleCompiler(visit)),
                changes,
                ChangeTables.of(Objects.requireNonNullElse(proposal.conflicts(), List.of())),
                outlook);
        return Page.of("proposals/review", visit.text("proposals.one", proposal.id()), model, changes)
                .offering(outlook.downloads());
    }

    private static Reply act(Visit visit) throws IOException {
        Form form = visit.form();
        String deed = form.text("deed");
        Receipt receipt = switch (deed) {
            case "approval" -> close(visit.api().basedOn(visit.wholeNumber(form.text("head"))), deed, visit);
            case "rejection", "withdrawal" -> close(visit.api(), deed, visit);
            case "comment" -> comment(visit);
            case "evidence" -> attach(visit);
            default -> throw new Refusal(400, visit.text("proposals.unknownDeed"));
        };
        return Redirect.to(address(visit), visit.text("proposals.done." + deed, receipt.revision()));
    }

    private static Receipt close(Api api, String deed, Visit visit) {
        return api.send(
                "POST", address(visit).at(deed).with("reason", visit.form().text("remark")), null, Receipt.class);
    }

    private static Receipt comment(Visit visit) {
        // A browser counts a line break as one character towards the limit, but sends two.
        String text = visit.form().text("text").replace("\r\n", "\n");
        return visit.api().send("POST", address(visit).at("comments"), Map.of("text", text), Receipt.class);
    }

    private static Receipt attach(Visit visit) throws IOException {
        Form.Upload file = visit.form().files("file").stream()
                .findFirst()
                .orElseThrow(() -> new Refusal(400, visit.text("proposals.evidence.choose")));
        Link target = address(visit).at("evidence", file.fileName());
        return visit.api().upload("PUT", target, "application/octet-stream", file.path(), Receipt.class);
    }

    private static Download evidence(Visit visit) {
        String file = visit.path("file");
        return Download.of(file, visit.api().open(address(visit).at("evidence", file)));
    }

    private static boolean isSingleCompiler(Visit visit) {
        return visit.isInInventory()
                && visit.api().get(visit.home().at("policy"), Policy.class).singleCompiler();
    }

    private static Link address(Visit visit) {
        return visit.home().at("proposals", visit.wholeNumber(visit.path("id")));
    }
}
