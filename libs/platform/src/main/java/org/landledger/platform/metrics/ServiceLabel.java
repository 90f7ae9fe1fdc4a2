package org.landledger.platform.metrics;

import io.micrometer.core.instrument.Tags;
import io.micrometer.core.instrument.config.MeterFilter;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import org.landledger.events.Service;

/** Puts the service's name on every metric. */
@Singleton
final class ServiceLabel {
    @Produces
    @Singleton
    static MeterFilter of(Service self) {
        return MeterFilter.commonTags(Tags.of("service", self.id()));
    }
}
