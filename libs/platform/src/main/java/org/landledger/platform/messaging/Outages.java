package org.landledger.platform.messaging;

import jakarta.transaction.RollbackException;
import java.sql.SQLException;
import java.util.Objects;
import java.util.regex.Pattern;

/** Tells a failure that will pass from a fault in the work itself. */
public final class Outages {
    /**
     * The classes of SQLSTATE for a lost connection, a deadlock, a lack of resources, and a server that is stopping; then
     * a primary that has become a standby, a transaction ended for its age, and a lock not got in time. The pool's own
     * failures, such as having no connection to spare, have no state.
     */
    private static final Pattern PASSING = Pattern.compile("((08|40|53|57).*|25006|25P03|25P04|55P03)?");

    private Outages() {}

    /**
     * Whether the failure comes from PostgreSQL, Kafka or another service being away, or from this replica stopping, so
     * that trying again may do.
     */
    public static boolean explain(Throwable failure) {
        if (Stopping.hasBegun()) {
            return true;
        }
        Throwable root = failure;
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof UndeliveredException) {
                return true;
            } else if (cause instanceof SQLException sql) {
                return PASSING.matcher(Objects.requireNonNullElse(sql.getSQLState(), ""))
                        .matches();
            }
            root = cause;
        }
        // A connection lost during a commit is reported as a rollback with no cause.
        return root instanceof RollbackException;
    }
}
