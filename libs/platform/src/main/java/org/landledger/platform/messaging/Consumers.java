package org.landledger.platform.messaging;

import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.control.ActivateRequestContext;
import jakarta.enterprise.event.Event;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.common.header.Header;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.jboss.logging.Logger;
import org.landledger.events.Message;
import org.landledger.events.Messages;
import org.landledger.events.Service;
import org.landledger.events.Topic;
import org.landledger.platform.health.Watchdog;
import org.landledger.revisions.block.Block;

/**
 * The two consumers that every service has. Neither lets a failure out: a message that meets an outage is dropped, since
 * whoever needs its effect sends it again, and one that fails otherwise is set aside.
 */
@ApplicationScoped
public class Consumers {
    private static final Logger LOG = Logger.getLogger(Consumers.class);
    private static final int ATTEMPTS = 2;

    private final Service self;
    private final BlockExchange exchange;
    private final Event<Object> events;
    private final FailedMessages failed;
    private final MessageSpans spans;
    private final Watchdog watchdog;

    Consumers(
            Service self,
            BlockExchange exchange,
            Event<Object> events,
            FailedMessages failed,
            MessageSpans spans,
            Watchdog watchdog) {
        this.self = self;
        this.exchange = exchange;
        this.events = events;
        this.failed = failed;
        this.spans = spans;
        this.watchdog = watchdog;
    }

    @Incoming("inbox")
    @Blocking
    public void inbox(ConsumerRecords<String, byte[]> records) {
        unpack(records, message -> events.fire(new Delivery(message)));
        attempt("the end of a burst", () -> events.fire(new Delivery.BurstEnded()));
    }

    /** Fires each request as a CDI event of its own type. */
    @Incoming("transfers")
    @Blocking
    public void transfers(ConsumerRecords<String, byte[]> records) {
        unpack(records, events::fire);
    }

    /** Stores all blocks first, which takes one round trip, and then hands over the messages in order. */
    public void unpack(ConsumerRecords<String, byte[]> records, Consumer<Message> receiver) {
        List<Block> blocks = new ArrayList<>();
        List<ConsumerRecord<String, byte[]>> messages = new ArrayList<>();
        for (ConsumerRecord<String, byte[]> record : records) {
            Header hash = record.headers().lastHeader(Outbox.BLOCK_HEADER);
            if (hash == null) {
                messages.add(record);
            } else if (hasUseForBlocksOf(record.topic())) {
                attempt(placeOf(record), () -> blocks.add(checked(Block.stored(text(hash.value()), record.value()))));
            }
        }
        if (!blocks.isEmpty()) {
            attempt(blocks.size() + " blocks", () -> exchange.receive(blocks));
        }
        for (ConsumerRecord<String, byte[]> record : messages) {
            attempt(placeOf(record), () -> handle(record, receiver));
        }
    }

    /** Each attempt has a request context, and so a Hibernate session, of its own. */
    @ActivateRequestContext
    public void attempt(String what, Runnable work) {
        try (Watchdog.Watch unused = watchdog.watchWork("consumer")) {
            work.run();
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            if (Outages.explain(e)) {
                LOG.warnf("Gave up on %s for now: %s", what, e);
            } else {
                LOG.errorf(e, "Could not handle %s", what);
            }
        }
    }

    /** A second attempt shows for what it is an outage that the first met under another name, such as a failed commit. */
    private void handle(ConsumerRecord<String, byte[]> record, Consumer<Message> receiver) {
        byte[] content = Objects.requireNonNullElse(record.value(), new byte[0]);
        for (int attempt = 1; ; attempt++) {
            try {
                Message message = Messages.read(text(content), Message.class);
                spans.receive(message, record.headers(), () -> receiver.accept(message));
                return;
            } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
                if (Outages.explain(e)) {
                    throw e;
                } else if (attempt == ATTEMPTS) {
                    LOG.errorf(e, "Setting aside %s", placeOf(record));
                    failed.keep(record.topic(), content, e);
                    return;
                }
            }
        }
    }

    /** factor-service follows activity-service's log for tokens and roles, and keeps no copy of the land data. */
    private boolean hasUseForBlocksOf(String topic) {
        return self != Service.FACTOR
                || !topic.endsWith(Topic.log(Service.ACTIVITY).orElseThrow().name());
    }

    /** A damaged block, once stored, would keep the sound one out. */
    private static Block checked(Block block) {
        block.content();
        return block;
    }

    private static String placeOf(ConsumerRecord<?, ?> record) {
        return "record " + record.offset() + " of " + record.topic() + "-" + record.partition();
    }

    private static String text(byte[] bytes) {
        return new String(bytes, StandardCharsets.UTF_8);
    }
}
