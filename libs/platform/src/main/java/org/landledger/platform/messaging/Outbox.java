package org.landledger.platform.messaging;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.smallrye.reactive.messaging.MutinyEmitter;
import io.smallrye.reactive.messaging.kafka.api.OutgoingKafkaRecordMetadata;
import jakarta.enterprise.context.ApplicationScoped;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Metadata;
import org.eclipse.microprofile.reactive.messaging.OnOverflow;
import org.landledger.events.Job;
import org.landledger.events.Message;
import org.landledger.events.Messages;
import org.landledger.events.Service;
import org.landledger.events.Topic;
import org.landledger.platform.blocks.BlockStore;
import org.landledger.revisions.block.Block;

/**
 * Sends messages and blocks. Each method returns when Kafka has taken everything, or throws an {@link
 * UndeliveredException}. Sending is no part of any transaction, so facts go through the event log instead.
 */
// Made at first use: a restore needs the beans that hold it before the channels are wired.
@ApplicationScoped
public class Outbox {
    /** Marks a record as a block, and gives its hash. Any other record is a message in its stored form. */
    static final String BLOCK_HEADER = "block";

    /** Keeps what one sender has in memory to 16 MB. */
    private static final int BLOCKS_PER_READ = 32;

    private static final int MAX_BYTES_IN_FLIGHT = 8 << 20;
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private final MutinyEmitter<byte[]> emitter;
    private final BlockStore store;
    private final MessageSpans spans;
    private final String prefix;

    // The buffer is bounded by the senders, who wait for it.
    Outbox(
            @Channel("outbox") @OnOverflow(OnOverflow.Strategy.UNBOUNDED_BUFFER) MutinyEmitter<byte[]> emitter,
            BlockStore store,
            MessageSpans spans,
            @ConfigProperty(name = "landledger.topic-prefix") Optional<String> prefix) {
        this.emitter = emitter;
        this.store = store;
        this.spans = spans;
        this.prefix = prefix.orElse("");
    }

    public void send(Service receiver, Message message) {
        send(receiver, message, List.of());
    }

    /** Sends a message, with stored blocks just ahead of it. */
    public void send(Service receiver, Message message, Collection<String> blocks) {
        sendAll(receiver, List.of(new Shipment(message, blocks)));
    }

    /** Sends several messages without waiting for each in turn. */
    public void sendAll(Service receiver, List<Shipment> shipments) {
        Flight flight = new Flight();
        for (Shipment shipment : shipments) {
            Message message = shipment.message();
            Topic topic = Topic.of(message, receiver);
            // Jobs spread over the partitions, and so over the replicas.
            String key = message instanceof Job job ? job.inputHash() : receiver.id();
            flight.add(topic, key, List.of(message), shipment.blocks());
        }
        flight.land();
    }

    /** Sends those of the blocks that are stored here and then the messages, in order, to the partition of the key. */
    public void publish(Topic topic, String key, List<? extends Message> messages, Collection<String> blocks) {
        Flight flight = new Flight();
        flight.add(topic, key, messages, blocks);
        flight.land();
    }

    /** Records that Kafka has not yet acknowledged. */
    private final class Flight {
        private final List<CompletableFuture<Void>> acknowledgements = new ArrayList<>();
        private long bytes;

        void add(Topic topic, String key, List<? extends Message> messages, Collection<String> blocks) {
            for (List<String> batch : Batches.of(blocks, BLOCKS_PER_READ)) {
                for (Block block : store.read(batch).values()) {
                    emit(topic, key, new RecordHeaders().add(BLOCK_HEADER, utf8(block.hash())), block.bytes());
                }
            }
            messages.forEach(message -> emit(topic, key, spans.headersFor(message), utf8(Messages.write(message))));
        }

        void land() {
            try {
                CompletableFuture.allOf(acknowledgements.toArray(CompletableFuture<?>[]::new))
                        .orTimeout(PATIENCE.toMillis(), TimeUnit.MILLISECONDS)
                        .join();
            } catch (CompletionException e) {
                throw new UndeliveredException("Kafka did not take a message: " + e.getCause(), e);
            }
            acknowledgements.clear();
            bytes = 0;
        }

        private void emit(Topic topic, String key, Headers headers, byte[] value) {
            var address = OutgoingKafkaRecordMetadata.<String>builder()
                    .withTopic(prefix + topic.name())
                    .withKey(key)
                    .withHeaders(headers)
                    .build();
            var record = org.eclipse.microprofile.reactive.messaging.Message.of(value, Metadata.of(address));
            // Mutiny would carry the caller's transaction to Kafka's threads, and it could then not commit.
            acknowledgements.add(QuarkusTransaction.suspendingExisting()
                    .call(() -> emitter.sendMessage(record).subscribeAsCompletionStage()));
            bytes += value.length;
            if (bytes > MAX_BYTES_IN_FLIGHT) {
                land();
            }
        }
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
