package org.landledger.activity.inventories;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Request;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.function.Function;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;
import org.landledger.activity.factors.SharedSets;
import org.landledger.editing.change.ChangeRequest;
import org.landledger.editing.http.History;
import org.landledger.editing.http.HistoryRoutes;
import org.landledger.editing.http.Snapshot;
import org.landledger.editing.http.Tables;
import org.landledger.editing.http.Uploads;
import org.landledger.methods.inventory.Inventory;
import org.landledger.platform.access.Needs;
import org.landledger.platform.access.Right;
import org.landledger.platform.blocks.BlockStore;
import org.landledger.platform.http.ETags;
import org.landledger.platform.http.WriteOptions;
import org.landledger.tables.InventoryFiles;
import org.landledger.tables.Renames;
import org.landledger.tables.xlsx.XlsxOutput;

/** One inventory as a whole, and its past. */
@Path(InventoriesResource.PATH + "/{name}")
@Tag(name = "Inventories")
@Produces(MediaType.APPLICATION_JSON)
public class InventoryResource extends HistoryRoutes {
    static final String ZIP = "application/zip";

    /** These two are taken only so that their refusal gives the cure. */
    static final String XLS = "application/vnd.ms-excel";

    static final String ODS = "application/vnd.oasis.opendocument.spreadsheet";

    private final Tables tables;
    private final Uploads uploads;
    private final WholeInventory whole;
    private final SharedSets sharedSets;
    private final BlockStore store;

    InventoryResource(
            History history,
            Tables tables,
            Uploads uploads,
            WholeInventory whole,
            SharedSets sharedSets,
            BlockStore store) {
        super(history);
        this.tables = tables;
        this.uploads = uploads;
        this.whole = whole;
        this.sharedSets = sharedSets;
        this.store = store;
    }

    @GET
    @Needs(Right.READ)
    @Operation(summary = "Read an inventory's current revision and factor set")
    public Response read(@PathParam("name") String name, Request request) {
        Snapshot head = tables.open(name, null);
        return head.answer(request, () -> Response.ok(InventoryView.of(name, head)));
    }

    /** Never answers 304, since the shared rows may have changed while the revision has not. */
    @GET
    @Path("files")
    @Needs(Right.READ)
    @Produces(ZIP)
    @Operation(summary = "Fetch all tables as a zip, with the current rows of the shared factor set")
    public Response fetch(@PathParam("name") String name, @QueryParam("revision") @Nullable String revision) {
        return allTables(name, revision, inventory -> out -> InventoryFiles.writeZip(inventory, out));
    }

    @GET
    @Path("files.xlsx")
    @Needs(Right.READ)
    @Produces(XlsxOutput.MEDIA_TYPE)
    @Operation(summary = "Fetch all tables as a workbook, with the current rows of the shared factor set")
    public Response fetchWorkbook(@PathParam("name") String name, @QueryParam("revision") @Nullable String revision) {
        return allTables(name, revision, inventory -> out -> InventoryFiles.writeWorkbook(inventory, out));
    }

    @PUT
    @Path("files")
    @Needs(Right.WRITE)
    @Consumes({ZIP, XlsxOutput.MEDIA_TYPE, XLS, ODS})
    @Operation(summary = "Replace all tables by those of a zip or an .xlsx workbook, creating the inventory if need be")
    public Response replace(
            @PathParam("name") String name,
            @QueryParam("rename") List<String> rename,
            @BeanParam WriteOptions options,
            InputStream zip)
            throws IOException {
        Renames renames = Renames.parse(rename);
        return uploads.receive(
                WholeInventory.FILE_NAME,
                zip,
                received -> whole.replace(
                                ChangeRequest.of(
                                        name, options, "put files " + received.sha256() + String.join("\n", rename)),
                                received,
                                renames)
                        .toResponse());
    }

    private Response allTables(String name, @Nullable String revision, Function<Inventory, StreamingOutput> format) {
        Snapshot snapshot = tables.open(name, revision);
        Inventory inventory =
                sharedSets.join(snapshot.tables().manifest(), store).inventory();
        return Response.ok(format.apply(inventory))
                .tag(ETags.of(snapshot.revision()))
                .build();
    }
}
