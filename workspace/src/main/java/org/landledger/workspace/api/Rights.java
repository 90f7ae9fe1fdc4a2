package org.landledger.workspace.api;

import java.util.List;
import java.util.Locale;

/** What the user may do in an inventory or a factor set. The API enforces it; pages only hide what would be refused. */
public record Rights(String role, List<String> rights) {
    /** The rights that pages ask about. */
    public enum Right {
        COMMENT,
        PROPOSE,
        CALCULATE,
        APPROVE,
        SEAL,
        WRITE,
        ADMINISTER
    }

    public boolean has(Right right) {
        return rights.contains(right.name().toLowerCase(Locale.ROOT));
    }
}
