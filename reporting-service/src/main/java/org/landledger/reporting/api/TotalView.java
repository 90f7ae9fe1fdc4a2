package org.landledger.reporting.api;

import org.jspecify.annotations.Nullable;

/**
 * A sum of estimates in one year.
 *
 * @param group the category, source, gas or stratum that it is of; {@code total} if no split was asked for
 * @param value null if nothing could be estimated
 * @param notation the keys of its terms
 */
public record TotalView(String group, int year, @Nullable Double value, String notation) {}
