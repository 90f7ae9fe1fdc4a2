package org.landledger.workspace.rows;

import java.util.List;
import org.landledger.workspace.view.Option;

/**
 * A field for one cell, for the template {@code data/input}.
 *
 * @param choices the only values that it may have; empty if it is typed into
 * @param hints the id of its list of suggestions, or blank
 */
public record Input(
        String id,
        String name,
        String label,
        String help,
        String value,
        boolean isRequired,
        boolean isInvalid,
        List<Option> choices,
        String hints) {
    /** A field of one line would lose the breaks. */
    public boolean hasLines() {
        return value.contains("\n");
    }
}
