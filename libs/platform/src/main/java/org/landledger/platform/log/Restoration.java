package org.landledger.platform.log;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.interceptor.Interceptor;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import org.jboss.logging.Logger;
import org.landledger.events.Service;
import org.landledger.events.backup.Item;
import org.landledger.platform.blocks.BlockStore;
import org.landledger.platform.database.Database;
import org.landledger.revisions.block.Block;

/**
 * Takes in the lines that {@code landledger restore} has left in the database, in one transaction, before the service
 * reads a message or answers a request. So they go into the tables of whichever version is starting.
 */
@Singleton
final class Restoration {
    private static final Logger LOG = Logger.getLogger(Restoration.class);
    /** At most some 45 MB, if all are full blocks. */
    private static final int LINES_PER_READ = 64;

    private static final int PATIENCE_SECONDS = 6 * 3600;

    private final Service self;
    private final Database database;
    private final Entries entries;
    private final BlockStore blocks;
    private final ReadModels readModels;
    private final Event<Restored> restored;

    Restoration(
            Service self,
            Database database,
            Entries entries,
            BlockStore blocks,
            ReadModels readModels,
            Event<Restored> restored) {
        this.self = self;
        this.database = database;
        this.entries = entries;
        this.blocks = blocks;
        this.readModels = readModels;
        this.restored = restored;
    }

    void start(@Observes @Priority(Interceptor.Priority.PLATFORM_BEFORE) StartupEvent event) {
        if (isWaiting()) {
            QuarkusTransaction.requiringNew().timeout(PATIENCE_SECONDS).run(() -> {
                // Other replicas wait here for the first, however long it takes.
                database.update("set local lock_timeout = 0");
                database.lock("restore");
                if (isWaiting()) {
                    takeIn();
                }
            });
        }
    }

    private boolean isWaiting() {
        return database.number("select count(*) from pg_namespace where nspname = ?", Item.SCHEMA) > 0;
    }

    private void takeIn() {
        if (database.number("select count(*) from log_entry") > 0) {
            throw new IllegalStateException(
                    ("A backup waits in the schema '%s', but %s has a history of its own by now."
                                    + " Drop that schema to keep the history, or restore into empty databases.")
                            .formatted(Item.SCHEMA, self.id()));
        }
        LOG.info("Taking in a backup");
        long lines = database.number("select count(*) from " + Item.TABLE);
        String sql = "select line from " + Item.TABLE + " where number > ? order by number limit ?";
        for (long read = 0; read < lines; read += LINES_PER_READ) {
            store(database.query(sql, row -> Item.ofLine(row.getString(1)), read, LINES_PER_READ));
        }
        // A follower whose copy is behind asks for the rest.
        database.update("update relay set published = ?", entries.end(self));
        long applied = readModels.rebuild().entries();
        restored.fire(new Restored());
        database.update("drop schema " + Item.SCHEMA + " cascade");
        LOG.infof("Took in a backup of %d entries", applied);
    }

    private void store(List<Item> items) {
        List<Block> found = new ArrayList<>();
        for (Item item : items) {
            if (item instanceof Item.Entry entry) {
                entries.insert(entry.toLogEntry(), List.of());
            } else if (item instanceof Item.StoredBlock block) {
                found.add(Block.stored(block.hash(), block.decode()));
            } else if (item instanceof Item.Answer answer) {
                database.update(
                        "insert into answered_request (actor, idempotency_key, fingerprint, answer, time) values (?, ?, ?, ?, ?)",
                        answer.actor(),
                        answer.idempotencyKey(),
                        answer.fingerprint(),
                        answer.answer(),
                        answer.time().atOffset(ZoneOffset.UTC));
            }
        }
        blocks.write(found);
    }
}
