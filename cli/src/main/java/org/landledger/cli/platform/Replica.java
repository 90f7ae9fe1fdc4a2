package org.landledger.cli.platform;

import java.net.URI;
import org.landledger.cli.process.Child;
import org.landledger.events.Service;

/** One process of a service. The replicas of a service share its database and its consumer groups. */
public record Replica(Service service, Child process, URI address) {}
