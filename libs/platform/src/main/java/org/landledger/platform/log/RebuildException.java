package org.landledger.platform.log;

/** A log is altered, or has an entry that cannot be applied, so the read models stay as they were. */
public final class RebuildException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    RebuildException(String message) {
        super(message);
    }
}
