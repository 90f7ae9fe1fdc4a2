package org.landledger.workspace.signin;

import org.landledger.workspace.api.Refusal;
import org.landledger.workspace.openid.Attempt;
import org.landledger.workspace.openid.Grant;
import org.landledger.workspace.openid.Provider;
import org.landledger.workspace.openid.ProviderException;
import org.landledger.workspace.session.Sessions;
import org.landledger.workspace.web.Redirect;
import org.landledger.workspace.web.Reply;
import org.landledger.workspace.web.Routes;
import org.landledger.workspace.web.Section;
import org.landledger.workspace.web.Visit;

/** The way to the OpenID provider and back. It starts with a link, since no form may lead to another site. */
record ProviderSignIn(Sessions sessions, Provider provider, Entrance entrance) implements Section {
    private static final System.Logger LOG = System.getLogger(ProviderSignIn.class.getName());
    private static final String CALLBACK = "/sign-in/callback";

    @Override
    public void addTo(Routes routes) {
        routes.openGet("/sign-in/provider", this::setOut);
        routes.openGet(CALLBACK, this::comeBack);
    }

    private Reply setOut(Visit visit) {
        Attempt attempt =
                provider.attempt(Sessions.originOf(visit.request()) + CALLBACK, Entrance.ownPath(visit.query("next")));
        try {
            Redirect away = new Redirect(provider.signInPage(attempt).toString(), "");
            sessions.remember(visit.request(), attempt);
            return away;
        } catch (ProviderException failure) {
            return explain(visit, attempt, failure);
        }
    }

    private Reply comeBack(Visit visit) {
        return sessions.takeAttempt(visit.request())
                .map(attempt -> enter(visit, attempt))
                .orElseGet(() -> refuse(visit, "", 403, "unasked"));
    }

    private Reply enter(Visit visit, Attempt attempt) {
        try {
            Grant grant = provider.redeem(attempt, visit.query("state"), visit.query("code"));
            if (!Entrance.admits(visit, grant.accessToken())) {
                return refuse(visit, attempt.next(), 403, "notAccepted");
            }
            sessions.begin(visit.request(), grant);
            return Entrance.onTo(attempt.next());
        } catch (ProviderException failure) {
            return explain(visit, attempt, failure);
        }
    }

    private Reply explain(Visit visit, Attempt attempt, ProviderException failure) {
        LOG.log(System.Logger.Level.WARNING, "No sign-in at the OpenID provider. " + failure.getMessage());
        return switch (failure.fault()) {
            case AWAY -> refuse(visit, attempt.next(), 503, "away");
            case REFUSED -> refuse(visit, attempt.next(), 403, "refused");
            case UNASKED -> refuse(visit, attempt.next(), 403, "unasked");
        };
    }

    private Reply refuse(Visit visit, String next, int status, String cause) {
        return entrance.page(visit, next).refused(new Refusal(status, visit.text("session.provider." + cause)));
    }
}
