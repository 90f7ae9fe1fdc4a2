package org.landledger.workspace.people;

import java.time.Duration;
import java.time.Instant;
import java.util.stream.Stream;
import org.landledger.workspace.api.Link;
import org.landledger.workspace.api.Refusal;
import org.landledger.workspace.view.Cell;
import org.landledger.workspace.view.DataTable;
import org.landledger.workspace.view.Digits;
import org.landledger.workspace.web.Page;
import org.landledger.workspace.web.Redirect;
import org.landledger.workspace.web.Reply;
import org.landledger.workspace.web.Routes;
import org.landledger.workspace.web.Section;
import org.landledger.workspace.web.Visit;

/** The operator's list of named tokens. */
public final class Tokens implements Section {
    private static final Link TOKENS = Link.to("tokens");
    private static final int MOST_DAYS = 3650;

    private record Listed(String name, String agency, Instant issuedAt, Instant expiresAt, String state) {}

    private record NewToken(String name, String agency, Instant expiresAt) {}

    /** A token in the one answer that shows it. */
    public record Issued(String token, Instant expiresAt) {}

    @Override
    public void addTo(Routes routes) {
        routes.get("/tokens", this::list);
        routes.post("/tokens", visit -> visit.attempt(this::issue, () -> list(visit)));
        routes.get("/tokens/revoke", this::confirmation);
        routes.post("/tokens/revoke", visit -> visit.attempt(this::revoke, () -> confirmation(visit)));
    }

    private Page list(Visit visit) {
        DataTable table = new DataTable("tokens", visit.text("people.tokens.issued"))
                .noting(visit.text("people.tokens.note"))
                .orElse(visit.text("people.tokens.none"));
        Stream.of("user", "agency", "state", "issuedAt", "expiresAt")
                .forEach(column -> table.textColumn(visit.text("people." + column)));
        for (Listed token : visit.api().all(TOKENS, Listed.class)) {
            boolean isValid = token.state().equals("valid");
            Cell name = Cell.text(token.name());
            table.row(
                    isValid ? name.linkedTo(TOKENS.at("revoke").with("holder", token.name())) : name,
                    Cell.text(token.agency()),
                    Cell.badge(visit.text("people.state." + token.state()), isValid ? "good" : "plain"),
                    Cell.text(Digits.time(token.issuedAt())).styled("nowrap"),
                    Cell.text(Digits.time(token.expiresAt())).styled("nowrap"));
        }
        return Page.of("people/tokens", visit.text("people.tokens"), table, table);
    }

    /** Answers with a page, as a redirect would have to leave the token in an address or a cookie. */
    private Reply issue(Visit visit) {
        String holder = visit.form().text("holder");
        int days = visit.wholeNumber(visit.form().text("days"));
        if (days < 1 || days > MOST_DAYS) {
            throw new Refusal(400, visit.text("people.token.badDays", MOST_DAYS));
        }
        NewToken wanted =
                new NewToken(holder, visit.form().text("agency"), Instant.now().plus(Duration.ofDays(days)));
        return Page.of(
                "people/token",
                visit.text("people.token.of", holder),
                visit.api().send("POST", TOKENS, wanted, Issued.class));
    }

    private Page confirmation(Visit visit) {
        String holder = visit.query("holder");
        return Page.of("people/revoke", visit.text("people.token.revoke.of", holder), holder);
    }

    private Reply revoke(Visit visit) {
        String holder = Names.forPath(visit, "holder");
        visit.api().send("DELETE", TOKENS.at(holder), null, Listed.class);
        return Redirect.to(TOKENS, visit.text("people.token.revoked", holder));
    }
}
