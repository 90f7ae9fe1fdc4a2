package org.landledger.platform.tracing;

import io.opentelemetry.api.trace.propagation.W3CTraceContextPropagator;
import io.opentelemetry.context.Context;
import io.opentelemetry.context.propagation.TextMapGetter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A span's identity as text, by W3C Trace Context. It has the same form in HTTP, in Kafka and in the database. */
public final class TraceParent {
    public static final String HEADER = "traceparent";

    private static final TextMapGetter<String> ONLY_HEADER = new TextMapGetter<>() {
        @Override
        public Iterable<String> keys(String text) {
            return List.of(HEADER);
        }

        @Override
        public @Nullable String get(@Nullable String text, String key) {
            return key.equals(HEADER) ? text : null;
        }
    };

    private TraceParent() {}

    /** A context with no span if the text is absent or malformed. */
    public static Context read(@Nullable String text) {
        return W3CTraceContextPropagator.getInstance().extract(Context.root(), text, ONLY_HEADER);
    }

    public static Optional<String> of(Context context) {
        Map<String, String> headers = new HashMap<>();
        W3CTraceContextPropagator.getInstance()
                .inject(context, headers, (unused, key, value) -> headers.put(key, value));
        return Optional.ofNullable(headers.get(HEADER));
    }
}
