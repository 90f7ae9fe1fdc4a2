/** The state of the five services, as Kafka sees their consumers. */
@NullMarked
package org.landledger.reporting.services;

import org.jspecify.annotations.NullMarked;
