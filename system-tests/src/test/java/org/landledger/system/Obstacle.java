package org.landledger.system;

import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import org.landledger.events.Service;

/** Makes reporting-service's database refuse some changes of rows, as a fault in a read model would, until closed. */
public final class Obstacle implements AutoCloseable {
    public static final String CAUSE = "This failure is staged by a test.";

    private final Platform platform;

    /** The change is as a trigger states it, such as {@code insert on revision}, and the condition is on its row. */
    public Obstacle(Platform platform, String change, String condition) throws IOException, SQLException {
        this.platform = platform;
        execute("""
                create function obstacle() returns trigger language plpgsql as $$ begin raise '%s'; end $$;
                create trigger obstacle before %s for each row when (%s) execute function obstacle()""".formatted(CAUSE, change, condition));
    }

    /** Refuses every move of an inventory's head. */
    public static Obstacle toEditsOf(Ledger ledger) throws IOException, SQLException {
        return new Obstacle(ledger.platform(), "update on inventory", "new.name = '" + ledger.name() + "'");
    }

    @Override
    public void close() throws IOException, SQLException {
        execute("drop function obstacle cascade");
    }

    private void execute(String sql) throws IOException, SQLException {
        try (Connection connection = platform.database(Service.REPORTING).connect();
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }
}
