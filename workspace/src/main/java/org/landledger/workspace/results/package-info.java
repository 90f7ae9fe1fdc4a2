/** A run's figures, added up and opened from the nation to a stratum. */
@NullMarked
package org.landledger.workspace.results;

import org.jspecify.annotations.NullMarked;
