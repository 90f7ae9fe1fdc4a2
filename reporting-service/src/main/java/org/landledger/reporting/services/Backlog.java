package org.landledger.reporting.services;

import java.util.Map;
import org.apache.kafka.common.TopicPartition;

/** The offsets of some partitions: the first that Kafka still holds, and the one that it will write next. */
record Backlog(Map<TopicPartition, Long> first, Map<TopicPartition, Long> next) {

    /** How many records a group has yet to read. It starts at the first if it has read none, or Kafka dropped some. */
    long after(Map<TopicPartition, Long> committed) {
        return next.entrySet().stream()
                .mapToLong(end -> {
                    long start =
                            Math.max(first.getOrDefault(end.getKey(), 0L), committed.getOrDefault(end.getKey(), 0L));
                    return Math.max(0, end.getValue() - start);
                })
                .sum();
    }
}
