package org.landledger.cli.client;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TimeTest {
    @ParameterizedTest
    @ValueSource(strings = {"2026-04-15T09:30:00Z", "2026-04-15T09:30:00.999Z", "2026-04-15T11:30:00.123456+02:00"})
    void isPrintedToTheSecond(String time) throws Exception {
        String json = """
                {"name": "2026", "revision": 7, "fingerprint": "ab12", "sealedBy": "compiler", "sealedAt": "%s"}""";

        assertThat(Api.JSON
                        .readValue(json.formatted(time), RemoteSubmissions.Entry.class)
                        .describe())
                .isEqualTo("2026: revision 7, sealed by compiler at 2026-04-15T09:30:00Z, fingerprint ab12");
    }
}
