package org.landledger.workspace.session;

import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.regex.Pattern;
import org.landledger.workspace.api.Identity;
import org.landledger.workspace.api.Link;
import org.landledger.workspace.api.Refusal;
import org.landledger.workspace.web.Download;
import org.landledger.workspace.web.Page;
import org.landledger.workspace.web.Redirect;
import org.landledger.workspace.web.Reply;
import org.landledger.workspace.web.Routes;
import org.landledger.workspace.web.Section;
import org.landledger.workspace.web.Visit;

/** Signing in with a token or a link, and signing out. */
public final class SignIn implements Section {
    private static final Pattern TOKEN = Pattern.compile("[!-~]{1,2800}");
    private static final Pattern OWN_PATH = Pattern.compile("/(?![/\\\\])[!-~]*");

    private final Sessions sessions;

    public SignIn(Sessions sessions) {
        this.sessions = sessions;
    }

    @Override
    public void addTo(Routes routes) {
        routes.openGet("/sign-in", this::arrive);
        routes.openPost("/sign-in", visit -> enter(visit, visit.form().text("token"), "session.wrongToken"));
        routes.openPost("/sign-in/links", this::link);
        routes.post("/sign-out", this::leave);
    }

    private Reply arrive(Visit visit) {
        String ticket = visit.query("ticket");
        return ticket.isEmpty()
                ? form(visit)
                : enter(visit, sessions.tokenOf(ticket).orElse(""), "session.oldLink");
    }

    private Reply enter(Visit visit, String token, String complaint) {
        if (!isValid(visit, token)) {
            return form(visit).refused(new Refusal(403, visit.text(complaint)));
        }
        sessions.begin(visit.request(), token);
        String next = visit.query("next");
        return new Redirect(OWN_PATH.matcher(next).matches() ? next : "/", "");
    }

    private Reply link(Visit visit) {
        String token = Objects.requireNonNullElse(visit.request().getHeader("Authorization"), "")
                .replaceFirst("^Bearer ", "");
        if (!isValid(visit, token)) {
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

    private static Page form(Visit visit) {
        return Page.of(
                "session/sign-in",
                visit.text("session.signIn"),
                Link.to("sign-in").with("next", visit.query("next")));
    }

    private static boolean isValid(Visit visit, String token) {
        if (!TOKEN.matcher(token).matches()) {
            return false;
        }
        try {
            visit.apiWith(token).get(Link.to("status"), Identity.class);
            return true;
        } catch (Refusal refusal) {
            if (refusal.status() == 401) {
                return false;
            }
            throw refusal;
        }
    }
}
