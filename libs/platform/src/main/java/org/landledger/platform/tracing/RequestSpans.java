package org.landledger.platform.tracing;

import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.SpanKind;
import io.opentelemetry.api.trace.StatusCode;
import io.opentelemetry.context.Context;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import org.jboss.logging.MDC;

/** Starts a span for each request to the API. It leaves out the query and the headers, which may hold secrets. */
@Singleton
final class RequestSpans {
    private static final int BEFORE_THE_TOKEN_CHECK = 3001;
    private static final int FIRST_SERVER_ERROR = 500;

    private final Traces traces;

    RequestSpans(Traces traces) {
        this.traces = traces;
    }

    void register(@Observes Filters filters) {
        filters.register(this::trace, BEFORE_THE_TOKEN_CHECK);
    }

    private void trace(RoutingContext context) {
        String path = context.request().path();
        if (traces.isOn() && path != null && path.startsWith("/api/")) {
            begin(context, path);
        }
        context.next();
    }

    private void begin(RoutingContext context, String path) {
        HttpServerRequest request = context.request();
        Span span = traces.span(request.method().name(), TraceParent.read(request.getHeader(TraceParent.HEADER)))
                .setSpanKind(SpanKind.SERVER)
                .setAttribute("http.request.method", request.method().name())
                .setAttribute("url.path", path)
                .startSpan();
        Context within = Context.root().with(span);
        context.put(Context.class.getName(), within);
        // The gateway passes the headers on, so the owner's span becomes a child of this one.
        TraceParent.of(within).ifPresent(text -> request.headers().set(TraceParent.HEADER, text));
        // Quarkus keeps this with the request, not with the thread.
        MDC.put(Traces.LOG_FIELD, span.getSpanContext().getTraceId());
        context.addEndHandler(ended -> {
            int status = context.response().getStatusCode();
            if (context.response().headWritten()) {
                span.setAttribute("http.response.status_code", status);
            }
            if (status >= FIRST_SERVER_ERROR) {
                span.setStatus(StatusCode.ERROR);
            }
            span.end();
        });
    }
}
