package org.landledger.jobs;

import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.OptionalInt;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.landledger.events.Job;
import org.landledger.platform.messaging.Delivery;

/** Takes the jobs of runs from the inbox. */
@Singleton
final class JobQueue {
    private static final int LARGEST_GROUP = 32;

    private final Crew<Job.CalculateStratum> crew;

    JobQueue(Worker worker, @ConfigProperty(name = "landledger.job-threads") OptionalInt threads) {
        this.crew = new Crew<>(threads, LARGEST_GROUP, worker::answer);
    }

    void take(@Observes Delivery delivery) {
        if (delivery.message() instanceof Job.CalculateStratum job) {
            crew.take(job);
        }
    }

    void workAll(@Observes Delivery.BurstEnded ended) {
        crew.workAll();
    }

    void stop(@Observes ShutdownEvent event) {
        crew.stop();
    }
}
