package org.landledger.workspace.intake;

import java.io.IOException;
import org.landledger.workspace.api.Refusal;
import org.landledger.workspace.api.Rights;
import org.landledger.workspace.rows.Saving;
import org.landledger.workspace.web.Page;
import org.landledger.workspace.web.Redirect;
import org.landledger.workspace.web.Reply;
import org.landledger.workspace.web.Routes;
import org.landledger.workspace.web.Section;
import org.landledger.workspace.web.Visit;

/** Uploading to an inventory that exists: a revision if the role allows it, and otherwise a proposal. */
public final class Replacing implements Section {
    @Override
    public void addTo(Routes routes) {
        routes.get("/inventories/:name/upload", visit -> page(visit, NameMapping.NONE));
        routes.post("/inventories/:name/upload", Replacing::upload);
    }

    private static Page page(Visit visit, NameMapping mapping) {
        return Page.of("intake/upload", visit.text("intake.upload"), mapping);
    }

    private static Reply upload(Visit visit) throws IOException {
        try (Delivery delivery = new Delivery(visit, visit.home(), Saving.base(visit))) {
            try {
                return send(visit, delivery);
            } catch (Refusal refusal) {
                return page(visit, delivery.mappingAfter(refusal)).refused(refusal);
            }
        }
    }

    private static Reply send(Visit visit, Delivery delivery) throws IOException {
        String reason = visit.form().text("reason");
        if (visit.may(Rights.Right.WRITE) && visit.form().text("propose").isEmpty()) {
            return Redirect.to(visit.home(), visit.text(delivery.write(reason) ? "intake.stored" : "intake.unchanged"));
        }
        if (reason.isEmpty()) {
            throw new Refusal(400, visit.text("data.reason.lacking"));
        }
        return Redirect.to(visit.home().at("proposals", delivery.propose(reason)), visit.text("intake.proposed"));
    }
}
