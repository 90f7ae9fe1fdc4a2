package org.landledger.platform.aside;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.Optional;
import org.jboss.logging.Logger;
import org.landledger.events.Service;
import org.landledger.events.UnreadableMessageException;
import org.landledger.platform.access.Needs;
import org.landledger.platform.access.Right;
import org.landledger.platform.http.Page;
import org.landledger.platform.http.PageQuery;
import org.landledger.platform.http.ProblemException;
import org.landledger.platform.log.FailedEntries;
import org.landledger.platform.messaging.FailedMessages;

/** Lists, retries and discards what this service has set aside. An id is used once, so a repeated request is safe. */
@Path("/api/v1/operations/{service}/set-aside")
@Produces(MediaType.APPLICATION_JSON)
public class SetAsideResource {
    private static final Logger LOG = Logger.getLogger(SetAsideResource.class);

    private final Service self;
    private final SetAsideItems items;
    private final FailedMessages messages;
    private final FailedEntries entries;

    SetAsideResource(Service self, SetAsideItems items, FailedMessages messages, FailedEntries entries) {
        this.self = self;
        this.items = items;
        this.messages = messages;
        this.entries = entries;
    }

    @GET
    @Needs(Right.OPERATOR)
    public Page<SetAsideItem> list(@PathParam("service") String service, @BeanParam PageQuery query) {
        requireSelf(service);
        return items.page(query.paging());
    }

    @GET
    @Path("{id}")
    @Needs(Right.OPERATOR)
    public SetAsideItem item(@PathParam("service") String service, @PathParam("id") long id) {
        requireSelf(service);
        return items.withId(id)
                .orElseThrow(() -> ProblemException.notFound(
                        "%s has nothing set aside under the id %d. It may have been handled since: list the items again."
                                .formatted(self.id(), id)));
    }

    @POST
    @Path("{id}/retry")
    @Needs(Right.OPERATOR)
    public SetAsideItem retry(@PathParam("service") String service, @PathParam("id") long id) {
        SetAsideItem item = item(service, id);
        Optional<String> failure = item.kind().equals(SetAsideItem.ENTRY) ? entries.retry(id) : sendAgain(id);
        if (failure.isPresent()) {
            throw ProblemException.conflict(failure.get());
        }
        return item;
    }

    @DELETE
    @Path("{id}")
    @Needs(Right.OPERATOR)
    public SetAsideItem discard(@PathParam("service") String service, @PathParam("id") long id) {
        SetAsideItem item = item(service, id);
        if (item.kind().equals(SetAsideItem.ENTRY)) {
            Optional<String> objection = entries.withId(id).flatMap(Discarding::objectionTo);
            if (objection.isPresent()) {
                throw ProblemException.conflict(objection.get());
            }
            entries.discard(id);
            LOG.warnf("The operator discarded %s", item.content());
        } else {
            messages.discard(id);
            LOG.warnf("The operator discarded a message of %s", item.subject());
        }
        return item;
    }

    private Optional<String> sendAgain(long id) {
        try {
            messages.retry(id);
            return Optional.empty();
        } catch (UnreadableMessageException e) {
            return Optional.of(e.getMessage() + " Upgrade " + self.id() + ", or discard the message.");
        }
    }

    private void requireSelf(String service) {
        if (!service.equals(self.id())) {
            throw ProblemException.notFound(
                    "No service at this address is named '" + service + "'. This is " + self.id() + ".");
        }
    }
}
