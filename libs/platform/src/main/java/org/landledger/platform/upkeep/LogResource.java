package org.landledger.platform.upkeep;

import jakarta.enterprise.event.Event;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.StreamingOutput;
import java.util.stream.Collectors;
import org.landledger.events.Request;
import org.landledger.events.Service;
import org.landledger.events.Topic;
import org.landledger.platform.access.Needs;
import org.landledger.platform.access.Right;
import org.landledger.platform.http.ProblemException;
import org.landledger.platform.log.Audit;
import org.landledger.platform.log.Backups;
import org.landledger.platform.log.Chains;
import org.landledger.platform.log.EventLog;
import org.landledger.platform.log.ReadModels;

/** What the operator does with the logs of one service. */
@Path("/api/v1/operations/{service}/log")
public class LogResource {
    private final Service self;
    private final Chains chains;
    private final EventLog log;
    private final Backups backups;
    private final ReadModels readModels;
    private final Event<Request.ReplayWanted> replays;

    LogResource(
            Service self,
            Chains chains,
            EventLog log,
            Backups backups,
            ReadModels readModels,
            Event<Request.ReplayWanted> replays) {
        this.self = self;
        this.chains = chains;
        this.log = log;
        this.backups = backups;
        this.readModels = readModels;
        this.replays = replays;
    }

    /** How many entries are being published again. */
    public record Republication(long entries) {}

    @GET
    @Path("audit")
    @Needs(Right.OPERATOR)
    @Produces(MediaType.APPLICATION_JSON)
    public Audit audit(@PathParam("service") String service) {
        requireLog(service);
        return Audit.of(self, chains);
    }

    @GET
    @Path("backup")
    @Needs(Right.OPERATOR)
    @Produces("application/jsonl")
    public StreamingOutput backup(@PathParam("service") String service) {
        requireLog(service);
        return backups::write;
    }

    @POST
    @Path("rebuild")
    @Needs(Right.OPERATOR)
    @Produces(MediaType.APPLICATION_JSON)
    public ReadModels.Rebuilt rebuild(@PathParam("service") String service) {
        requireLog(service);
        return readModels.rebuild();
    }

    @POST
    @Path("republication")
    @Needs(Right.OPERATOR)
    @Produces(MediaType.APPLICATION_JSON)
    public Republication republish(@PathParam("service") String service) {
        requireLog(service);
        if (Topic.log(self).isEmpty()) {
            throw ProblemException.notFound(
                    "No service follows the log of " + self.id() + ", so it is never published.");
        }
        replays.fire(new Request.ReplayWanted(self, 0));
        return new Republication(log.end());
    }

    private void requireLog(String service) {
        if (!service.equals(self.id()) || !Service.WITH_LOGS.contains(self)) {
            throw ProblemException.notFound("No service of that name keeps a log here. Those that keep one are "
                    + Service.WITH_LOGS.stream().map(Service::id).collect(Collectors.joining(", ")) + ".");
        }
    }
}
