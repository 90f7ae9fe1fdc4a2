package org.landledger.workspace.session;

import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.net.HostAndPort;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import org.landledger.workspace.openid.Attempt;
import org.landledger.workspace.openid.Grant;
import org.landledger.workspace.openid.Provider;
import org.landledger.workspace.openid.ProviderException;

/** Keeps sessions in sealed cookies, so that any replica can answer and the server stores no token. */
public final class Sessions {
    private static final System.Logger LOG = System.getLogger(Sessions.class.getName());
    private static final String RENEWAL = "renewal";
    private static final String ATTEMPT = "attempt";
    private static final String SESSION = "session";
    private static final String NOTICE = "notice";
    private static final String TICKET = "ticket";
    private static final Duration SESSION_LIFE = Duration.ofHours(12);
    private static final Duration TICKET_LIFE = Duration.ofHours(1);
    private static final Duration ATTEMPT_LIFE = Duration.ofMinutes(15);
    private static final Set<String> LOOPBACK = Set.of("127.0.0.1", "localhost", "[::1]");

    private final Seal seal;
    private final Clock clock;
    private final Optional<Provider> provider;

    public Sessions(Seal seal, Clock clock, Optional<Provider> provider) {
        this.seal = seal;
        this.clock = clock;
        this.provider = provider;
    }

    /** Where the request was sent to. Anywhere but on loopback, cookies come back only over HTTPS. */
    public static String originOf(HttpServerRequest request) {
        return (isLoopback(request) ? "http://" : "https://") + request.authority();
    }

    /** The OpenID provider, if browsers may sign in there. */
    public Optional<Provider> provider() {
        return provider;
    }

    public Optional<Session> of(HttpServerRequest request) {
        return read(request, SESSION).map(text -> text.split(" ", 2)).map(parts -> new Session(parts[1], parts[0]));
    }

    public void begin(HttpServerRequest request, String token) {
        begin(request, new Grant(token, "", 0));
    }

    public void begin(HttpServerRequest request, Grant grant) {
        keep(request, Seal.random(), grant);
    }

    /** The session, with a new token if the provider's is about to expire. Waits for the provider. */
    public Session renewed(HttpServerRequest request, Session session) {
        Optional<String> refreshToken = read(request, RENEWAL)
                .map(text -> text.split(" ", 3))
                .filter(parts -> session.vouchesFor(parts[0])
                        && Long.parseLong(parts[1]) <= clock.instant().getEpochSecond())
                .map(parts -> parts[2]);
        if (refreshToken.isEmpty() || provider.isEmpty()) {
            return session;
        }
        try {
            return keep(request, session.csrf(), provider.get().renew(refreshToken.get()));
        } catch (ProviderException failure) {
            // The cookies stay: another request may just have renewed them, and the API ends a session that is over.
            LOG.log(System.Logger.Level.INFO, "A session was not renewed. " + failure.getMessage());
            return session;
        }
    }

    /** Two cookies, since the two tokens together may not fit into one. */
    private Session keep(HttpServerRequest request, String csrf, Grant grant) {
        write(request, SESSION, csrf + " " + grant.accessToken(), SESSION_LIFE);
        if (grant.refreshToken().isEmpty()) {
            clear(request, RENEWAL);
        } else {
            write(request, RENEWAL, csrf + " " + grant.renewAt() + " " + grant.refreshToken(), SESSION_LIFE);
        }
        return new Session(grant.accessToken(), csrf);
    }

    public void end(HttpServerRequest request) {
        clear(request, SESSION);
        clear(request, RENEWAL);
    }

    public void remember(HttpServerRequest request, Attempt attempt) {
        String text = String.join(" ", attempt.state(), attempt.verifier(), attempt.redirectUri(), attempt.next());
        write(request, ATTEMPT, text, ATTEMPT_LIFE);
    }

    public Optional<Attempt> takeAttempt(HttpServerRequest request) {
        return take(request, ATTEMPT)
                .map(text -> text.split(" ", 4))
                .map(parts -> new Attempt(parts[0], parts[1], parts[2], parts[3]));
    }

    /** Leaves a sentence for the page that a redirect leads to. */
    public void leaveNotice(HttpServerRequest request, String notice) {
        write(request, NOTICE, notice, Duration.ofMinutes(1));
    }

    public Optional<String> takeNotice(HttpServerRequest request) {
        return take(request, NOTICE);
    }

    /** What a sign-in link carries in place of the token. */
    public String ticketFor(String token) {
        return seal.close(TICKET, token, clock.instant().plus(TICKET_LIFE));
    }

    public Optional<String> tokenOf(String ticket) {
        return seal.open(TICKET, ticket, clock.instant());
    }

    private Optional<String> take(HttpServerRequest request, String purpose) {
        Optional<String> text = read(request, purpose);
        if (text.isPresent()) {
            clear(request, purpose);
        }
        return text;
    }

    private Optional<String> read(HttpServerRequest request, String purpose) {
        return Optional.ofNullable(request.getCookie(name(request, purpose)))
                .flatMap(cookie -> seal.open(purpose, cookie.getValue(), clock.instant()));
    }

    private void write(HttpServerRequest request, String purpose, String text, Duration life) {
        request.response()
                .addCookie(cookie(
                        request,
                        purpose,
                        seal.close(purpose, text, clock.instant().plus(life))));
    }

    private static void clear(HttpServerRequest request, String purpose) {
        if (request.getCookie(name(request, purpose)) != null) {
            request.response().addCookie(cookie(request, purpose, "").setMaxAge(0));
        }
    }

    private static Cookie cookie(HttpServerRequest request, String purpose, String value) {
        return Cookie.cookie(name(request, purpose), value)
                .setPath("/")
                .setHttpOnly(true)
                .setSecure(!isLoopback(request))
                .setSameSite(CookieSameSite.LAX);
    }

    /** Browsers share cookies between the ports of a host, and a laptop may run two platforms. */
    private static String name(HttpServerRequest request, String purpose) {
        return isLoopback(request)
                ? "landledger-" + purpose + "-" + request.authority().port()
                : "__Host-landledger-" + purpose;
    }

    /** Safari keeps no secure cookie over plain HTTP, even from this machine. */
    private static boolean isLoopback(HttpServerRequest request) {
        HostAndPort authority = request.authority();
        return authority != null && LOOPBACK.contains(authority.host());
    }
}
