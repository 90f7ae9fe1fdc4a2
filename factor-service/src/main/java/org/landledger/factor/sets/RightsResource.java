package org.landledger.factor.sets;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.landledger.editing.ledger.LedgerKind;
import org.landledger.editing.ledger.Ledgers;
import org.landledger.platform.access.Access;
import org.landledger.platform.access.HeldRights;
import org.landledger.platform.access.Needs;
import org.landledger.platform.access.Right;

/** Lets a client offer only what would not be refused. */
@Path(SetsResource.PATH + "/{name}/rights")
@Tag(name = "Factor sets")
@Produces(MediaType.APPLICATION_JSON)
public class RightsResource {
    private final Ledgers ledgers;
    private final Access access;

    RightsResource(Ledgers ledgers, Access access) {
        this.ledgers = ledgers;
        this.access = access;
    }

    @GET
    @Needs(Right.READ)
    @Operation(summary = "Read what the caller may do in a factor set")
    public HeldRights rightsInSet(@PathParam("name") String name) {
        ledgers.require(LedgerKind.FACTOR_SET, name);
        return access.rightsInFactorSet(name);
    }
}
