package org.landledger.platform.log;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import jakarta.inject.Inject;
import java.sql.SQLException;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.landledger.events.Event;
import org.landledger.events.FactorEvent;
import org.landledger.events.LogEntry;
import org.landledger.events.Messages;
import org.landledger.events.Service;
import org.landledger.events.Topic;
import org.landledger.platform.aside.SetAsideItem;
import org.landledger.platform.database.Database;
import org.landledger.platform.messaging.UndeliveredException;
import org.landledger.testservers.Wire;

@QuarkusTest
class SetAsideTest {
    private static final Topic FOLLOWED = Topic.log(Service.FACTOR).orElseThrow();
    private final RuntimeException fault = new IllegalStateException("This failure is staged by a test.");

    @Inject
    Entries entries;

    @Inject
    Database database;

    @Inject
    Wire wire;

    private final UUID stuck = UUID.randomUUID();
    private final UUID free = UUID.randomUUID();
    private final Map<UUID, String> lastHashes = new HashMap<>();
    private long position;

    @BeforeEach
    void findTheEndOfTheLog() {
        position = entries.end(Service.FACTOR);
    }

    @AfterEach
    void mendEverything() {
        Applied.FAILING.clear();
    }

    @Test
    void laterEntriesOfTheStreamWaitInOrderAndOtherStreamsDoNot() {
        LogEntry failing = failing(next(stuck), fault);
        LogEntry behind = next(stuck);
        LogEntry other = next(free);
        wire.send(FOLLOWED, failing, behind, failing, other);
        awaitApplied(other);

        SetAsideItem item = awaitItem(stuck.toString());
        assertThat(item.content())
                .isEqualTo("entry " + failing.position() + " of factor-service: factor-set.head-moved");
        assertThat(item.cause()).isEqualTo("This failure is staged by a test. (IllegalStateException)");
        assertThat(item.waiting()).isEqualTo(1);
        assertThat(retry(item).statusCode()).isEqualTo(409);
        assertThat(Applied.positions(stuck)).isEmpty();

        Applied.FAILING.clear();
        // The service's own retry may come first.
        assertThat(retry(item).statusCode()).isIn(200, 404);

        awaitApplied(behind);
        assertThat(Applied.positions(stuck)).containsExactly(failing.position(), behind.position());
        assertThat(items(stuck.toString())).isEmpty();
    }

    @Test
    void discardingLeavesOutOneEntryHoweverOftenItIsAskedFor() {
        LogEntry first = failing(next(stuck), fault);
        LogEntry second = failing(next(stuck), fault);
        LogEntry other = next(free);
        wire.send(FOLLOWED, first, second, other);
        awaitApplied(other);
        SetAsideItem item = awaitItem(stuck.toString());

        assertThat(discard(item).statusCode()).isEqualTo(200);
        assertThat(discard(item).statusCode()).isEqualTo(404);

        Applied.FAILING.clear();
        awaitApplied(second);
        assertThat(Applied.positions(stuck)).containsExactly(second.position());
        assertThat(entries.after(Service.FACTOR, stuck, 0, 10)).containsExactly(first, second);
    }

    @Test
    void aChangeOfRightsCannotBeDiscarded() {
        wire.send(FOLLOWED, failing(next(new FactorEvent.OwnerSet(stuck, "soils")), fault));

        assertThat(discard(awaitItem(stuck.toString())).statusCode()).isEqualTo(409);
        assertThat(items(stuck.toString())).hasSize(1);
    }

    @Test
    void anOutageSetsNothingAside() {
        LogEntry entry = failing(next(stuck), new IllegalStateException(new SQLException("gone", "08006")));
        wire.send(FOLLOWED, entry, entry, entry, entry);
        awaitEarlierMessages();

        assertThat(entries.end(Service.FACTOR)).isEqualTo(entry.position() - 1);
        assertThat(database.number("select count(*) from set_aside where strpos(cause, 'gone') > 0"))
                .isZero();
    }

    @Test
    void anEntryThatComesThreeTimesWithoutItsBlocksIsSetAside() {
        LogEntry entry = failing(next(stuck), new UndeliveredException("No blocks came.", null));
        wire.send(FOLLOWED, entry, entry);
        awaitEarlierMessages();
        assertThat(items(stuck.toString())).isEmpty();

        wire.send(FOLLOWED, entry);

        assertThat(awaitItem(stuck.toString()).cause()).contains("No blocks came.");
    }

