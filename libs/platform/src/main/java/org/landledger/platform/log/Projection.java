package org.landledger.platform.log;

import java.util.List;
import org.landledger.events.LogEntry;
import org.landledger.events.Service;

/**
 * Keeps a read model in step with one service's log. Every bean of this type is given each entry exactly once, in
 * order, in the transaction that stores the entry: that of {@link EventLog#append} for the service's own log.
 */
public interface Projection {
    /** Whose log it reads. */
    Service source();

    /** The tables that it fills, and that a rebuild therefore empties first. */
    List<String> tables();

    /** Runs before the transaction, for another service's entry: the place to fetch blocks. It may be repeated. */
    default void prepare(LogEntry entry) {}

    /** Changes the database and nothing else. If it throws, all is undone, and the entry comes again. */
    void apply(LogEntry entry);
}
