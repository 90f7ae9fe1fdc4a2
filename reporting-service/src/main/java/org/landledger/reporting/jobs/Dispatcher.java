package org.landledger.reporting.jobs;

import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.landledger.events.Job;
import org.landledger.events.JobAnswer;
import org.landledger.events.Service;
import org.landledger.platform.blocks.BlockStore;
import org.landledger.platform.database.Database;
import org.landledger.platform.messaging.BlockExchange;
import org.landledger.platform.messaging.Delivery;
import org.landledger.platform.messaging.Outbox;
import org.landledger.platform.messaging.Shipment;
import org.landledger.revisions.block.MemoryBlocks;
import org.landledger.revisions.manifest.Manifest;

/** Sends jobs to the calculators, and takes their answers. A job that is sent or answered twice does no harm. */
@Singleton
public final class Dispatcher {
    private final Jobs jobs;
    private final Database database;
    private final BlockStore blocks;
    private final BlockExchange exchange;
    private final Outbox outbox;
    private final List<JobAnswer.JobDone> arrived = Collections.synchronizedList(new ArrayList<>());

    Dispatcher(Jobs jobs, Database database, BlockStore blocks, BlockExchange exchange, Outbox outbox) {
        this.jobs = jobs;
        this.database = database;
        this.blocks = blocks;
        this.exchange = exchange;
        this.outbox = outbox;
    }

    /** Sends those of a run's jobs that are new, or overdue. */
    public void sendDue(RunProgress progress) {
        progress.due(Instant.now()).stream()
                .collect(Collectors.groupingBy(PlannedJob::receiver, TreeMap::new, Collectors.toList()))
                .forEach(this::send);
    }

    void receive(@Observes Delivery delivery) {
        if (delivery.message() instanceof JobAnswer.JobDone done) {
            arrived.add(done);
        } else if (delivery.message() instanceof JobAnswer.JobFailed failed) {
            jobs.markFailed(failed);
        }
    }

    /** Records a burst's outcomes together, before the coordinator is woken. If that fails, their jobs are sent again. */
    void record(@Observes @Priority(0) Delivery.BurstEnded ended) {
        List<JobAnswer.JobDone> answers = List.copyOf(arrived);
        arrived.clear();
        answers.stream()
                .collect(Collectors.groupingBy(JobAnswer.JobDone::calculator))
                .forEach((calculator, done) -> {
                    exchange.fetch(
                            calculator,
                            done.stream()
                                    .flatMap(answer -> answer.blocks().stream())
                                    .toList());
                    jobs.markDone(done);
                });
    }

    private void send(Service calculator, List<PlannedJob> due) {
        MemoryBlocks manifests = new MemoryBlocks(blocks);
        manifests.write(
                blocks.read(due.stream().map(planned -> planned.job().inputs()).toList())
                        .values());
        Map<Job, List<String>> needs = new LinkedHashMap<>();
        due.forEach(planned ->
                needs.put(planned.job(), Manifest.closure(planned.job().inputs(), manifests)));

        Set<String> unshipped =
                claim(calculator, needs.values().stream().flatMap(List::stream).collect(Collectors.toSet()));
        List<Shipment> shipments = new ArrayList<>();
        needs.forEach((job, needed) -> {
            List<String> ahead = needed.stream().filter(unshipped::contains).toList();
            ahead.forEach(unshipped::remove);
            shipments.add(new Shipment(job, ahead));
        });
        outbox.sendAll(calculator, shipments);
        jobs.markSent(due);
    }

    /** Those of the blocks that the calculator was never sent. Sending them ahead spares it two trips over Kafka. */
    private Set<String> claim(Service calculator, Set<String> hashes) {
        String sql = """
                insert into shipped_block select ?, hash from unnest(?::text[]) hash order by hash
                on conflict do nothing returning hash""";
        return new HashSet<>(database.query(sql, row -> row.getString(1), calculator.id(), hashes));
    }
}
