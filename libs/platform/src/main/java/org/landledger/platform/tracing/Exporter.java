package org.landledger.platform.tracing;

import io.opentelemetry.api.trace.TracerProvider;
import io.opentelemetry.sdk.OpenTelemetrySdk;
import io.opentelemetry.sdk.autoconfigure.AutoConfiguredOpenTelemetrySdk;
import java.util.Map;
import org.landledger.events.Service;

/** The SDK, set up by the standard {@code OTEL_} variables. It is a class apart so as to be loaded only when wanted. */
final class Exporter implements AutoCloseable {
    private final OpenTelemetrySdk sdk;

    Exporter(Service self) {
        Map<String, String> defaults = Map.of(
                "otel.service.name", self.id(),
                "otel.exporter.otlp.protocol", "http/protobuf",
                "otel.metrics.exporter", "none",
                "otel.logs.exporter", "none",
                // The default would outlast the grace of a stop when the collector is silent.
                "otel.exporter.otlp.timeout", "3s");
        sdk = AutoConfiguredOpenTelemetrySdk.builder()
                .addPropertiesSupplier(() -> defaults)
                .disableShutdownHook()
                .build()
                .getOpenTelemetrySdk();
    }

    TracerProvider tracers() {
        return sdk.getTracerProvider();
    }

    @Override
    public void close() {
        sdk.close();
    }
}
