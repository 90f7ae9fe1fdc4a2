package org.landledger.platform.retention;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.landledger.events.ProposalEvent;
import org.landledger.platform.blocks.BlockStore;
import org.landledger.platform.blocks.Sweeper;
import org.landledger.platform.database.Database;
import org.landledger.platform.log.AnsweredRequests;
import org.landledger.platform.log.EventLog;
import org.landledger.platform.log.Origin;
import org.landledger.revisions.block.Blobs;
import org.landledger.revisions.block.Block;
import org.landledger.testservers.Servers;
import org.landledger.testservers.Wire;

/** Time passes by moving the stored times back. */
@QuarkusTest
@QuarkusTestResource(Servers.class)
class ClearingTest {
    private static final RetentionPolicy POLICY = new RetentionPolicy(30, 30, 7, 1, 24);
    private static final Executor OTHER_THREAD = work -> new Thread(work).start();

    @Inject
    BlockStore store;

    @Inject
    Sweeper sweeper;

    @Inject
    Clearer clearer;

    @Inject
    LastingBlocks lasting;

    @Inject
    Clearings clearings;

    @Inject
    Schedule schedule;

    @Inject
    AnsweredRequests requests;

    @Inject
    EventLog log;

    @Inject
    Database database;

    @Test
    void blocksThatNothingNamesGoAfterADayAndNoSooner() {
        List<Block> blocks = IntStream.range(0, 1200).mapToObj(i -> fresh()).toList();
        List<String> hashes = blocks.stream().map(Block::hash).toList();
        store.write(blocks);

        pass(24);
        clearer.clear(POLICY);
        assertThat(store.read(hashes)).hasSize(1200);

        pass(2);
        assertThat(clearer.clear(POLICY).cleared().blocks()).isGreaterThanOrEqualTo(1200);
        assertThat(store.read(hashes)).isEmpty();
    }

    @Test
    void aBlockThatAWriterFindsAfterTheHoldersWereAskedStays() {
        Block written = old();
        Block sought = old();
        Block unused = old();

        sweeper.sweep(1, held -> {
            lasting.hold(held);
            store.write(List.of(written));
            assertThat(store.missing(List.of(sought.hash()))).isEmpty();
        });

        assertThat(store.read(List.of(written.hash(), sought.hash(), unused.hash())))
                .containsOnlyKeys(written.hash(), sought.hash());
    }

    @Test
    void aBlockStaysUnderAWriterThatHasNotCommittedAndTheClearingDoesNotWaitForIt() {
        Block block = old();

        QuarkusTransaction.requiringNew().run(() -> {
            store.write(List.of(block));
            CompletableFuture.supplyAsync(() -> clearer.clear(POLICY), OTHER_THREAD)
                    .orTimeout(1, TimeUnit.MINUTES)
                    .join();
        });

        assertThat(store.read(List.of(block.hash()))).hasSize(1);
    }

    @Test
    void aWriterThatMeetsADeletionStoresTheBlockAgain() {
        Block block = old();

        CompletableFuture<Void> writer = QuarkusTransaction.requiringNew().call(() -> {
            database.update("delete from block where hash = ?", block.hash());
            CompletableFuture<Void> started =
                    CompletableFuture.runAsync(() -> store.write(List.of(block)), OTHER_THREAD);
            Wire.eventually()
                    .until(() -> started.isDone()
                            || database.number(
                                            "select count(*) from pg_locks where not granted and locktype = 'transactionid'")
                                    > 0);
            return started;
        });
        writer.join();

        assertThat(store.read(List.of(block.hash()))).hasSize(1);
    }

    @Test
    void whatTheLogNamesStaysWholeAndItsLossStopsAllDeleting() {
        byte[] file = new byte[3 * Block.CAPACITY];
        new Random(1).nextBytes(file);
        String blob = Blobs.write(file, store);
        QuarkusTransaction.requiringNew()
                .run(() -> log.append(
                        new Origin("admin", "", ""),
                        new ProposalEvent.EvidenceAttached(UUID.randomUUID(), 1, "map.bin", blob, "", file.length)));
        pass(48);
        clearer.clear(POLICY);
        assertThat(Blobs.read(blob, store)).isEqualTo(file);

        List<Block> root = store.require(List.of(blob));
        database.update("delete from block where hash = ?", blob);
        try {
            assertThatThrownBy(() -> clearer.clear(POLICY)).hasMessageContaining("No block was deleted");
        } finally {
            store.write(root);
        }
        assertThat(Blobs.read(blob, store)).isEqualTo(file);
    }

    @Test
    void anIdempotencyKeyLastsSevenDays() {
        Origin origin = new Origin("admin", "", UUID.randomUUID().toString());
        requests.once(origin, "edit", String.class, () -> "first");

        pass(7 * 24 - 1);
        clearer.clear(POLICY);
        assertThat(requests.earlier(origin, "edit", String.class)).contains("first");

        pass(2);
        clearer.clear(POLICY);
        assertThat(requests.earlier(origin, "edit", String.class)).isEmpty();
    }

    @Test
    void theScheduleClearsOnceADay() {
        clearer.clear(POLICY);
        Block block = fresh();
        store.write(List.of(block));
        pass(23);
        database.update("delete from block_claim where hash = ?", block.hash());

        schedule.clearIfDue();
        assertThat(store.read(List.of(block.hash()))).hasSize(1);

        pass(2);
        schedule.clearIfDue();
        assertThat(store.read(List.of(block.hash()))).isEmpty();
    }

    @Test
    void oneReplicaTakesTheTurnAndAnotherTakesOverIfItDoesNotEnd() {
        pass(25);
        assertThat(clearings.takeTurn(24)).isTrue();
        assertThat(clearings.takeTurn(24)).isFalse();

        pass(2);
        assertThat(clearings.takeTurn(24)).isTrue();
    }

    private Block old() {
        Block block = fresh();
        store.write(List.of(block));
        database.update("delete from block_claim where hash = ?", block.hash());
        return block;
    }

    private static Block fresh() {
        return Block.of(UUID.randomUUID().toString().getBytes(StandardCharsets.UTF_8));
    }

    private void pass(int hours) {
        String span = hours + " hours";
        database.update("update block_claim set time = time - ?::interval", span);
        database.update("update answered_request set time = time - ?::interval", span);
        database.update(
                "update clearing set tried_at = tried_at - ?::interval, ended_at = ended_at - ?::interval", span, span);
    }
}
