package org.landledger.reporting.inputs;

import jakarta.inject.Singleton;
import java.util.List;
import org.landledger.events.Event;
import org.landledger.events.FactorEvent;
import org.landledger.events.LogEntry;
import org.landledger.events.Service;
import org.landledger.platform.log.Projection;
import org.landledger.platform.messaging.BlockExchange;
import org.landledger.revisions.manifest.Manifest;

/** Follows factor-service. A revision is known only once all of its blocks are here. */
@Singleton
final class FactorProjection implements Projection {
    private final BlockExchange exchange;

    FactorProjection(BlockExchange exchange) {
        this.exchange = exchange;
    }

    @Override
    public Service source() {
        return Service.FACTOR;
    }

    @Override
    public void prepare(LogEntry entry) {
        if (entry.event() instanceof FactorEvent.RevisionStaged staged) {
            exchange.fetch(source(), Manifest.closure(staged.manifest(), exchange.from(source())));
        }
    }

    @Override
    public List<String> tables() {
        return List.of("factor_set", "factor_revision");
    }

    @Override
    public void apply(LogEntry entry) {
        Event event = entry.event();
        if (event instanceof FactorEvent.SetCreated created) {
            FactorSetRow.of(created).persist();
        } else if (event instanceof FactorEvent.RevisionStaged staged) {
            FactorRevisionRow.of(entry.position(), staged).persist();
        } else if (event instanceof FactorEvent.HeadMoved moved) {
            FactorSetRow.update("head = ?1 where id = ?2", moved.revision(), moved.set());
            FactorRevisionRow.update(
                    "hasBeenHead = true where factorSet = ?1 and number = ?2", moved.set(), moved.revision());
        }
    }
}
