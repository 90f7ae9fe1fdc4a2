/** Packs a built checkout into the release archive. Nothing here is part of the release itself. */
@NullMarked
package org.landledger.distribution;

import org.jspecify.annotations.NullMarked;
