package org.landledger.reporting.api;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.time.Duration;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;
import org.landledger.methods.calculation.Engine;
import org.landledger.platform.access.Needs;
import org.landledger.platform.access.Right;
import org.landledger.platform.http.Page;
import org.landledger.platform.http.PageQuery;
import org.landledger.platform.http.ProblemException;
import org.landledger.platform.http.WriteOptions;
import org.landledger.reporting.analyses.Analyses;
import org.landledger.reporting.coordination.AnalysisKeeper;
import org.landledger.reporting.coordination.Changes;
import org.landledger.reporting.runs.Run;

/** The analyses of a run's uncertainty, and their state. */
@Path("/api/v1/inventories/{name}/runs")
@Tag(name = "Uncertainty")
public class AnalysesResource {
    private final Lookup lookup;
    private final AnalysisLookup found;
    private final Analyses analyses;
    private final AnalysisKeeper keeper;
    private final Changes changes;

    AnalysesResource(Lookup lookup, AnalysisLookup found, Analyses analyses, AnalysisKeeper keeper, Changes changes) {
        this.lookup = lookup;
        this.found = found;
        this.analyses = analyses;
        this.keeper = keeper;
        this.changes = changes;
    }

    @GET
    @Path("/{id}/analyses")
    @Needs(Right.READ)
    @Operation(summary = "List the analyses of a run's uncertainty, the newest first")
    public Page<AnalysisView> list(
            @PathParam("name") String name, @PathParam("id") String id, @BeanParam PageQuery page) {
        return analyses.page(found.run(name, id).id(), page.paging()).map(found::view);
    }

    @POST
    @Path("/{id}/analyses")
    @Needs(Right.CALCULATE)
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(
            summary =
                    "Find or start an analysis of a complete run, by Monte Carlo or, with 0 draws, by error propagation")
    public AnalysisView open(
            @PathParam("name") String name,
            @PathParam("id") String id,
            @BeanParam WriteOptions options,
            @Nullable AnalysisRequest body) {
        AnalysisRequest.Checked wanted = AnalysisRequest.checked(body);
        Run run = found.run(name, id);
        lookup.figures(run);
        if (!run.inputs().engine().equals(Engine.VERSION)) {
            throw ProblemException.conflict(
                    "The run was made by engine " + run.inputs().engine()
                            + ", which no longer runs here. POST its revision to the inventory's runs, and analyse that run.");
        }
        return found.view(keeper.request(run, wanted.draws(), wanted.seed(), options.origin()));
    }

    @GET
    @Path("/{id}/analyses/{analysis}")
    @Needs(Right.READ)
    @Operation(summary = "Read an analysis, waiting up to the given seconds for it to end")
    public Uni<AnalysisView> read(@BeanParam AnalysisPath path, @QueryParam("wait") @Nullable String wait) {
        Duration limit = Lookup.waitOf(wait);
        String run = path.run();
        String id = path.analysis();
        return lookup.inventory(path.name())
                .chain(inventory -> changes.poll(
                        () -> found.analysis(lookup.run(inventory, run), id), analysis -> !analysis.isRunning(), limit))
                .map(found::view);
    }

    @DELETE
    @Path("/{id}/analyses/{analysis}")
    @Needs(Right.CALCULATE)
    @Operation(summary = "Cancel an analysis; one that has ended stays as it is")
    public AnalysisView cancel(@BeanParam AnalysisPath path, @BeanParam WriteOptions options) {
        return found.view(keeper.cancel(found.analysis(path), options.origin()));
    }
}
