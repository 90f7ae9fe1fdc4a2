package org.landledger.reporting.services;

import io.smallrye.common.annotation.Identifier;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.GroupIdNotFoundException;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.landledger.events.Service;
import org.landledger.events.Topic;

/** Asks Kafka about the services' consumer groups, each of which is named after its main topic. */
@ApplicationScoped
class ConsumerGroups {
    private static final int PATIENCE_MS = 5_000;

    private final Admin kafka;
    private final String prefix;

    ConsumerGroups(
            @Identifier("default-kafka-broker") Map<String, Object> broker,
            @ConfigProperty(name = "landledger.topic-prefix") Optional<String> prefix) {
        Map<String, Object> settings = new HashMap<>(broker);
        settings.put(AdminClientConfig.REQUEST_TIMEOUT_MS_CONFIG, PATIENCE_MS);
        settings.put(AdminClientConfig.DEFAULT_API_TIMEOUT_MS_CONFIG, PATIENCE_MS);
        this.kafka = Admin.create(settings);
        this.prefix = prefix.orElse("");
    }

    ServiceState stateOf(Service service) throws ExecutionException, InterruptedException {
        String inbox = prefix + Topic.inbox(service).name();
        Optional<Topic> analyses = Topic.analyses(service);
        long drawing = analyses.isPresent() ? waiting(prefix + analyses.get().name()) : 0;
        return new ServiceState(service, members(inbox), waiting(inbox) + drawing);
    }

    @PreDestroy
    void close() {
        kafka.close(Duration.ZERO);
    }

    private int members(String group) throws ExecutionException, InterruptedException {
        try {
            return kafka.describeConsumerGroups(List.of(group)).all().get().values().stream()
                    .mapToInt(described -> described.members().size())
                    .sum();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof GroupIdNotFoundException) {
                return 0;
            }
            throw e;
        }
    }

    /** The committed offsets also name the logs that the group follows. */
    private long waiting(String group) throws ExecutionException, InterruptedException {
        Map<TopicPartition, Long> committed = new HashMap<>();
        kafka.listConsumerGroupOffsets(group)
                .partitionsToOffsetAndMetadata()
                .get()
                .forEach((partition, read) -> {
                    if (read != null) {
                        committed.put(partition, read.offset());
                    }
                });
        Set<TopicPartition> partitions = new HashSet<>(committed.keySet());
        kafka.describeTopics(List.of(group))
                .allTopicNames()
                .get()
                .forEach((name, topic) -> topic.partitions()
                        .forEach(partition -> partitions.add(new TopicPartition(name, partition.partition()))));
        return new Backlog(offsets(partitions, OffsetSpec.earliest()), offsets(partitions, OffsetSpec.latest()))
                .after(committed);
    }

    private Map<TopicPartition, Long> offsets(Set<TopicPartition> partitions, OffsetSpec which)
            throws ExecutionException, InterruptedException {
        Map<TopicPartition, OffsetSpec> asked =
                partitions.stream().collect(Collectors.toMap(each -> each, each -> which));
        return kafka.listOffsets(asked).all().get().entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, found -> found.getValue().offset()));
    }
}
