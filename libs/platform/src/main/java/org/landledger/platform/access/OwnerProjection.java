package org.landledger.platform.access;

import jakarta.inject.Singleton;
import java.util.List;
import org.landledger.events.Event;
import org.landledger.events.FactorEvent;
import org.landledger.events.LogEntry;
import org.landledger.events.Service;
import org.landledger.platform.database.Database;
import org.landledger.platform.log.Projection;

/** Keeps the agency of each shared factor set in step with the log of factor-service. */
@Singleton
final class OwnerProjection implements Projection {
    private final Database database;

    OwnerProjection(Database database) {
        this.database = database;
    }

    @Override
    public Service source() {
        return Service.FACTOR;
    }

    @Override
    public List<String> tables() {
        return List.of("access_factor_set");
    }

    @Override
    public void apply(LogEntry entry) {
        Event event = entry.event();
        if (event instanceof FactorEvent.SetCreated created && created.name() != null) {
            database.update(
                    "insert into access_factor_set (id, name) values (?, ?) on conflict do nothing",
                    created.set(),
                    created.name());
        } else if (event instanceof FactorEvent.OwnerSet owner) {
            database.update("update access_factor_set set agency = ? where id = ?", owner.agency(), owner.set());
        }
    }
}
