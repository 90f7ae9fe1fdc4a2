package org.landledger.platform.log;

/** Fired in the transaction that takes in a backup, once the read models stand. All other tables are empty then. */
public record Restored() {}
