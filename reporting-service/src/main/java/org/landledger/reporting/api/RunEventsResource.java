package org.landledger.reporting.api;

import io.smallrye.common.annotation.Blocking;
import io.smallrye.mutiny.Multi;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.sse.OutboundSseEvent;
import jakarta.ws.rs.sse.Sse;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;
import org.landledger.events.LogEntry;
import org.landledger.events.Messages;
import org.landledger.events.RunEvent;
import org.landledger.platform.access.Needs;
import org.landledger.platform.access.Right;
import org.landledger.platform.http.Parameters;
import org.landledger.platform.log.EventLog;
import org.landledger.reporting.coordination.Changes;

/** Streams an inventory's part of the log of runs. An event's id is its position, so any replica can resume a stream. */
@Path("/api/v1/inventories/{name}/runs")
@Tag(name = "Runs")
public class RunEventsResource {
    /** Proxies close a connection that stays silent. */
    private static final Duration KEEP_ALIVE = Duration.ofSeconds(15);

    private static final int BATCH = 100;

    private final Lookup lookup;
    private final EventLog log;
    private final Changes changes;

    RunEventsResource(Lookup lookup, EventLog log, Changes changes) {
        this.lookup = lookup;
        this.log = log;
        this.changes = changes;
    }

    @GET
    @Path("/events")
    @Needs(Right.READ)
    @Blocking
    @Produces(MediaType.SERVER_SENT_EVENTS)
    @Operation(summary = "Follow the runs, as server-sent events that each hold a run")
    public Multi<OutboundSseEvent> events(
            @PathParam("name") String name, @HeaderParam("Last-Event-ID") @Nullable String lastId, @Context Sse sse) {
        OptionalInt resumed = Parameters.wholeNumber("Last-Event-ID", lastId, 0, Integer.MAX_VALUE);
        UUID inventory = lookup.inventory(name).await().indefinitely();
        AtomicLong position = new AtomicLong(resumed.isPresent() ? resumed.getAsInt() : log.end());
        Multi<OutboundSseEvent> later = Multi.createBy()
                .repeating()
                .uni(() -> changes.poll(
                                () -> log.after(inventory, position.get(), BATCH),
                                found -> !found.isEmpty(),
                                KEEP_ALIVE)
                        .map(entries -> advance(position, entries, sse)))
                .whilst(events -> !changes.isStopping())
                .onItem()
                .transformToIterable(events -> events);
        // With this id, a client that is cut off before its first event still misses none.
        OutboundSseEvent first = sse.newEventBuilder()
                .comment("listening")
                .id(Long.toString(position.get()))
                .build();
        return Multi.createBy().concatenating().streams(Multi.createFrom().item(first), later);
    }

    private List<OutboundSseEvent> advance(AtomicLong position, List<LogEntry> entries, Sse sse) {
        if (entries.isEmpty()) {
            return List.of(comment("no change", sse));
        }
        position.set(entries.get(entries.size() - 1).position());
        return entries.stream()
                .filter(entry -> entry.event() instanceof RunEvent)
                .map(entry -> eventOf(entry, sse))
                .toList();
    }

    private OutboundSseEvent eventOf(LogEntry entry, Sse sse) {
        RunEvent event = Messages.read(entry.payload(), RunEvent.class);
        return sse.newEventBuilder()
                .id(Long.toString(entry.position()))
                .name(Messages.typeOf(event))
                .mediaType(MediaType.APPLICATION_JSON_TYPE)
                .data(lookup.view(lookup.run(event.inventory(), event.run().toString())))
                .build();
    }

    private static OutboundSseEvent comment(String text, Sse sse) {
        return sse.newEventBuilder().comment(text).build();
    }
}
