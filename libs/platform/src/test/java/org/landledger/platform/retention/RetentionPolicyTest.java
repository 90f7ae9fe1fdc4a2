package org.landledger.platform.retention;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RetentionPolicyTest {

    @Test
    void aVariableChangesItsOwnPeriodAndTheRestAreAsDocumented() {
        assertThat(policy(Map.of("LANDLEDGER_KEEP_RUNS_DAYS", "365")))
                .isEqualTo(new RetentionPolicy(365, 30, 7, 1, 24));
    }

    @ParameterizedTest
    @CsvSource({
        "LANDLEDGER_KEEP_BLOCKS_DAYS, 0",
        "LANDLEDGER_KEEP_KEYS_DAYS, 0",
        "LANDLEDGER_KEEP_RUNS_DAYS, -1",
        "LANDLEDGER_KEEP_CACHE_DAYS, 30d",
        "LANDLEDGER_CLEAR_EVERY_HOURS, 99999999999"
    })
    void aPeriodThatIsUnsafeOrUnreadableIsRefusedByName(String variable, String value) {
        assertThatThrownBy(() -> policy(Map.of(variable, value)))
                .hasMessageStartingWith(variable + " is '" + value + "'. Give a whole number");
    }

    private static RetentionPolicy policy(Map<String, String> variables) {
        return RetentionPolicy.from(name -> Optional.ofNullable(variables.get(name)));
    }
}
