package org.landledger.system.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Random;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.landledger.events.Service;
import org.landledger.events.Topic;
import org.landledger.system.OwnServers;

/** A short round of faults, and the proof that a round can fail. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "Pausing a process takes SIGSTOP.")
@OwnServers
class FaultsIT {
    private static final long SEED = 1;

    private static Rig rig;

    @BeforeAll
    static void start() throws IOException {
        rig = new Rig("short", 1);
    }

    @AfterAll
    static void stop() {
        if (rig != null) {
            rig.close();
        }
    }

    @Test
    void nothingIsLostDoubledOrMiscalculatedAndThePlatformCatchesUp() throws Exception {
        List<Fault.Kind> kinds = List.of(
                Fault.Kind.KILL_SERVICE,
                Fault.Kind.KILL_POSTGRES,
                Fault.Kind.PAUSE_KAFKA,
                Fault.Kind.LOSE_ANSWERS,
                Fault.Kind.REPEAT_MESSAGES,
                Fault.Kind.WIPE_KAFKA,
                Fault.Kind.WIPE_CALCULATOR,
                Fault.Kind.PAUSE_SERVICE,
                Fault.Kind.CUT_CONNECTIONS,
                Fault.Kind.PAUSE_POSTGRES);
        Trial trial = new Trial(rig, "short", SEED);

        trial.work(Schedule.of(new Random(SEED), kinds, rig.replicas()));

        Report report = trial.judge(Trial.PATIENCE);
        System.out.println(report.text());
        assertThat(report.violations()).isEmpty();
        assertThat(report.faults()).hasSameSizeAs(kinds);
        assertThat(report.turnedAway()).as("requests that met a fault").isPositive();
        assertThat(report.repeatedRecords()).isPositive();
    }

    /** A wiped cluster gives the same ids out again, to whoever starts next. */
    @Test
    void theRelayHoldsNoProducerIdThatCouldOutliveTheCluster() throws Exception {
        Trial unused = new Trial(rig, "unfenced", SEED);
        TopicPartition log = new TopicPartition(
                rig.prefix() + Topic.log(Service.ACTIVITY).orElseThrow().name(), 0);

        try (Admin admin = Admin.create(new HashMap<>(rig.kafka().clientSettings()))) {
            assertThat(admin.describeProducers(List.of(log))
                            .partitionResult(log)
                            .get()
                            .activeProducers())
                    .isEmpty();
        }
    }

    @Test
    void withoutDeduplicationWritesAreFoundDoubled() throws Exception {
        Trial trial = new Trial(rig, "doubling", SEED);

        Sabotage.NO_DEDUPLICATION.begin(rig);
        try {
            trial.work(Schedule.CALM);
        } finally {
            Sabotage.NO_DEDUPLICATION.end(rig);
        }

        assertThat(trial.judge(Trial.PATIENCE).violations())
                .extracting(Violation::kind)
                .contains(Violation.Kind.DOUBLED);
    }

    @Test
    void withoutTheOutboxThePlatformIsFoundBehindUntilItIsBack() throws Exception {
        Trial trial = new Trial(rig, "silent", SEED);

        Sabotage.NO_OUTBOX.begin(rig);
        try {
            trial.work(Schedule.CALM);
            assertThat(trial.judge(Duration.ofSeconds(3)).violations())
                    .extracting(Violation::kind)
                    .containsOnly(Violation.Kind.NOT_CAUGHT_UP);
        } finally {
            Sabotage.NO_OUTBOX.end(rig);
        }

        assertThat(trial.judge(Trial.PATIENCE).violations()).isEmpty();
    }
}
