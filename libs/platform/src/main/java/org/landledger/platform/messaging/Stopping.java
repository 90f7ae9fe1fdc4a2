package org.landledger.platform.messaging;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/** Whether the service is being taken apart. The answer is static, since it is needed after the beans are gone. */
@Singleton
final class Stopping {
    private static final int BEFORE_ANY_THREAD_STOPS = 1;
    private static volatile boolean hasBegun;

    static boolean hasBegun() {
        return hasBegun;
    }

    static void start(@Observes StartupEvent event) {
        hasBegun = false;
    }

    static void stop(@Observes @Priority(BEFORE_ANY_THREAD_STOPS) ShutdownEvent event) {
        hasBegun = true;
    }
}
