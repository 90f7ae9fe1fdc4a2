package org.landledger.reporting.jobs;

import org.landledger.revisions.manifest.StoredInventory;

/** Plans the runs of one inventory. After an edit, all but a few jobs are those of the plan before. */
public final class Planner {
    private Plan last = Plan.empty();

    /** A request and the coordinator often want the same plan at once. The second waits, and gets that of the first. */
    public synchronized Plan plan(StoredInventory stored, String engine) {
        last = last.revised(stored, engine);
        return last;
    }
}
