package org.landledger.workspace.openid;

import org.jspecify.annotations.Nullable;

/** The provider gave no token. */
public final class ProviderException extends Exception {
    private static final long serialVersionUID = 1L;

    /** Why not. */
    public enum Fault {
        /** It did not answer, or not as a provider does. */
        AWAY,
        /** It, or the person, said no. */
        REFUSED,
        /** The answer belongs to no sign-in that this browser began. */
        UNASKED
    }

    private final Fault fault;

    ProviderException(Fault fault, @Nullable String detail) {
        super(fault + ": " + detail);
        this.fault = fault;
    }

    public Fault fault() {
        return fault;
    }
}
