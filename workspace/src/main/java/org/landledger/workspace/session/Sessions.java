package org.landledger.workspace.session;

import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.net.HostAndPort;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;

/** Keeps sessions in sealed cookies, so that any replica can answer and the server stores no token. */
public final class Sessions {
    private static final String SESSION = "session";
    private static final String NOTICE = "notice";
    private static final String TICKET = "ticket";
    private static final Duration SESSION_LIFE = Duration.ofHours(12);
    private static final Duration TICKET_LIFE = Duration.ofHours(1);
    private static final Set<String> LOOPBACK = Set.of("127.0.0.1", "localhost", "[::1]");

    private final Seal seal;
    private final Clock clock;

    public Sessions(Seal seal, Clock clock) {
        this.seal = seal;
        this.clock = clock;
    }

    public Optional<Session> of(HttpServerRequest request) {
        return read(request, SESSION).map(text -> text.split(" ", 2)).map(parts -> new Session(parts[1], parts[0]));
    }

    void begin(HttpServerRequest request, String token) {
        write(request, SESSION, Seal.random() + " " + token, SESSION_LIFE);
    }

    public void end(HttpServerRequest request) {
        clear(request, SESSION);
    }

    /** Leaves a sentence for the page that a redirect leads to. */
    public void leaveNotice(HttpServerRequest request, String notice) {
        write(request, NOTICE, notice, Duration.ofMinutes(1));
    }

    public Optional<String> takeNotice(HttpServerRequest request) {
        Optional<String> notice = read(request, NOTICE);
        if (notice.isPresent()) {
            clear(request, NOTICE);
        }
        return notice;
    }

    /** What a sign-in link carries in place of the token. */
    String ticketFor(String token) {
        return seal.close(TICKET, token, clock.instant().plus(TICKET_LIFE));
    }

    Optional<String> tokenOf(String ticket) {
        return seal.open(TICKET, ticket, clock.instant());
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
        request.response().addCookie(cookie(request, purpose, "").setMaxAge(0));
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
