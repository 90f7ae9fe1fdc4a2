package org.landledger.reporting.limits;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import io.github.bucket4j.Bucket;
import io.github.bucket4j.TimeMeter;
import java.time.Duration;

/** A token bucket for each caller, which holds ten seconds' worth of requests. */
final class Allowances {
    static final int BURST_SECONDS = 10;

    private static final Duration SECOND = Duration.ofSeconds(1);

    private final LoadingCache<String, Bucket> buckets;

    Allowances(long perSecond, TimeMeter clock) {
        this.buckets = Caffeine.newBuilder()
                .ticker(clock::currentTimeNanos)
                // By then it is full, and so the same as a new one.
                .expireAfterAccess(Duration.ofSeconds(BURST_SECONDS))
                .build(caller -> Bucket.builder()
                        .withCustomTimePrecision(clock)
                        .addLimit(limit ->
                                limit.capacity(perSecond * BURST_SECONDS).refillGreedy(perSecond, SECOND))
                        .build());
    }

    /** Whether the caller may make a request now. A refused one costs nothing. */
    boolean admit(String caller) {
        return buckets.get(caller).tryConsume(1);
    }
}
