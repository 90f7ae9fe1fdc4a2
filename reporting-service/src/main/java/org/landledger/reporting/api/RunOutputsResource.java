package org.landledger.reporting.api;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.EntityTag;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Request;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.util.EnumMap;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;
import org.landledger.methods.calculation.Gases;
import org.landledger.methods.figure.Quantity;
import org.landledger.methods.finding.Wording;
import org.landledger.platform.access.Needs;
import org.landledger.platform.access.Right;
import org.landledger.platform.http.ETags;
import org.landledger.platform.http.FindingView;
import org.landledger.platform.http.Page;
import org.landledger.platform.http.PageQuery;
import org.landledger.platform.http.ProblemException;
import org.landledger.reporting.results.RunResult;
import org.landledger.reporting.runs.Run;
import org.landledger.reports.OutputFile;

/** The figures and findings of one run. They never change. */
@Path("/api/v1/inventories/{name}/runs")
@Tag(name = "Runs")
public class RunOutputsResource {
    private static final String CSV = "text/csv; charset=utf-8";

    private final Lookup lookup;

    RunOutputsResource(Lookup lookup) {
        this.lookup = lookup;
    }

    @GET
    @Path("/{id}/estimates")
    @Needs(Right.READ)
    @Operation(summary = "List a run's estimates, for the country or for one stratum")
    public Page<EstimateView> estimates(
            @PathParam("name") String name,
            @PathParam("id") String id,
            @BeanParam EstimateQuery query,
            @BeanParam PageQuery page) {
        return query.select(lookup.figures(run(name, id)), page.paging());
    }

    @GET
    @Path("/{id}/land")
    @Needs(Right.READ)
    @Operation(summary = "List each year's areas and conversions of land, for the country or for one stratum")
    public Page<LandView> land(
            @PathParam("name") String name,
            @PathParam("id") String id,
            @QueryParam("stratum") @Nullable String stratum,
            @BeanParam PageQuery page) {
        return page.paging().slice(LandView.of(EstimateQuery.figuresOf(lookup.figures(run(name, id)), stratum)));
    }

    @GET
    @Path("/{id}/totals")
    @Needs(Right.READ)
    @Operation(summary = "Add up a run's estimates for each year, by category, source, gas or stratum")
    public Page<TotalView> totals(
            @PathParam("name") String name,
            @PathParam("id") String id,
            @BeanParam TotalQuery query,
            @BeanParam PageQuery page) {
        Run run = run(name, id);
        Map<Quantity, Double> potentials = new EnumMap<>(Quantity.class);
        return page.paging()
                .slice(query.add(
                        query.figuresIn(lookup.figures(run)),
                        gas -> potentials.computeIfAbsent(gas, unused -> Gases.potential(gas, lookup.inputs(run)))));
    }

    @GET
    @Path("/{id}/findings")
    @Needs(Right.READ)
    @Operation(summary = "List a run's errors, warnings and notes")
    public Page<FindingView> findings(
            @PathParam("name") String name, @PathParam("id") String id, @BeanParam PageQuery page) {
        return page.paging().slice(lookup.findings(run(name, id)).findings()).map(FindingView::of);
    }

    @GET
    @Path("/{id}/files")
    @Needs(Right.READ)
    @Operation(summary = "List the names of a run's files")
    public Page<String> files(@PathParam("name") String name, @PathParam("id") String id, @BeanParam PageQuery page) {
        return page.paging().slice(lookup.figures(run(name, id)).files());
    }

    @GET
    @Path("/{id}/files/{file}")
    @Needs(Right.READ)
    @Operation(summary = "Download one of a run's files, such as estimates.csv")
    @APIResponse(responseCode = "200", description = "The file, as calc writes it", content = @Content(mediaType = CSV))
    public Response file(
            @PathParam("name") String name,
            @PathParam("id") String id,
            @PathParam("file") String fileName,
            @Context Request request) {
        Run run = run(name, id);
        RunResult result = fileName.equals(OutputFile.FINDINGS.fileName()) ? lookup.findings(run) : lookup.figures(run);
        if (!result.files().contains(fileName)) {
            throw ProblemException.notFound("The run has no file " + Wording.quote(fileName) + ". "
                    + Wording.suggest(fileName, result.files()));
        }
        StreamingOutput body = out -> result.write(fileName, out);
        return ETags.unlessKnown(
                request,
                new EntityTag(run.result()),
                () -> Response.ok(body, CSV)
                        .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=" + fileName));
    }

    private Run run(String name, String id) {
        return lookup.run(lookup.inventory(name).await().indefinitely(), id);
    }
}
