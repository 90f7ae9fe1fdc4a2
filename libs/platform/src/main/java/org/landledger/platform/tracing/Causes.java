package org.landledger.platform.tracing;

import io.opentelemetry.api.trace.Span;
import io.opentelemetry.context.Context;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;
import org.landledger.events.LogEntry;
import org.landledger.events.Message;
import org.landledger.events.Messages;
import org.landledger.events.Topic;
import org.landledger.platform.database.Database;

/**
 * Carries traces across the database. The relay and the coordinator find their work in tables, later and perhaps in
 * another replica, so the span that caused it is stored beside it. It is no part of a log, and is kept for a day.
 */
@Singleton
public final class Causes {
    private final Traces traces;
    private final Database database;

    Causes(Traces traces, Database database) {
        this.traces = traces;
        this.database = database;
    }

    /** The subject that stands for the last entry received of a stream. */
    public static String lastOf(UUID stream) {
        return "stream " + stream;
    }

    /** Stores the span, in the caller's transaction if there is one. */
    public void remember(String subject, Context cause) {
        if (!traces.isOn()) {
            return;
        }
        // An untraced cause is stored too, or its effects would be put down to the one before.
        database.update("""
                insert into trace_cause (subject, traceparent) values (?, ?)
                on conflict (subject) do update set traceparent = excluded.traceparent, time = excluded.time""", subject, TraceParent.of(cause).orElse(""));
    }

    /** The span that was stored last for any of the subjects; a context with none if there is none. */
    public Context recall(List<String> subjects) {
        if (!traces.isOn()) {
            return Context.root();
        }
        String sql = "select traceparent from trace_cause where subject = any (?) order by time desc limit 1";
        return database.query(sql, row -> TraceParent.read(row.getString(1)), subjects).stream()
                .findFirst()
                .orElse(Context.root());
    }

    /** The span that a message about to be sent stems from. */
    public Context of(Message message) {
        return message instanceof LogEntry entry ? recall(List.of(subjectOf(entry))) : traces.current();
    }

    /** Notes an entry that has come from another service, under the current span. */
    public void received(LogEntry entry) {
        remember(lastOf(entry.stream()), Context.current());
    }

    void appended(@Observes LogEntry entry) {
        Context cause = traces.current();
        if (traces.isSampled(cause) && Topic.log(entry.source()).isPresent()) {
            traces.run("append " + Messages.typeOf(entry.event()), cause, () -> {
                Span.current().setAttribute("landledger.position", entry.position());
                remember(subjectOf(entry), Context.current());
            });
        }
        if (traces.isOn()) {
            forgetOld();
        }
    }

    private void forgetOld() {
        database.update("""
                delete from trace_cause where subject in (
                    select subject from trace_cause where time < now() - interval '1 day'
                    limit 100 for update skip locked)""");
    }

    private static String subjectOf(LogEntry entry) {
        return "entry " + entry.position();
    }
}
