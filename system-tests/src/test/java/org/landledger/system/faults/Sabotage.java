package org.landledger.system.faults;

import java.io.IOException;
import java.sql.SQLException;
import org.landledger.events.Service;

/** Switches off a safeguard of activity-service by a trigger in its database. The product has no such switch. */
enum Sabotage {
    /** The keys of answered requests are not kept. */
    NO_DEDUPLICATION("answered_request", "insert", "return null", ""),
    /** The relay takes every entry for published. */
    NO_OUTBOX("relay", "update", "new.published = 1000000000; return new", "update relay set published = 0");

    private final String table;
    private final String event;
    private final String effect;
    private final String nudge;

    /** @param nudge run after the trigger is made and after it is dropped */
    Sabotage(String table, String event, String effect, String nudge) {
        this.table = table;
        this.event = event;
        this.effect = effect;
        this.nudge = nudge;
    }

    void begin(Rig rig) throws IOException, SQLException {
        rig.execute(Service.ACTIVITY, """
                create function sabotage() returns trigger language plpgsql as $$ begin %s; end $$;
                create trigger sabotage before %s on %s for each row execute function sabotage();
                %s""".formatted(effect, event, table, nudge));
    }

    void end(Rig rig) throws IOException, SQLException {
        rig.execute(Service.ACTIVITY, "drop function sabotage cascade; " + nudge);
    }
}
