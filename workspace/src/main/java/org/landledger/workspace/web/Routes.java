package org.landledger.workspace.web;

import io.vertx.core.Handler;
import io.vertx.core.Vertx;
import io.vertx.core.WorkerExecutor;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import io.vertx.ext.web.handler.BodyHandler;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.landledger.workspace.api.Refusal;
import org.landledger.workspace.session.Session;
import org.landledger.workspace.session.Sessions;

/** The addresses of the site. Unless it is added as open, each needs a session, and a form needs its CSRF token. */
public final class Routes {
    private static final int THREADS = 32;
    private static final long LARGEST_FORM = 1L << 20;
    private static final long LARGEST_UPLOAD = 1L << 30;
    private static final String SESSION = "session";

    private final Router router;
    private final URI api;
    private final Sessions sessions;
    private final Responder responder;
    private final WorkerExecutor workers;

    public Routes(Vertx vertx, URI api, Sessions sessions) {
        this.router = Router.router(vertx);
        this.api = api;
        this.sessions = sessions;
        this.responder = new Responder(sessions);
        // A page waits for the API of the same process, so the two must not share threads.
        this.workers = vertx.createSharedWorkerExecutor("workspace", THREADS, 1, TimeUnit.HOURS);
        router.route().handler(Defences::addHeaders);
        router.get("/assets/:file").handler(new Assets());
        router.route().handler(this::identify);
        router.get("/inventories/:name/events").handler(new RunEvents(vertx, api, Routes::session));
        router.post().handler(bodyReader());
    }

    public void get(String path, Action action) {
        add(HttpMethod.GET, path, visit -> action.on(signedIn(visit)));
    }

    public void post(String path, Action action) {
        router.post(path)
                .handler(context -> answer(context, visit -> {
                    Session session = session(context).orElseThrow(() -> new Refusal(401, ""));
                    if (!session.vouchesFor(visit.form().text("csrf"))) {
                        throw new Refusal(403, visit.text("common.staleForm"));
                    }
                    return action.on(visit);
                }));
    }

    public void openGet(String path, Action action) {
        add(HttpMethod.GET, path, action);
    }

    public void openPost(String path, Action action) {
        add(HttpMethod.POST, path, action);
    }

    /** The router, with an error page for whatever was not added. */
    public Router finish() {
        router.route().handler(context -> refuse(context, 404));
        router.route()
                .failureHandler(context -> refuse(context, context.statusCode() < 400 ? 500 : context.statusCode()));
        return router;
    }

    private void add(HttpMethod method, String path, Action action) {
        router.route(method, path).handler(context -> answer(context, action));
    }

    private void identify(RoutingContext context) {
        sessions.of(context.request()).ifPresent(session -> context.put(SESSION, session));
        if (context.request().method().equals(HttpMethod.POST) && Defences.isFromElsewhere(context.request())) {
            refuse(context, 403);
        } else {
            context.next();
        }
    }

    /** Only a signed-in user may fill the disk with an upload. */
    private static Handler<RoutingContext> bodyReader() {
        BodyHandler forms =
                BodyHandler.create(false).setMergeFormAttributes(false).setBodyLimit(LARGEST_FORM);
        BodyHandler uploads = BodyHandler.create(privateFolder().toString())
                .setMergeFormAttributes(false)
                .setDeleteUploadedFilesOnEnd(true)
                .setBodyLimit(LARGEST_UPLOAD);
        return context -> {
            String type = Objects.requireNonNullElse(context.request().getHeader(HttpHeaders.CONTENT_TYPE), "");
            (type.startsWith("multipart/form-data") && session(context).isPresent() ? uploads : forms).handle(context);
        };
    }

    private static Path privateFolder() {
        try {
            Path folder = Files.createTempDirectory("landledger-uploads");
            folder.toFile().deleteOnExit();
            return folder;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void refuse(RoutingContext context, int status) {
        // The body is dropped as it comes, or a browser in mid-upload would never read the answer.
        context.request().resume();
        answer(context, visit -> {
            throw new Refusal(status, "");
        });
    }

    private void answer(RoutingContext context, Action action) {
        workers.executeBlocking(
                        () -> {
                            Optional<Session> session =
                                    session(context).map(held -> sessions.renewed(context.request(), held));
                            responder.answer(new Visit(context, api, session), action);
                            return true;
                        },
                        false)
                .onFailure(cause -> Responder.abandon(context.request(), cause));
    }

    private static Optional<Session> session(RoutingContext context) {
        return Optional.ofNullable(context.get(SESSION));
    }

    private static Visit signedIn(Visit visit) {
        if (!visit.isSignedIn()) {
            throw new Refusal(401, "");
        }
        return visit;
    }
}
