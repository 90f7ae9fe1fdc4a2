package org.landledger.reporting.services;

import org.landledger.events.Service;

/**
 * What Kafka knows of one service.
 *
 * @param replicas how many of its processes are reading its inbox; 0 if it is down
 * @param waiting how many messages of its inbox and its analyses it has not yet dealt with
 */
public record ServiceState(Service service, int replicas, long waiting) {}
