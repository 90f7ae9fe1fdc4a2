package org.landledger.jobs;

import static java.util.Objects.requireNonNull;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.opentelemetry.context.Context;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.util.function.Supplier;
import org.landledger.platform.metrics.Histograms;
import org.landledger.platform.tracing.Traces;

/** Times and traces the calculation of a stratum. */
@Startup
@Singleton
final class JobMeter {
    private final Traces traces;
    private final Timer times;

    JobMeter(Traces traces, MeterRegistry registry) {
        this.traces = traces;
        this.times = Histograms.ofCalculations("landledger.job")
                .description("Time to fetch the inputs of one stratum and calculate it")
                .register(registry);
    }

    String measure(Supplier<String> calculation) {
        return traces.call("calculate", Context.current(), () -> requireNonNull(times.record(calculation)));
    }
}