    @Test
    void anUnreadableMessageIsKeptOnceAndShownAsPlainText() {
        String garbage = "\0\u001b[2J<b>" + stuck + "x".repeat(100_000);
        wire.send(FOLLOWED, garbage);
        wire.send(FOLLOWED, garbage);
        awaitEarlierMessages();

        SetAsideItem item = awaitItem(stuck.toString());
        assertThat(item.failures()).isEqualTo(2);
        assertThat(item.subject()).isEqualTo("landledger.factor-service-log");
        assertThat(item.content()).startsWith("[2J<b>").hasSizeLessThan(1002);
        assertThat(retry(item).statusCode()).isEqualTo(409);
        assertThat(discard(item).statusCode()).isEqualTo(200);
        assertThat(items(stuck.toString())).isEmpty();
    }

    @Test
    void aMessageThatIsRetriedReachesItsHandlerAgain() {
        LogEntry entry = next(stuck);
        String forged = Messages.write(entry).replace("survey", "forged");
        wire.send(FOLLOWED, forged);
        SetAsideItem item = awaitItem(stuck.toString());
        assertThat(item.cause()).contains("breaks its hash chain");

        assertThat(retry(item).statusCode()).isEqualTo(200);

        SetAsideItem again = awaitItem(stuck.toString());
        assertThat(again.id()).isGreaterThan(item.id());
        assertThat(again.subject()).isEqualTo("landledger.activity-service-inbox");
        assertThat(entries.end(Service.FACTOR)).isEqualTo(entry.position() - 1);
    }

    @Test
    void aFloodOfMessagesPushesOutTheOldestButNoEntry() {
        wire.send(FOLLOWED, failing(next(stuck), fault));
        awaitItem(stuck.toString());
        database.update("""
                insert into set_aside (topic, content, sha256, cause, last_failed)
                select 'flood', '', sha256(n::text::bytea), '', 'epoch' from generate_series(1, 1000) n""");

        awaitEarlierMessages();

        assertThat(database.number("select count(content) from set_aside")).isEqualTo(1000);
        assertThat(items(stuck.toString())).hasSize(1);
        database.update("delete from set_aside where topic = 'flood'");
    }

    /** The topic has one partition, so a message that is set aside shows that all before it have been handled. */
    private void awaitEarlierMessages() {
        String marker = UUID.randomUUID().toString();
        wire.send(FOLLOWED, marker);
        awaitItem(marker);
    }

    private static void awaitApplied(LogEntry entry) {
        Wire.eventually().until(() -> Applied.positions(entry.stream()).contains(entry.position()));
    }

    private static SetAsideItem awaitItem(String words) {
        List<SetAsideItem> found = Wire.eventually().until(() -> items(words), items -> !items.isEmpty());
        assertThat(found).hasSize(1);
        return found.get(0);
    }

    private static List<SetAsideItem> items(String words) {
        return api()
                .get("?limit=2000")
                .then()
                .statusCode(200)
                .extract()
                .jsonPath()
                .getList("items", SetAsideItem.class)
                .stream()
                .filter(item -> (item.subject() + item.content()).contains(words))
                .toList();
    }

    private static Response retry(SetAsideItem item) {
        return api().post("/{id}/retry", item.id());
    }

    private static Response discard(SetAsideItem item) {
        return api().delete("/{id}", item.id());
    }

    private static RequestSpecification api() {
        return RestAssured.given()
                .header("Authorization", "Bearer a-token-for-these-tests-only")
                .basePath("/api/v1/operations/activity-service/set-aside");
    }

    private static LogEntry failing(LogEntry entry, RuntimeException failure) {
        Applied.FAILING.put(entry.hash(), failure);
        return entry;
    }

    private LogEntry next(UUID set) {
        return next(new FactorEvent.HeadMoved(set, 1));
    }

    private LogEntry next(Event event) {
        position++;
        LogEntry entry = HashChain.link(
                Service.FACTOR,
                position,
                event,
                new Origin("admin", "survey", ""),
                Instant.now(),
                lastHashes.getOrDefault(event.stream(), ""));
        lastHashes.put(event.stream(), entry.hash());
        return entry;
    }
}
