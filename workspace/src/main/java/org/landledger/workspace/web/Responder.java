package org.landledger.workspace.web;

import io.quarkus.qute.RawString;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.core.http.HttpVersion;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.landledger.workspace.api.Link;
import org.landledger.workspace.api.Refusal;
import org.landledger.workspace.session.Sessions;
import org.landledger.workspace.view.Figure;
import org.landledger.workspace.view.Templates;

/** Runs an action and sends its reply, or an error page. */
final class Responder {
    private static final System.Logger LOG = System.getLogger(Responder.class.getName());
    private static final int CHUNK = 1 << 16;

    private final Sessions sessions;

    Responder(Sessions sessions) {
        this.sessions = sessions;
    }

    void answer(Visit visit, Action action) throws IOException {
        try {
            send(visit, action.on(visit));
        } catch (IOException | RuntimeException failure) {
            if (visit.request().response().headWritten()) {
                throw failure;
            }
            visit.request().response().headers().remove("Content-Disposition");
            send(visit, explain(visit, failure));
        }
    }

    static void abandon(HttpServerRequest request, Throwable cause) {
        if (!request.response().closed()) {
            LOG.log(System.Logger.Level.WARNING, "Gave up on " + request.path(), cause);
            cutShort(request);
        }
    }

    /**
     * Over HTTP/1 a reset calls no handler, so Quarkus would count the request as open, and wait for it at a stop.
     * {@code libs/platform} does the same, but the workspace is a client and may not use it.
     */
    static void cutShort(HttpServerRequest request) {
        if (request.version() == HttpVersion.HTTP_2) {
            request.response().reset();
        } else if (!request.response().ended()) {
            request.connection().close();
        }
    }

    private Reply explain(Visit visit, Exception failure) {
        Refusal refusal = Stream.<Throwable>iterate(failure, Objects::nonNull, Throwable::getCause)
                .filter(Refusal.class::isInstance)
                .map(Refusal.class::cast)
                .findFirst()
                .orElseGet(() -> {
                    LOG.log(
                            System.Logger.Level.ERROR,
                            "Could not answer " + visit.request().path(),
                            failure);
                    return new Refusal(500, "");
                });
        if (refusal.status() == 401) {
            sessions.end(visit.request());
            boolean canReturn = visit.request().method().equals(HttpMethod.GET)
                    && !visit.here().equals(Link.HOME);
            return Redirect.to(Link.to("sign-in").with("next", canReturn ? visit.here() : null));
        }
        String kind =
                "common.error." + (visit.texts().has("common.error." + refusal.status()) ? refusal.status() : 400);
        return Page.of("frame/error", visit.text(kind), visit.text(kind + ".cure"))
                .refused(refusal);
    }

    private void send(Visit visit, Reply reply) throws IOException {
        if (reply instanceof Redirect redirect) {
            redirect(visit.request(), redirect);
        } else if (reply instanceof Download download) {
            stream(visit.request().response(), download);
        } else if (reply instanceof Page page && visit.isDownload() && page.refusal() == null) {
            stream(visit.request().response(), dataOf(page, visit.query(Visit.DOWNLOAD)));
        } else {
            show(visit, (Page) reply);
        }
    }

    private void redirect(HttpServerRequest request, Redirect redirect) {
        if (!redirect.notice().isEmpty()) {
            sessions.leaveNotice(request, redirect.notice());
        }
        boolean isHtmx = isHtmx(request);
        request.response()
                .setStatusCode(isHtmx ? 204 : 303)
                .putHeader(isHtmx ? "HX-Redirect" : "Location", redirect.address())
                .end();
    }

    private static Download dataOf(Page page, String id) {
        Figure figure = page.figures().stream()
                .filter(candidate -> candidate.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new Refusal(404, ""));
        return new Download(id + ".csv", "text/csv; charset=utf-8", figure::writeCsv);
    }

    private void show(Visit visit, Page page) {
        Refusal refusal = page.refusal();
        Map<String, @Nullable Object> data = new HashMap<>();
        data.put("visit", visit);
        data.put("m", page.model());
        data.put("title", page.title());
        data.put("refusal", refusal);
        String html = Templates.render(page.template(), visit.texts(), data);
        if (!page.isFragment()) {
            data.put("content", new RawString(html));
            data.put("frame", Frame.around(visit));
            data.put(
                    "notice",
                    isHtmx(visit.request())
                            ? ""
                            : sessions.takeNotice(visit.request()).orElse(""));
            html = Templates.render("frame/frame", visit.texts(), data);
        }
        visit.request()
                .response()
                .setStatusCode(refusal == null ? 200 : refusal.status())
                .putHeader(HttpHeaders.CONTENT_TYPE, "text/html; charset=utf-8")
                .end(html);
    }

    private static boolean isHtmx(HttpServerRequest request) {
        return request.getHeader("HX-Request") != null;
    }

    private static void stream(HttpServerResponse response, Download download) throws IOException {
        response.setChunked(true)
                .putHeader(HttpHeaders.CONTENT_TYPE, download.mediaType())
                .putHeader("Content-Disposition", "attachment; filename*=UTF-8''" + Link.encode(download.fileName()));
        OutputStream out = new BufferedOutputStream(new Wire(response), CHUNK);
        download.content().writeTo(out);
        out.flush();
        response.end();
    }

    /** Waits for each piece to leave, so that a slow reader holds little memory, and a stalled one no thread. */
    private static final class Wire extends OutputStream {
        private final HttpServerResponse response;

        Wire(HttpServerResponse response) {
            this.response = response;
        }

        @Override
        public void write(int value) {
            write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) {
            response.write(Buffer.buffer(length).appendBytes(bytes, offset, length))
                    .toCompletionStage()
                    .toCompletableFuture()
                    .orTimeout(1, TimeUnit.MINUTES)
                    .join();
        }
    }
}
