package org.landledger.platform.messaging;

import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.landledger.events.LogEntry;
import org.landledger.events.Message;
import org.landledger.events.Messages;
import org.landledger.platform.tracing.Causes;
import org.landledger.platform.tracing.TraceParent;
import org.landledger.platform.tracing.Traces;

/** Carries traces across Kafka, in a header of each record. */
@Singleton
final class MessageSpans {
    private final Traces traces;
    private final Causes causes;

    MessageSpans(Traces traces, Causes causes) {
        this.traces = traces;
        this.causes = causes;
    }

    /** The headers that carry the trace of a message to its receiver. */
    Headers headersFor(Message message) {
        Headers headers = new RecordHeaders();
        TraceParent.of(causes.of(message))
                .ifPresent(text -> headers.add(TraceParent.HEADER, text.getBytes(StandardCharsets.UTF_8)));
        return headers;
    }

    void receive(Message message, Headers headers, Runnable handler) {
        Header header = headers.lastHeader(TraceParent.HEADER);
        String sender =
                header == null || header.value() == null ? null : new String(header.value(), StandardCharsets.UTF_8);
        traces.run("receive " + Messages.typeOf(message), TraceParent.read(sender), () -> {
            // Ahead of the handler, whose commit may set the coordinator going.
            if (message instanceof LogEntry entry) {
                causes.received(entry);
            }
            handler.run();
        });
    }
}
