/** Clears what a service no longer needs, by a stated policy, on a schedule and on request. */
@NullMarked
package org.landledger.platform.retention;

import org.jspecify.annotations.NullMarked;
