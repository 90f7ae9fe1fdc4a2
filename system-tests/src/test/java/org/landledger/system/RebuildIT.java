package org.landledger.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.landledger.events.LogEntry;
import org.landledger.events.Messages;
import org.landledger.events.Service;
import org.landledger.events.Topic;

@ExtendWith(Platform.Shared.class)
class RebuildIT {
    /** A table that is no read model must be in a backup, or be one that a restored platform can do without. */
    private static final Set<String> NO_READ_MODELS = Set.of(
            "log_entry",
            "block",
            "answered_request",
            "flyway_schema_history",
            "trace_cause",
            "relay",
            "rights_copy",
            "job",
            "run_plan",
            "shipped_block",
            "analysis_job",
            "analysis_piece",
            "set_aside",
            "unapplied_entry",
            "discarded_entry",
            "block_claim",
            "clearing");

    /** The platform holds whatever the tests before this one left, so it meets their kinds of event too. */
    @ParameterizedTest
    @EnumSource(names = {"ACTIVITY", "FACTOR", "REPORTING"})
    void aRebuildMendsADamagedReadModelAndGivesEveryRowAsItWas(Service service, Platform platform)
            throws IOException, SQLException {
        Ledger ledger = Ledger.of(platform, Country.of("rebuilt-" + service.id(), 1));
        Map<String, ?> edits = Map.of("transitions", Map.of("upsert", List.of(Country.ploughing("s0", 150))));
        Ledger.json(ledger.post("/proposals", Map.of("reason", "a new map", "edits", edits)));
        Ledger.json(ledger.post("/submissions", Map.of("name", "2025")));

        try (Connection database = platform.database(service).connect()) {
            List<String> length;
            Map<String, List<String>> before;
            Map<String, List<String>> after;
            do {
                length = column(database, "select count(*) from log_entry");
                before = readModels(database);
                column(database, "update access_inventory set single_compiler = not single_compiler returning name");
                assertThat(readModels(database)).isNotEqualTo(before);

                String said = Commands.run(0, "rebuild", service.id(), "--data", Platform.DATA);

                assertThat(said).contains("rebuilt " + before.size() + " tables");
                after = readModels(database);
            } while (!length.equals(column(database, "select count(*) from log_entry")));
            assertThat(after).isEqualTo(before);
        }
    }

    @Test
    void anEntryThatCannotBeAppliedStopsARebuildUnlessItIsSetAside(Platform platform) throws IOException, SQLException {
        Ledger ledger = Ledger.of(platform, Country.of("rebuilt-around", 1));
        int revision;
        try (Obstacle unused = Obstacle.toEditsOf(ledger)) {
            assertThat(Commands.run(2, "rebuild", "reporting-service", "--data", Platform.DATA))
                    .contains("Nothing was rebuilt", "of the log of activity-service", Obstacle.CAUSE);
            assertThat(ledger.soilChange()).isCloseTo(100 * -1.215, within(1e-3));
        }
        try (Obstacle unused =
                        new Obstacle(platform, "update on inventory", "new.name = 'rebuilt-around' and new.head = 2");
                Connection database = platform.database(Service.REPORTING).connect()) {
            revision = Ledger.revision(ledger.upsert("transitions", Country.ploughing("s0", 200)));
            String held = Ledger.patiently()
                    .until(() -> column(database, "select position from unapplied_entry"), found -> !found.isEmpty())
                    .get(0);

            Commands.run(0, "rebuild", "reporting-service", "--data", Platform.DATA);

            assertThat(platform.api()
                            .get("/operations/reporting-service/log/backup")
                            .asString())
                    .contains("\"source\":\"activity-service\",\"position\":" + (Long.parseLong(held) - 1) + ",")
                    .doesNotContain("\"source\":\"activity-service\",\"position\":" + held + ",");
        }
        ledger.awaitRun(revision);
    }

    @Test
    void republishingSendsKafkaTheLogFromItsFirstEntryAndAppliesNothingTwice(Platform platform) throws IOException {
        Ledger ledger = Ledger.of(platform, Country.of("republished", 1));
        long last = Ledger.json(ledger.get("/history")).getLong("items[0].position");
        List<TopicPartition> log = List.of(
                new TopicPartition(platform.nameOf(Topic.log(Service.ACTIVITY).orElseThrow()), 0));
        Set<Long> published = new HashSet<>();

        try (var reader = new KafkaConsumer<>(
                new HashMap<String, Object>(platform.kafka().clientSettings()),
                new StringDeserializer(),
                new StringDeserializer())) {
            reader.assign(log);
            reader.endOffsets(log).forEach(reader::seek);
            Commands.run(0, "republish", "--data", Platform.DATA);
            Ledger.patiently().until(() -> {
                for (var record : reader.poll(Duration.ofMillis(100))) {
                    if (record.value().startsWith("{\"format\":1,\"type\":\"log.entry\"")) {
                        published.add(
                                Messages.read(record.value(), LogEntry.class).position());
                    }
                }
                return published.contains(last);
            });
        }

        assertThat(published)
                .containsAll(LongStream.rangeClosed(1, last).boxed().toList());
        ledger.awaitRun(Ledger.revision(ledger.upsert("transitions", Country.ploughing("s0", 200))));
        assertThat(Ledger.json(ledger.get("/runs")).getList("items.revision")).containsExactlyInAnyOrder(1, 2);
    }

    private static Map<String, List<String>> readModels(Connection database) throws SQLException {
        Map<String, List<String>> rows = new TreeMap<>();
        for (String table : column(database, "select tablename from pg_tables where schemaname = 'public'")) {
            if (!NO_READ_MODELS.contains(table)) {
                rows.put(table, column(database, "select whole::text from " + table + " whole order by 1"));
            }
        }
        return rows;
    }

    private static List<String> column(Connection database, String sql) throws SQLException {
        try (Statement statement = database.createStatement();
                ResultSet rows = statement.executeQuery(sql)) {
            List<String> cells = new ArrayList<>();
            while (rows.next()) {
                cells.add(rows.getString(1));
            }
            return cells;
        }
    }
}
