package org.landledger.platform.retention;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.landledger.events.Service;
import org.landledger.platform.access.Needs;
import org.landledger.platform.access.Right;
import org.landledger.platform.database.Database;
import org.landledger.platform.http.Parameters;
import org.landledger.platform.http.ProblemException;

/** Lets the operator see what a service keeps, and clear it now. */
@Path("/api/v1/operations/{service}/retention")
public class RetentionResource {
    private final Service self;
    private final Schedule schedule;
    private final Clearer clearer;
    private final Clearings clearings;
    private final Database database;

    RetentionResource(Service self, Schedule schedule, Clearer clearer, Clearings clearings, Database database) {
        this.self = self;
        this.schedule = schedule;
        this.clearer = clearer;
        this.clearings = clearings;
        this.database = database;
    }

    /**
     * What a service keeps.
     *
     * @param bytes of its blocks
     */
    public record Retention(
            RetentionPolicy policy,
            long blocks,
            long bytes,
            @Nullable Clearing lastClearing) {}

    @GET
    @Needs(Right.OPERATOR)
    public Retention retention(@PathParam("service") String service) {
        requireSelf(service);
        return new Retention(
                schedule.policy(),
                database.number("select count(*) from block"),
                database.number("select coalesce(sum(octet_length(bytes)), 0) from block"),
                clearings.last().orElse(null));
    }

    @POST
    @Path("/clearings")
    @Needs(Right.OPERATOR)
    public Clearing clear(@PathParam("service") String service, @QueryParam("days") @Nullable String days) {
        requireSelf(service);
        OptionalInt asked = Parameters.wholeNumber("days", days, 0, RetentionPolicy.MOST);
        RetentionPolicy policy = schedule.policy();
        return clearer.clear(asked.isPresent() ? policy.keepingRunsAndCacheFor(asked.getAsInt()) : policy);
    }

    private void requireSelf(String service) {
        if (!service.equals(self.id())) {
            throw ProblemException.notFound("No service has that name. They are listed at /api/v1/services.");
        }
    }
}
