package org.landledger.platform.retention;

import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.util.LongSummaryStatistics;
import org.jboss.logging.Logger;
import org.landledger.events.UnreadableMessageException;
import org.landledger.platform.blocks.Sweeper;
import org.landledger.platform.http.ProblemException;
import org.landledger.platform.log.AnsweredRequests;
import org.landledger.revisions.block.DamagedBlockException;
import org.landledger.revisions.block.MissingBlocksException;

/** Clears one service in short transactions, so a clearing may be cut off at any point and done again. */
@Singleton
final class Clearer {
    private static final Logger LOG = Logger.getLogger(Clearer.class);

    private final Instance<Holder> holders;
    private final AnsweredRequests answers;
    private final Sweeper sweeper;
    private final Clearings clearings;

    Clearer(Instance<Holder> holders, AnsweredRequests answers, Sweeper sweeper, Clearings clearings) {
        this.holders = holders;
        this.answers = answers;
        this.sweeper = sweeper;
        this.clearings = clearings;
    }

    /** One at a time in a process, since each has the names of all needed blocks in memory. */
    synchronized Clearing clear(RetentionPolicy policy) {
        long keys = answers.forgetOlderThan(policy.keyDays());
        try {
            Cleared byHolders =
                    holders.stream().map(holder -> holder.clear(policy)).reduce(Cleared.NOTHING, Cleared::plus);
            LongSummaryStatistics blocks =
                    sweeper.sweep(policy.blockDays(), held -> holders.forEach(holder -> holder.hold(held)));
            Cleared all = byHolders.plus(new Cleared(0, 0, keys, blocks.getCount(), blocks.getSum()));
            LOG.info(all);
            return clearings.note(all);
        } catch (MissingBlocksException | DamagedBlockException e) {
            throw ProblemException.conflict("No block was deleted, because something that is kept cannot be read. "
                    + "Restore this service from a backup. " + e.getMessage());
        } catch (UnreadableMessageException e) {
            throw ProblemException.conflict("No block was deleted, because an event cannot be read. "
                    + "Finish any upgrade, or else audit the logs. " + e.getMessage());
        }
    }
}
