/** OpenTelemetry traces. A trace starts at a request to the API, and follows what that causes through Kafka and the database. */
@NullMarked
package org.landledger.platform.tracing;

import org.jspecify.annotations.NullMarked;
