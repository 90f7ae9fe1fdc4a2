package org.landledger.workspace.api;

import java.util.List;

/** One page of a list. */
public record Paged<T>(List<T> items, long total, long offset, int limit) {
    /** Cuts a page from a list that is at hand. */
    public static <T> Paged<T> of(List<T> all, long offset, int limit) {
        return new Paged<>(all.stream().skip(offset).limit(limit).toList(), all.size(), offset, limit);
    }
}
