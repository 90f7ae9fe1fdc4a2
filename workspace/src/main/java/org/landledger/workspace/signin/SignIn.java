package org.landledger.workspace.signin;

import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.landledger.workspace.api.Link;
import org.landledger.workspace.api.Refusal;
import org.landledger.workspace.session.Sessions;
import org.landledger.workspace.web.Download;
import org.landledger.workspace.web.Page;
import org.landledger.workspace.web.Redirect;
import org.landledger.workspace.web.Reply;
import org.landledger.workspace.web.Routes;
import org.landledger.workspace.web.Section;
import org.landledger.workspace.web.Visit;

/** Signing in with a token or a link, and signing out. */
public final class SignIn implements Section {
    private final Sessions sessions;
    private final Entrance entrance;

    public SignIn(Sessions sessions) {
        this.sessions = sessions;
        this.entrance = new Entrance(sessions.provider().isPresent());
    }

    @Override
    public void addTo(Routes routes) {
        routes.openGet("/sign-in", this::arrive);
        routes.openPost("/sign-in", visit -> enter(visit, visit.form().text("token"), "session.wrongToken"));
        routes.openPost("/sign-in/links", this::link);
        routes.post("/sign-out", this::leave);
        sessions.provider().ifPresent(provider -> new ProviderSignIn(sessions, provider, entrance).addTo(routes));
    }

    private Reply arrive(Visit visit) {
        String ticket = visit.query("ticket");
        return ticket.isEmpty()
                ? form(visit)
                : enter(visit, sessions.tokenOf(ticket).orElse(""), "session.oldLink");
    }

    private Reply enter(Visit visit, String token, String complaint) {
        if (!Entrance.admits(visit, token)) {
            return form(visit).refused(new Refusal(403, visit.text(complaint)));
        }
        sessions.begin(visit.request(), token);
        return Entrance.onTo(visit.query("next"));
    }

    private Reply link(Visit visit) {
        String token = Objects.requireNonNullElse(visit.request().getHeader("Authorization"), "")
                .replaceFirst("^Bearer ", "");
        if (!Entrance.admits(visit, token)) {
            throw new Refusal(403, visit.text("session.wrongToken"));
        }
        String path =
                Link.to("sign-in").with("ticket", sessions.ticketFor(token)).toString();
        return new Download("link.txt", "text/plain", out -> out.write(path.getBytes(StandardCharsets.UTF_8)));
    }

    private Reply leave(Visit visit) {
        sessions.end(visit.request());
        return Redirect.to(Link.to("sign-in"), visit.text("session.signedOut"));
    }

    private Page form(Visit visit) {
        return entrance.page(visit, visit.query("next"));
    }
}
