package org.landledger.reporting.services;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.logging.Logger;
import org.landledger.events.Service;
import org.landledger.platform.access.Needs;
import org.landledger.platform.access.Right;
import org.landledger.platform.http.ProblemException;

/** Tells anyone who waits for a run whether the services that it needs are at work. */
@Path("/api/v1/services")
@Tag(name = "Services")
@Produces(MediaType.APPLICATION_JSON)
public class ServicesResource {
    private static final Logger LOG = Logger.getLogger(ServicesResource.class);

    private final ConsumerGroups groups;

    ServicesResource(ConsumerGroups groups) {
        this.groups = groups;
    }

    @GET
    @Needs(Right.SIGNED_IN)
    @Operation(summary = "Tell how many replicas of each service are reading from Kafka, and how many messages wait")
    public Services services() throws InterruptedException {
        List<ServiceState> states = new ArrayList<>();
        try {
            for (Service service : Service.values()) {
                states.add(groups.stateOf(service));
            }
        } catch (ExecutionException e) {
            LOG.warnf("Kafka did not describe the consumer groups: %s", e.getCause());
            throw ProblemException.unavailable(
                    "Kafka does not tell the state of the services. Check that it is running, and ask again.");
        }
        return new Services(states);
    }

    /** All five, always in the same order. */
    public record Services(List<ServiceState> services) {}
}
