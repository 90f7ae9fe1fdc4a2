/** What Prometheus reads from every service. */
@NullMarked
package org.landledger.platform.metrics;

import org.jspecify.annotations.NullMarked;
