package org.landledger.reporting.runs;

import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.StatusCode;
import io.opentelemetry.context.Context;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.landledger.events.LogEntry;
import org.landledger.events.Messages;
import org.landledger.events.RunEvent;
import org.landledger.platform.database.Database;
import org.landledger.platform.tracing.Causes;
import org.landledger.platform.tracing.Traces;

/** Puts each run into the trace of the request that asked for it, or else of the last change to its inputs. */
@Singleton
public final class RunSpans {
    private final Traces traces;
    private final Causes causes;
    private final Runs runs;
    private final Database database;

    RunSpans(Traces traces, Causes causes, Runs runs, Database database) {
        this.traces = traces;
        this.causes = causes;
        this.runs = runs;
        this.database = database;
    }

    /** Does work for a run, so that the messages which it sends belong to the run's trace. */
    public void within(UUID run, Runnable work) {
        openingOf(run).wrap(work).run();
    }

    void appended(@Observes LogEntry entry) {
        if (!traces.isOn() || !(entry.event() instanceof RunEvent event)) {
            return;
        }
        if (event instanceof RunEvent.RunOpened opened) {
            open(opened);
        } else if (event instanceof RunEvent.RunCompleted
                || event instanceof RunEvent.RunFailed
                || event instanceof RunEvent.RunSuperseded) {
            end(event);
        }
    }

    private void open(RunEvent.RunOpened opened) {
        Context request = traces.current();
        Context cause = traces.isSampled(request) ? request : causes.recall(inputsOf(opened));
        traces.run(Messages.typeOf(opened), cause, () -> {
            Span.current()
                    .setAttribute("landledger.run", opened.run().toString())
                    .setAttribute("landledger.revision", opened.revision())
                    .setAttribute("landledger.jobs", opened.jobs())
                    .setAttribute("landledger.jobs.reused", opened.reused());
            causes.remember(subjectOf(opened.run()), Context.current());
        });
    }

    /** The span is made afterwards, since the replica that ends a run need not be the one that opened it. */
    private void end(RunEvent event) {
        Context opening = openingOf(event.run());
        if (traces.isSampled(opening)) {
            runs.find(event.run())
                    .ifPresent(run -> traces.span(Messages.typeOf(event), opening)
                            .setStartTimestamp(run.openedAt())
                            .startSpan()
                            .setStatus(event instanceof RunEvent.RunFailed ? StatusCode.ERROR : StatusCode.UNSET)
                            .end());
        }
    }

    /** The inventory, and the shared set that it follows. */
    private List<String> inputsOf(RunEvent.RunOpened opened) {
        String sql = """
                select s.id from revision r join factor_set s on s.name = r.factor_set
                where r.inventory = ? and r.number = ?""";
        List<UUID> sets =
                database.query(sql, row -> row.getObject(1, UUID.class), opened.inventory(), opened.revision());
        return Stream.concat(Stream.of(opened.inventory()), sets.stream())
                .map(Causes::lastOf)
                .toList();
    }

    private Context openingOf(UUID run) {
        return causes.recall(List.of(subjectOf(run)));
    }

    private static String subjectOf(UUID run) {
        return "run " + run;
    }
}
