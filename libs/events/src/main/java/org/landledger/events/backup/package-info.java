/** The stored form of one service's part of a backup: lines of JSON, sealed by a hash. */
@NullMarked
package org.landledger.events.backup;

import org.jspecify.annotations.NullMarked;
