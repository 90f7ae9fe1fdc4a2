package org.landledger.workspace.signin;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.landledger.workspace.api.Identity;
import org.landledger.workspace.api.Link;
import org.landledger.workspace.api.Refusal;
import org.landledger.workspace.web.Page;
import org.landledger.workspace.web.Redirect;
import org.landledger.workspace.web.Visit;

/** What all ways of signing in share: the page, the test of a token, and where they lead. */
record Entrance(boolean hasProvider) {
    /** A longer token, once sealed, would not fit into a cookie. */
    private static final Pattern TOKEN = Pattern.compile("[!-~]{1,2800}");

    /** A browser takes {@code //host} and {@code /\host} for another site. */
    private static final Pattern OWN_PATH = Pattern.compile("/(?![/\\\\])[!-~]{0,2000}");

    /** The addresses of the form and, if there is one, of the way to the provider. */
    public record View(Link form, @Nullable Link provider) {}

    Page page(Visit visit, String next) {
        Link provider = hasProvider ? Link.to("sign-in", "provider").with("next", next) : null;
        return Page.of(
                "session/sign-in",
                visit.text("session.signIn"),
                new View(Link.to("sign-in").with("next", next), provider));
    }

    static String ownPath(String next) {
        return OWN_PATH.matcher(next).matches() ? next : "/";
    }

    static Redirect onTo(String next) {
        return new Redirect(ownPath(next), "");
    }

    static boolean admits(Visit visit, String token) {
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
