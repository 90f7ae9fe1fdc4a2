package org.landledger.activity.inventories;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;
import org.landledger.editing.http.Snapshot;
import org.landledger.editing.proposal.Dossiers;
import org.landledger.editing.proposal.NewProposal;
import org.landledger.editing.proposal.Openings;
import org.landledger.editing.proposal.ProposalRoutes;
import org.landledger.editing.proposal.Proposals;
import org.landledger.platform.access.Needs;
import org.landledger.platform.access.Right;
import org.landledger.platform.http.ProblemException;
import org.landledger.platform.http.WriteOptions;
import org.landledger.tables.Renames;
import org.landledger.tables.xlsx.XlsxOutput;

/** The proposals to change an inventory. */
@Path(InventoriesResource.PATH + "/{name}/proposals")
@Tag(name = "Proposals")
@Produces(MediaType.APPLICATION_JSON)
public class ProposalsResource extends ProposalRoutes {
    private static final String OPEN = "Propose a change: edits to rows, one table as CSV, or all as a zip or workbook";

    private final Openings openings;
    private final WholeInventory whole;

    ProposalsResource(Proposals proposals, Dossiers dossiers, Openings openings, WholeInventory whole) {
        super(proposals, dossiers);
        this.openings = openings;
        this.whole = whole;
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @Needs(Right.PROPOSE)
    @Operation(summary = OPEN)
    public Response proposeRows(
            @PathParam("name") String name, @BeanParam WriteOptions options, @Nullable NewProposal body) {
        return created(InventoriesResource.PATH, name, openings.ofRows(name, options, body, TablesResource::spec));
    }

    @POST
    @Consumes(Snapshot.CSV)
    @Needs(Right.PROPOSE)
    @Operation(summary = OPEN)
    public Response proposeTable(
            @PathParam("name") String name,
            @QueryParam("table") @Nullable String table,
            @BeanParam WriteOptions options,
            InputStream csv)
            throws IOException {
        if (table == null) {
            throw ProblemException.badRequest("Say which table the file is to replace, as ?table=NAME.");
        }
        return created(
                InventoriesResource.PATH, name, openings.ofTable(name, options, TablesResource.spec(table), csv));
    }

    @POST
    @Consumes({InventoryResource.ZIP, XlsxOutput.MEDIA_TYPE, InventoryResource.XLS, InventoryResource.ODS})
    @Needs(Right.PROPOSE)
    @Operation(summary = OPEN)
    public Response proposeFiles(
            @PathParam("name") String name,
            @QueryParam("rename") List<String> rename,
            @BeanParam WriteOptions options,
            InputStream zip)
            throws IOException {
        Renames renames = Renames.parse(rename);
        return created(
                InventoriesResource.PATH,
                name,
                openings.ofFile(
                        name,
                        options,
                        WholeInventory.FILE_NAME,
                        String.join("\n", rename),
                        zip,
                        received -> whole.take(received, renames)));
    }
}
