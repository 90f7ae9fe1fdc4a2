package org.landledger.reporting.api;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.inject.Singleton;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;
import org.landledger.methods.calculation.FactorUse;
import org.landledger.methods.factor.FactorRow;
import org.landledger.methods.finding.RowId;
import org.landledger.platform.access.Needs;
import org.landledger.platform.access.Right;
import org.landledger.platform.http.Page;
import org.landledger.platform.http.PageQuery;
import org.landledger.reporting.runs.Run;

/** The factors that a complete run used. */
@Singleton
@Path("/api/v1/inventories/{name}/runs")
@Tag(name = "Runs")
public class RunFactorsResource {
    private static final int RUNS_KEPT = 16;

    private final Lookup lookup;
    /** Finding them repeats the run's jobs. */
    private final Cache<UUID, List<FactorView>> byRun =
            Caffeine.newBuilder().maximumSize(RUNS_KEPT).build();

    RunFactorsResource(Lookup lookup) {
        this.lookup = lookup;
    }

    /**
     * A row of factors, and where it was used.
     *
     * @param low null, like {@code high}, if the row states no uncertainty
     * @param origin the table that holds the row, or {@code edition} for a default
     * @param defaults the values that a national row stood in for
     */
    public record FactorView(
            String factor,
            Map<String, String> keys,
            double value,
            @Nullable Double low,
            @Nullable Double high,
            String unit,
            String source,
            String origin,
            List<Double> defaults,
            List<String> strata) {
        static FactorView of(FactorUse use) {
            FactorRow row = use.factor().row();
            RowId national = row.national();
            return new FactorView(
                    row.factor(),
                    row.keys(),
                    row.value(),
                    Double.isNaN(row.low()) ? null : row.low(),
                    Double.isNaN(row.high()) ? null : row.high(),
                    use.factor().unit(),
                    row.source(),
                    national == null ? "edition" : national.table(),
                    use.defaults(),
                    use.strata());
        }
    }

    @GET
    @Path("/{id}/factors")
    @Needs(Right.READ)
    @Operation(summary = "List the factors that a run used, with their strata and the defaults that they replaced")
    public Page<FactorView> factors(
            @PathParam("name") String name, @PathParam("id") String id, @BeanParam PageQuery page) {
        Run run = lookup.run(lookup.inventory(name).await().indefinitely(), id);
        lookup.figures(run);
        return page.paging()
                .slice(byRun.get(
                        run.id(),
                        unused -> FactorUse.in(lookup.inputs(run)).stream()
                                .map(FactorView::of)
                                .toList()));
    }
}
