package org.landledger.workspace.api;

import org.jspecify.annotations.Nullable;

/**
 * An inventory or a factor set as it stands.
 *
 * @param revision 0 while it has no tables
 * @param factorSet the shared set that an inventory names
 */
public record Head(String name, int revision, @Nullable String factorSet) {}
