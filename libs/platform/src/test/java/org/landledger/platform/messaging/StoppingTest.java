package org.landledger.platform.messaging;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class StoppingTest {
    @AfterEach
    void startAgain() {
        Stopping.start(new StartupEvent());
    }

    @Test
    void whatFailsWhileTheServiceIsTakenApartIsNoFaultOfTheWork() {
        RuntimeException closed = new IllegalStateException("EntityManagerFactory is closed");
        assertThat(Outages.explain(closed)).isFalse();

        Stopping.stop(new ShutdownEvent());

        assertThat(Outages.explain(closed)).isTrue();
    }
}
