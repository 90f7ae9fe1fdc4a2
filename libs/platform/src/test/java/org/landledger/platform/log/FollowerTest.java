package org.landledger.platform.log;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.landledger.events.FactorEvent;
import org.landledger.events.Heartbeat;
import org.landledger.events.LogEntry;
import org.landledger.events.Messages;
import org.landledger.events.Request;
import org.landledger.events.Service;
import org.landledger.events.Topic;
import org.landledger.testservers.Wire;

@QuarkusTest
class FollowerTest {
    private static final Topic FOLLOWED = Topic.log(Service.FACTOR).orElseThrow();

    @Inject
    Entries entries;

    @Inject
    Wire wire;

    private final UUID set = UUID.randomUUID();
    private LogEntry first;
    private LogEntry second;

    @BeforeEach
    void writeTheNextEntries() {
        first = entry(entries.end(Service.FACTOR) + 1, "");
        second = entry(first.position() + 1, first.hash());
    }

    @Test
    void anEntryThatComesTwiceIsAppliedOnce() {
        wire.send(FOLLOWED, first, first, second);

        expectEachAppliedOnce();
    }

    @Test
    void anEntryBehindAGapWaitsForAReplay() {
        wire.send(FOLLOWED, second);

        replayWhenAskedFor(first);
        expectEachAppliedOnce();
    }

    @Test
    void theLossOfTheLastEntryIsNoticedFromAHeartbeat() {
        wire.send(FOLLOWED, first, new Heartbeat(Service.FACTOR, second.position()));

        replayWhenAskedFor(second);
        expectEachAppliedOnce();
    }

    @Test
    void anEntryWhoseProjectionFailsIsUndoneAndTriedAgain() {
        Applied.FAILING_ONCE.add(set);
        wire.send(FOLLOWED, first, second);

        expectEachAppliedOnce();
    }

    @Test
    void anAlteredEntryIsNotStored() {
        wire.send(FOLLOWED, Messages.write(first).replace("survey", "forged"));
        wire.send(FOLLOWED, first, second);

        expectEachAppliedOnce();
    }

    @Test
    void anUnreadableMessageDoesNotStopTheConsumer() {
        wire.send(FOLLOWED, "not a message");
        wire.send(FOLLOWED, first, second);

        expectEachAppliedOnce();
    }

    private void replayWhenAskedFor(LogEntry lost) {
        Request wanted = new Request.ReplayWanted(Service.ACTIVITY, lost.position() - 1);
        Wire.eventually().until(() -> wire.read(Topic.transfers(Service.FACTOR)).contains(wanted));
        assertThat(Applied.positions(set)).doesNotContain(lost.position(), second.position());
        wire.send(FOLLOWED, first, second);
    }

    private void expectEachAppliedOnce() {
        Wire.eventually().until(() -> Applied.positions(set).contains(second.position()));
        assertThat(Applied.positions(set)).containsExactly(first.position(), second.position());
        assertThat(entries.after(Service.FACTOR, set, 0, 10)).containsExactly(first, second);
    }

    private LogEntry entry(long position, String previousHash) {
        Origin origin = new Origin("admin", "survey", "");
        return HashChain.link(
                Service.FACTOR, position, new FactorEvent.HeadMoved(set, 1), origin, Instant.now(), previousHash);
    }
}
