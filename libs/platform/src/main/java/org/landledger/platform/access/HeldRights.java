package org.landledger.platform.access;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;

/**
 * What a caller may do in one inventory or factor set, by the rules that the routes are held to.
 *
 * @param role the id of a {@link Role}, or {@code operator}; blank for anyone else in a factor set
 */
public record HeldRights(String role, List<String> rights) {
    static final HeldRights OPERATOR = of("operator", right -> true);

    static HeldRights of(String role, Predicate<Right> isHeld) {
        return new HeldRights(
                role,
                EnumSet.complementOf(EnumSet.of(Right.SIGNED_IN, Right.OPERATOR)).stream()
                        .filter(isHeld)
                        .map(right -> right.name().toLowerCase(Locale.ROOT))
                        .toList());
    }
}
