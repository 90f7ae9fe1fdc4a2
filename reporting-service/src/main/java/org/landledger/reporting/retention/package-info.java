/** Which runs are cleared, and which blocks the others need. */
@NullMarked
package org.landledger.reporting.retention;

import org.jspecify.annotations.NullMarked;
