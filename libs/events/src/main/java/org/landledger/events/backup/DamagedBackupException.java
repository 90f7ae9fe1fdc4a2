package org.landledger.events.backup;

/** A part of a backup is not as it was written. The message is a clause that says how. */
public final class DamagedBackupException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public DamagedBackupException(String clause) {
        super(clause);
    }
}
