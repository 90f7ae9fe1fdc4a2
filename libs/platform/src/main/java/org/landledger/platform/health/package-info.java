/** The probes. A service is dead only when a restart would help, which it does not while Kafka or PostgreSQL is away. */
@NullMarked
package org.landledger.platform.health;

import org.jspecify.annotations.NullMarked;
