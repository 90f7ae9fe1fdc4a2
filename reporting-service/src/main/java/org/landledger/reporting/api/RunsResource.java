package org.landledger.reporting.api;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;
import org.landledger.platform.access.Needs;
import org.landledger.platform.access.Right;
import org.landledger.platform.http.Page;
import org.landledger.platform.http.PageQuery;
import org.landledger.platform.http.Paging;
import org.landledger.platform.http.WriteOptions;
import org.landledger.platform.log.Origin;
import org.landledger.reporting.coordination.Changes;
import org.landledger.reporting.coordination.RunOpener;
import org.landledger.reporting.inputs.KnownInputs;
import org.landledger.reporting.runs.Run;
import org.landledger.reporting.runs.Runs;

/** The runs of an inventory, and their state. */
@Path("/api/v1/inventories/{name}/runs")
@Tag(name = "Runs")
public class RunsResource {
    private static final Duration WAIT_FOR_REVISION = Duration.ofSeconds(10);

    private final Lookup lookup;
    private final KnownInputs known;
    private final Runs runs;
    private final RunOpener opener;
    private final Changes changes;

    RunsResource(Lookup lookup, KnownInputs known, Runs runs, RunOpener opener, Changes changes) {
        this.lookup = lookup;
        this.known = known;
        this.runs = runs;
        this.opener = opener;
        this.changes = changes;
    }

    @GET
    @Needs(Right.READ)
    @Operation(summary = "List the runs, those of the newest inputs first")
    public Uni<Page<RunView>> list(@PathParam("name") String name, @BeanParam PageQuery page) {
        Paging paging = page.paging();
        return lookup.inventory(name)
                .map(inventory -> runs.page(inventory, paging).map(lookup::view));
    }

    @POST
    @Needs(Right.CALCULATE)
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Find or open the run of a revision, which later edits then do not supersede")
    public Uni<RunView> open(
            @PathParam("name") String name, @BeanParam WriteOptions options, @Nullable RunRequest body) {
        RunRequest request = RunRequest.checked(body);
        Origin origin = options.origin();
        return lookup.inventory(name, WAIT_FOR_REVISION)
                .chain(inventory -> changes.await(
                        () -> request(inventory, request, origin), Optional::isPresent, WAIT_FOR_REVISION))
                .map(run -> lookup.view(run.orElseThrow(request::notFound)));
    }

    @GET
    @Path("/{id}")
    @Needs(Right.READ)
    @Operation(summary = "Read a run, waiting up to the given seconds for it to end")
    public Uni<RunView> read(
            @PathParam("name") String name, @PathParam("id") String id, @QueryParam("wait") @Nullable String wait) {
        Duration limit = Lookup.waitOf(wait);
        return lookup.inventory(name)
                .chain(inventory -> changes.poll(() -> lookup.run(inventory, id), run -> !run.isRunning(), limit))
                .map(lookup::view);
    }

    private Optional<Run> request(UUID inventory, RunRequest request, Origin origin) {
        return known.latest(inventory, request.revision())
                .flatMap(request::inputs)
                .flatMap(inputs -> opener.request(inputs, origin));
    }
}
