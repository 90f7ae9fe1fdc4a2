package org.landledger.platform.logging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Map;
import java.util.logging.Level;
import org.jboss.logmanager.ExtLogRecord;
import org.jboss.logmanager.formatters.PatternFormatter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.landledger.platform.signin.Secrets;

class RedactionTest {
    private final Redaction redaction = new Redaction(Map.of(
            "LANDLEDGER_ADMIN_TOKEN", "the.operator's (own) $1",
            "QUARKUS_DATASOURCE_PASSWORD", "land",
            "LANDLEDGER_TOPIC_PREFIX", "a-long-topic-prefix"));

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Refused the.operator's (own) $1 twice           | Refused [secret] twice
            GET /sign-in?ticket=Zm9v-YmFy&next=x failed     | GET /sign-in?ticket=[secret]&next=x failed
            jdbc:postgresql://db/x?password=land&ssl=true   | jdbc:postgresql://db/x?password=[secret]&ssl=true
            required username="a" password="land";          | required username="a" password="[secret]";
            Authorization: Bearer 0123456789abcdef0123      | Authorization: Bearer [secret]
            Expired: eyJhbGciOiJub25lIn0.eyJzdWIiOiJhIn0.c2 | Expired: [secret]
            Grassland is 100% of a-long-topic-prefix        | Grassland is 100% of a-long-topic-prefix
            """)
    void secretsAreMaskedAndTheRestIsKept(String given, String written) {
        assertThat(written(given, null)).isEqualTo(written);
    }

    @Test
    void aTokenInTheCauseOfAnExceptionIsMaskedAndTheStackIsKept() {
        String token = Secrets.create();

        String line = written("Failed", new IllegalStateException("outer", new IOException("No row for " + token)));

        assertThat(line).doesNotContain(token).contains("Failed", "outer", "No row for [secret]", "RedactionTest.java");
    }

    private String written(String parameter, Throwable thrown) {
        ExtLogRecord record = new ExtLogRecord(Level.WARNING, "%s", ExtLogRecord.FormatStyle.PRINTF, "test");
        record.setParameters(new Object[] {parameter});
        record.setThrown(thrown);
        assertThat(redaction.isLoggable(record)).isTrue();
        return new PatternFormatter("%s%e").format(record);
    }
}
