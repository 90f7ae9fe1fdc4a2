package org.landledger.activity.members;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;
import org.landledger.platform.access.Access;
import org.landledger.platform.access.Assignment;
import org.landledger.platform.access.HeldRights;
import org.landledger.platform.access.Member;
import org.landledger.platform.access.Needs;
import org.landledger.platform.access.Right;
import org.landledger.platform.access.Roster;
import org.landledger.platform.http.Page;
import org.landledger.platform.http.PageQuery;
import org.landledger.platform.http.ProblemException;
import org.landledger.platform.http.WriteOptions;

/** The members of an inventory, what their agencies look after, and its policy. */
@Path("/api/v1/inventories/{name}")
@Tag(name = "Members")
@Produces(MediaType.APPLICATION_JSON)
public class MembersResource {
    private final Administration administration;
    private final Roster roster;
    private final Access access;

    MembersResource(Administration administration, Roster roster, Access access) {
        this.administration = administration;
        this.roster = roster;
        this.access = access;
    }

    /** With a single compiler, a compiler writes without a proposal, and may approve their own. */
    public record Policy(@Nullable Boolean singleCompiler) {}

    @GET
    @Path("rights")
    @Needs(Right.READ)
    @Operation(summary = "Read the caller's role, and what it allows")
    public HeldRights rights(@PathParam("name") String name) {
        // The operator is let through even where there is no such inventory.
        administration.inventory(name);
        return access.rightsInInventory(name);
    }

    @GET
    @Path("members")
    @Needs(Right.READ)
    @Operation(summary = "List the members with their roles")
    public Page<Member> members(@PathParam("name") String name, @BeanParam PageQuery query) {
        return query.paging().slice(roster.members(administration.inventory(name)));
    }

    @PUT
    @Path("members/{user}")
    @Needs(Right.ADMINISTER)
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Give a user a role: reviewer, provider, compiler or admin")
    public Member give(
            @PathParam("name") String name,
            @PathParam("user") String user,
            @BeanParam WriteOptions options,
            @Nullable NewRole body) {
        return administration.give(name, NewRole.checked(user, body), options.origin());
    }

    @DELETE
    @Path("members/{user}")
    @Needs(Right.ADMINISTER)
    @Operation(summary = "Take a user's role away")
    public Member remove(
            @PathParam("name") String name, @PathParam("user") String user, @BeanParam WriteOptions options) {
        return administration.remove(name, user, options.origin());
    }

    @GET
    @Path("assignments")
    @Needs(Right.READ)
    @Operation(summary = "List the tables and strata of each agency")
    public Page<Assignment> assignments(@PathParam("name") String name, @BeanParam PageQuery query) {
        return query.paging().slice(roster.assignments(administration.inventory(name)));
    }

    @PUT
    @Path("assignments/{agency}")
    @Needs(Right.ADMINISTER)
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Set the tables and strata that an agency's providers may propose to change")
    public Assignment assign(
            @PathParam("name") String name,
            @PathParam("agency") String agency,
            @BeanParam WriteOptions options,
            @Nullable NewAssignment body) {
        return administration.assign(name, NewAssignment.checked(agency, body), options.origin());
    }

    @GET
    @Path("policy")
    @Needs(Right.READ)
    @Operation(summary = "Read whether the inventory is set to a single compiler")
    public Policy policy(@PathParam("name") String name) {
        return new Policy(roster.isSingleCompiler(administration.inventory(name)));
    }

    @PUT
    @Path("policy")
    @Needs(Right.ADMINISTER)
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Set whether a compiler works alone, with no proposals and no second approver")
    public Policy setPolicy(@PathParam("name") String name, @BeanParam WriteOptions options, @Nullable Policy body) {
        Boolean wanted = body == null ? null : body.singleCompiler();
        if (wanted == null) {
            throw ProblemException.badRequest("Send {\"singleCompiler\": true} or {\"singleCompiler\": false}.");
        }
        return new Policy(administration.setSingleCompiler(name, wanted, options.origin()));
    }
}
