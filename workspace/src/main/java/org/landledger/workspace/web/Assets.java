package org.landledger.workspace.web;

import io.vertx.core.Handler;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.RoutingContext;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

/** The scripts and styles. All come from the class path, and each is read once, when it is first asked for. */
final class Assets implements Handler<RoutingContext> {
    private static final String SCRIPT = "text/javascript; charset=utf-8";
    private static final String OWN = "/workspace/assets/";
    private static final String LIBRARIES = "/META-INF/resources/";

    private static final List<String> STYLES = List.of(
            "base.css",
            "frame.css",
            "parts.css",
            "figures.css",
            "history.css",
            "intake.css",
            "changes.css",
            "charts.css",
            "uncertainty.css");
    private static final List<String> SCRIPTS = List.of("live.js", "forms.js", "intake.js", "charts.js");

    private static final Map<String, Source> SOURCES = Map.of(
            "workspace.css",
            Source.own("text/css; charset=utf-8", STYLES),
            "workspace.js",
            Source.own(SCRIPT, SCRIPTS),
            "chart-options.js",
            Source.own(SCRIPT, List.of("chart-options.js")),
            "icon.svg",
            Source.own("image/svg+xml", List.of("icon.svg")),
            "htmx.js",
            new Source(SCRIPT, List.of(LIBRARIES + "webjars/htmx.org/2.0.10/dist/htmx.min.js")),
            "echarts.js",
            new Source(SCRIPT, List.of(LIBRARIES + "_static/echarts/6.0.0/dist/echarts.min.js")));

    private final Map<Source, Loaded> loaded = new ConcurrentHashMap<>();

    @Override
    public void handle(RoutingContext context) {
        Source source = SOURCES.get(context.pathParam("file"));
        if (source == null) {
            context.next();
            return;
        }
        Loaded asset = loaded.computeIfAbsent(source, Source::load);
        HttpServerResponse response = context.response()
                .putHeader(HttpHeaders.CONTENT_TYPE, source.mediaType())
                .putHeader(HttpHeaders.CACHE_CONTROL, "no-cache")
                .putHeader(HttpHeaders.ETAG, asset.tag());
        if (asset.tag().equals(context.request().getHeader(HttpHeaders.IF_NONE_MATCH))) {
            response.setStatusCode(304).end();
        } else {
            response.end(asset.content());
        }
    }

    private record Loaded(Buffer content, String tag) {}

    private record Source(String mediaType, List<String> resources) {
        static Source own(String mediaType, List<String> files) {
            return new Source(mediaType, files.stream().map(OWN::concat).toList());
        }

        Loaded load() {
            Buffer content = Buffer.buffer();
            for (String resource : resources) {
                try (InputStream in = Objects.requireNonNull(Assets.class.getResourceAsStream(resource), resource)) {
                    content.appendBytes(in.readAllBytes());
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
            return new Loaded(content, "\"" + UUID.nameUUIDFromBytes(content.getBytes()) + "\"");
        }
    }
}
