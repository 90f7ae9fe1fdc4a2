package org.landledger.platform.access;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;
import org.landledger.events.ActivityEvent;
import org.landledger.events.Event;
import org.landledger.events.LogEntry;
import org.landledger.events.Service;
import org.landledger.platform.database.Database;
import org.landledger.platform.log.Projection;
import org.landledger.platform.signin.RightsCopy;

/** Keeps the members, assignments and policy of each inventory in step with the log of activity-service. */
@Singleton
final class MemberProjection implements Projection {
    private final Database database;
    private final RightsCopy copy;

    MemberProjection(Database database, RightsCopy copy) {
        this.database = database;
        this.copy = copy;
    }

    @Override
    public Service source() {
        return Service.ACTIVITY;
    }

    @Override
    public List<String> tables() {
        return List.of("access_inventory", "access_member", "access_assignment");
    }

    @Override
    public void apply(LogEntry entry) {
        Event event = entry.event();
        UUID inventory = entry.stream();
        if (event instanceof ActivityEvent.InventoryCreated created) {
            database.update(
                    "insert into access_inventory (id, name) values (?, ?) on conflict do nothing",
                    inventory,
                    created.name());
        } else if (event instanceof ActivityEvent.RoleGiven given) {
            database.update("""
                    insert into access_member (inventory, name, role) values (?, ?, ?)
                    on conflict (inventory, name) do update set role = excluded.role""", inventory, given.user(), given.role());
        } else if (event instanceof ActivityEvent.MemberRemoved removed) {
            database.update("delete from access_member where inventory = ? and name = ?", inventory, removed.user());
        } else if (event instanceof ActivityEvent.AgencyAssigned assigned) {
            assign(assigned);
        } else if (event instanceof ActivityEvent.PolicySet policy) {
            database.update(
                    "update access_inventory set single_compiler = ? where id = ?", policy.singleCompiler(), inventory);
        } else {
            return;
        }
        copy.applied(entry);
    }

    private void assign(ActivityEvent.AgencyAssigned assigned) {
        UUID inventory = assigned.inventory();
        database.update(
                "delete from access_assignment where inventory = ? and agency = ?", inventory, assigned.agency());
        if (!assigned.tables().isEmpty() || !assigned.strata().isEmpty()) {
            database.update(
                    "insert into access_assignment (inventory, agency, tables, strata) values (?, ?, ?, ?)",
                    inventory,
                    assigned.agency(),
                    assigned.tables(),
                    assigned.strata());
        }
    }
}
