/** The operator's routes to a service's logs: audit, backup, rebuild and republication. */
@NullMarked
package org.landledger.platform.upkeep;

import org.jspecify.annotations.NullMarked;
