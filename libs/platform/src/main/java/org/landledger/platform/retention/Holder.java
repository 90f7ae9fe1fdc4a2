package org.landledger.platform.retention;

import org.landledger.platform.blocks.HeldBlocks;

/**
 * A bean that keeps names of blocks. A block that no holder names is deleted. Both methods are called with no
 * transaction, while writers and other replicas go on.
 */
public interface Holder {

    /** Drops what the policy no longer keeps. */
    default Cleared clear(RetentionPolicy policy) {
        return Cleared.NOTHING;
    }

    /** Adds the blocks of all that is left. */
    void hold(HeldBlocks held);
}
