/** What a service writes to its console. */
@NullMarked
package org.landledger.platform.logging;

import org.jspecify.annotations.NullMarked;
