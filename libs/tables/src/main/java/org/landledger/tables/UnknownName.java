package org.landledger.tables;

import java.util.List;

/**
 * A column or a class of a file that a {@link Rename} of the same kind, scope and name would settle.
 *
 * @param choices what it may be read as
 * @param suggestion the one of them that it resembles, or blank
 */
public record UnknownName(String kind, String scope, String name, List<String> choices, String suggestion) {
    public UnknownName {
        choices = List.copyOf(choices);
    }
}
