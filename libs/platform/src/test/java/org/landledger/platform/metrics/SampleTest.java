package org.landledger.platform.metrics;

import static org.assertj.core.api.Assertions.assertThat;

import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class SampleTest {
    @Test
    void aGaugeReadsItsPartOfTheAnswer() {
        assertThat(read(new Sample<>(() -> "seven", Duration.ofMinutes(1)))).isEqualTo(5);
    }

    @Test
    void aFailedLookReadsAsUnknownNotAsZero() {
        assertThat(read(new Sample<>(() -> {
                    throw new IOException("away");
                })))
                .isNaN();
    }

    @Test
    void aLookThatHangsHoldsUpNobodyAndIsNotBegunAgain() {
        CompletableFuture<String> answer = new CompletableFuture<>();
        AtomicInteger looks = new AtomicInteger();
        Sample<String> sample = new Sample<>(
                () -> {
                    looks.incrementAndGet();
                    return answer.get();
                },
                Duration.ofMillis(50));

        for (int i = 0; i < 10; i++) {
            assertThat(read(sample)).isNaN();
        }

        assertThat(looks).hasValueLessThan(2);
        answer.complete("late");
    }

    private static double read(Sample<String> sample) {
        return sample.gauge("length", String::length)
                .register(new SimpleMeterRegistry())
                .value();
    }
}
