package org.landledger.methods.amount;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Why a figure, or a part of it, has no value.
 *
 * @param note what to supply, or the compiler's reason
 */
public record Gap(Kind kind, String note) implements Comparable<Gap> {

    public enum Kind {
        /** A factor table has no row for it. */
        MISSING_FACTOR("missing-factor", "NE"),
        /** Its method is in another chapter. */
        BEYOND_SCOPE("beyond-scope", "NE"),
        // The others are stated by a compiler.
        NOT_ESTIMATED("NE", "NE"),
        NOT_OCCURRING("NO", "NO"),
        NOT_APPLICABLE("NA", "NA"),
        INCLUDED_ELSEWHERE("IE", "IE");

        private final String id;
        private final String notation;

        Kind(String id, String notation) {
            this.id = id;
            this.notation = notation;
        }

        public static Kind ofId(String id) {
            return Arrays.stream(values())
                    .filter(kind -> kind.id.equals(id))
                    .findFirst()
                    .orElseThrow();
        }

        public String id() {
            return id;
        }

        public String notation() {
            return notation;
        }
    }

    public static Gap missingFactor(String note) {
        return new Gap(Kind.MISSING_FACTOR, note);
    }

    public static Gap beyondScope(String note) {
        return new Gap(Kind.BEYOND_SCOPE, note);
    }

    public boolean lacksFactor() {
        return kind == Kind.MISSING_FACTOR;
    }

    // Written out, as those of Line are.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Gap gap && kind == gap.kind && note.equals(gap.note);
    }

    @Override
    public int hashCode() {
        return 31 * kind.id.hashCode() + note.hashCode();
    }

    @Override
    public int compareTo(Gap other) {
        return kind != other.kind
                ? kind.compareTo(other.kind)
                : note.equals(other.note) ? 0 : note.compareTo(other.note);
    }
}
