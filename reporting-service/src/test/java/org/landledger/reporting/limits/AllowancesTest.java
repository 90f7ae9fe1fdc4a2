package org.landledger.reporting.limits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.bucket4j.TimeMeter;
import java.time.Duration;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AllowancesTest {
    private Duration now = Duration.ZERO;

    private final Allowances allowances = new Allowances(4, new TimeMeter() {
        @Override
        public long currentTimeNanos() {
            return now.toNanos();
        }

        @Override
        public boolean isWallClockBased() {
            return false;
        }
    });

    @Test
    void aBurstOfTenSecondsIsFollowedByTheSteadyRateHoweverManyAreRefused() {
        assertThat(admitted("mapper")).isEqualTo(40);
        for (int second = 0; second < 30; second++) {
            now = now.plusSeconds(1);
            assertThat(admitted("mapper")).isEqualTo(4);
        }
    }

    @Test
    void aLongRestEarnsOneBurst() {
        admitted("mapper");
        now = now.plusHours(1);

        assertThat(admitted("mapper")).isEqualTo(40);
    }

    @Test
    void oneCallerDoesNotUseUpAnothersAllowance() {
        admitted("mapper");

        assertThat(admitted("oidc:mapper")).isEqualTo(40);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "-1", "0.5", "many", "1000001", "99999999999"})
    void aServiceWithAWrongRateDoesNotStart(String rate) {
        assertThatThrownBy(() -> new RateLimit(null, rate)).hasMessageContaining("LANDLEDGER_REQUESTS_PER_SECOND");
    }

    private long admitted(String caller) {
        return IntStream.range(0, 100)
                .filter(unused -> allowances.admit(caller))
                .count();
    }
}
