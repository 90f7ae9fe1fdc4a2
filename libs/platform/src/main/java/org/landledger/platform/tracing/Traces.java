package org.landledger.platform.tracing;

import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.SpanBuilder;
import io.opentelemetry.api.trace.StatusCode;
import io.opentelemetry.api.trace.Tracer;
import io.opentelemetry.api.trace.TracerProvider;
import io.opentelemetry.context.Context;
import io.opentelemetry.context.Scope;
import io.quarkus.arc.Arc;
import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.MDC;
import org.landledger.events.Service;

/** Adds spans to the trace that is under way. Outside one, and with no collector named, it only runs the work. */
@Singleton
public final class Traces {
    /** The field of a log line that names its trace. */
    static final String LOG_FIELD = "traceId";

    private final Optional<Exporter> exporter;
    private final Tracer tracer;
    private final CurrentVertxRequest request;

    Traces(
            Service self,
            CurrentVertxRequest request,
            @ConfigProperty(name = "otel.exporter.otlp.endpoint") Optional<String> collector) {
        this.request = request;
        this.exporter = collector.map(unused -> new Exporter(self));
        this.tracer =
                exporter.map(on -> on.tracers()).orElseGet(TracerProvider::noop).get("org.landledger");
    }

    public boolean isOn() {
        return exporter.isPresent();
    }

    /** This thread's span, or else that of the request which it is answering. */
    public Context current() {
        Context own = Context.current();
        if (!isOn()
                || Span.fromContext(own).getSpanContext().isValid()
                || !Arc.container().requestContext().isActive()) {
            return own;
        }
        RoutingContext answering = request.getCurrent();
        return answering == null ? own : answering.get(Context.class.getName(), own);
    }

    /** Whether spans under this parent are kept. */
    public boolean isSampled(Context parent) {
        return isOn() && Span.fromContext(parent).getSpanContext().isSampled();
    }

    /** For a span that is not one call on one thread. */
    public SpanBuilder span(String name, Context parent) {
        return tracer.spanBuilder(name).setParent(parent);
    }

    public void run(String name, Context parent, Runnable work) {
        call(name, parent, () -> {
            work.run();
            return true;
        });
    }

    public <T> T call(String name, Context parent, Supplier<T> work) {
        if (!isSampled(parent)) {
            return work.get();
        }
        Span span = span(name, parent).startSpan();
        boolean isOutermost = MDC.get(LOG_FIELD) == null;
        MDC.put(LOG_FIELD, span.getSpanContext().getTraceId());
        try (Scope unused = span.makeCurrent()) {
            return work.get();
        } catch (RuntimeException | Error e) {
            // Only the type, as a message may quote an inventory's data.
            span.setStatus(StatusCode.ERROR, e.getClass().getName());
            throw e;
        } finally {
            span.end();
            if (isOutermost) {
                MDC.remove(LOG_FIELD);
            }
        }
    }

    @PreDestroy
    void flush() {
        exporter.ifPresent(on -> on.close());
    }
}
