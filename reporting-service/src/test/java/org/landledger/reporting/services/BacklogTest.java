package org.landledger.reporting.services;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.Test;

class BacklogTest {
    private static final TopicPartition ONE = new TopicPartition("inbox", 0);
    private static final TopicPartition TWO = new TopicPartition("inbox", 1);

    private final Backlog backlog = new Backlog(Map.of(ONE, 0L, TWO, 40L), Map.of(ONE, 10L, TWO, 45L));

    @Test
    void aGroupThatHasReadNothingHasAllThatKafkaHoldsBeforeIt() {
        assertThat(backlog.after(Map.of())).isEqualTo(15);
    }

    @Test
    void recordsThatKafkaHasDroppedDoNotWait() {
        assertThat(backlog.after(Map.of(ONE, 7L, TWO, 3L))).isEqualTo(8);
    }

    @Test
    void nothingWaitsForAGroupAtTheEnd() {
        assertThat(backlog.after(Map.of(ONE, 10L, TWO, 45L))).isZero();
    }
}
