package org.landledger.platform.health;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.microprofile.health.HealthCheckResponse.Status;
import org.junit.jupiter.api.Test;

class WatchdogTest {
    private final AtomicLong now = new AtomicLong();
    private final AtomicBoolean databaseAnswers = new AtomicBoolean(true);
    private final Watchdog watchdog =
            new Watchdog(databaseAnswers::get, now::get, Duration.ofMinutes(5), Duration.ofHours(1));

    @Test
    void aLoopIsDeadWhenItStopsRenewingAndLivesAgainWhenItDoes() {
        Watchdog.Watch relay = watchdog.watchLoop("relay");
        assertThat(after(4)).isEqualTo(Status.UP);
        relay.renew();
        assertThat(after(4)).isEqualTo(Status.UP);

        assertThat(after(2)).isEqualTo(Status.DOWN);
        assertThat(watchdog.call().getData()).contains(Map.of("relay", "no progress for 360 s"));

        relay.renew();
        assertThat(after(0)).isEqualTo(Status.UP);
    }

    @Test
    void workMayTakeLongerAndIsForgottenWhenItEnds() {
        try (Watchdog.Watch unused = watchdog.watchWork("consumer")) {
            assertThat(after(59)).isEqualTo(Status.UP);
            assertThat(after(2)).isEqualTo(Status.DOWN);
        }
        assertThat(after(600)).isEqualTo(Status.UP);
    }

    @Test
    void waitingForADatabaseThatIsAwayIsNoReasonToRestart() {
        watchdog.watchLoop("relay");
        databaseAnswers.set(false);
        assertThat(after(600)).isEqualTo(Status.UP);

        databaseAnswers.set(true);
        assertThat(after(0)).isEqualTo(Status.DOWN);
    }

    private Status after(int minutes) {
        now.addAndGet(Duration.ofMinutes(minutes).toNanos());
        return watchdog.call().getStatus();
    }
}
