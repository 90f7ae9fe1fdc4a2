package org.landledger.system.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.landledger.cli.kafka.Cluster;
import org.landledger.events.Topic;

/** Sends the latest records of every partition to it again, shuffled: log entries, jobs, answers, requests and blocks. */
final class Repeater {
    private static final int RECORDS_PER_PARTITION = 25;
    private static final Duration PATIENCE = Duration.ofSeconds(5);

    private final Map<String, Object> settings;
    private final List<TopicPartition> partitions;
    private final Random random;
    private int repeated;

    Repeater(Cluster kafka, String prefix, Random random) {
        this.settings = Map.copyOf(kafka.clientSettings());
        this.random = random;
        this.partitions = Topic.all().stream()
                .flatMap(topic -> IntStream.range(0, topic.partitions())
                        .mapToObj(number -> new TopicPartition(prefix + topic.name(), number)))
                .toList();
    }

    synchronized int repeated() {
        return repeated;
    }

    /** Throws unless some records were sent, and Kafka took them all. */
    synchronized void repeat() throws InterruptedException, ExecutionException {
        List<ConsumerRecord<byte[], byte[]>> records = latest();
        assertThat(records).as("records to repeat").isNotEmpty();
        Collections.shuffle(records, random);
        Map<String, Object> impatient = new HashMap<>(settings);
        impatient.putAll(Map.of("max.block.ms", 5000, "request.timeout.ms", 5000, "delivery.timeout.ms", 10_000));
        // With an id, this producer could fence one that got the same id before a wipe.
        impatient.put("enable.idempotence", false);
        try (var producer = new KafkaProducer<>(impatient, new ByteArraySerializer(), new ByteArraySerializer())) {
            List<Future<RecordMetadata>> sent = new ArrayList<>();
            for (ConsumerRecord<byte[], byte[]> old : records) {
                Future<RecordMetadata> next = producer.send(
                        new ProducerRecord<>(old.topic(), old.partition(), old.key(), old.value(), old.headers()));
                if (next.isDone()) {
                    // With Kafka away, each further send would wait for it in turn.
                    next.get();
                }
                sent.add(next);
            }
            for (Future<RecordMetadata> acknowledgement : sent) {
                acknowledgement.get();
                repeated++;
            }
        }
    }

    private List<ConsumerRecord<byte[], byte[]>> latest() {
        try (var consumer = new KafkaConsumer<>(settings, new ByteArrayDeserializer(), new ByteArrayDeserializer())) {
            consumer.assign(partitions);
            long wanted = 0;
            for (var end : consumer.endOffsets(partitions, PATIENCE).entrySet()) {
                long count = Math.min(end.getValue(), RECORDS_PER_PARTITION);
                consumer.seek(end.getKey(), end.getValue() - count);
                wanted += count;
            }
            List<ConsumerRecord<byte[], byte[]>> records = new ArrayList<>();
            Instant deadline = Instant.now().plus(PATIENCE);
            while (records.size() < wanted && Instant.now().isBefore(deadline)) {
                consumer.poll(Duration.ofMillis(200)).forEach(records::add);
            }
            return records;
        }
    }
}
