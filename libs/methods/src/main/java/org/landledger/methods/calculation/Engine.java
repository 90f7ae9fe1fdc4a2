package org.landledger.methods.calculation;

/** The methods and default factors as a whole. */
public final class Engine {
    /** Raised whenever the same inputs would give other figures or findings, so that stored results are made anew. */
    public static final String VERSION = "5";

    private Engine() {}
}
