package org.landledger.platform.http;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.landledger.methods.finding.RefusedException;
import org.landledger.platform.log.RebuildException;
import org.landledger.platform.log.ReusedKeyException;
import org.landledger.platform.messaging.Outages;

/** Turns whatever a request throws into a problem document. */
public class Problems {
    private static final Logger LOG = Logger.getLogger(Problems.class);

    @ServerExceptionMapper
    public Response any(Exception thrown) {
        return problemOf(thrown).toResponse();
    }

    /** Quarkus has a mapper of its own for this type, which would be preferred to {@link #any}. */
    @ServerExceptionMapper
    public Response mismatch(MismatchedInputException thrown) {
        return unreadable(thrown).toResponse();
    }

    /** Also for what fails before a resource is reached. */
    public static Problem problemOf(Throwable thrown) {
        for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
            if (cause instanceof ProblemException stated) {
                return stated.problem();
            } else if (cause instanceof RefusedException refused) {
                return Problem.refusing(refused.findings());
            } else if (cause instanceof ReusedKeyException reused) {
                return Problem.of(Problem.UNPROCESSABLE, String.valueOf(reused.getMessage()));
            } else if (cause instanceof RebuildException unsound) {
                return Problem.of(409, String.valueOf(unsound.getMessage()));
            } else if (cause instanceof JsonProcessingException json && thrown instanceof WebApplicationException) {
                return unreadable(json);
            }
        }
        if (Outages.explain(thrown)) {
            LOG.warnf("A request was turned away: %s", thrown);
            return Problem.of(
                    503, "The database or another service cannot be reached just now. Send the request again.");
        }
        if (thrown instanceof WebApplicationException routing) {
            return unrouted(routing.getResponse().getStatus());
        }
        UUID reference = UUID.randomUUID();
        LOG.errorf(thrown, "Request %s failed", reference);
        return Problem.of(500, "The service failed. Its log has the cause, under " + reference + ".");
    }

    private static Problem unrouted(int status) {
        String cause = switch (status) {
            case 404 -> "There is nothing at this address, or a parameter has the wrong form.";
            case 405 -> "This address does not take that method.";
            case 406 -> "This address gives none of the types in the Accept header.";
            case 415 -> "This address does not take that Content-Type.";
            default -> "The request cannot be handled.";
        };
        return Problem.of(status, cause + " The API is described at /api/v1/openapi.");
    }

    private static Problem unreadable(JsonProcessingException thrown) {
        if (thrown instanceof JsonMappingException mapping && !mapping.getPath().isEmpty()) {
            String field = mapping.getPath().stream()
                    .map(step ->
                            "/" + Objects.requireNonNullElse(step.getFieldName(), Integer.toString(step.getIndex())))
                    .collect(Collectors.joining());
            return Problem.of(400, "The body has the wrong kind of value at " + field + ".");
        }
        var at = thrown.getLocation();
        String place = at == null ? "" : ", from line " + at.getLineNr() + ", column " + at.getColumnNr();
        return Problem.of(400, "The body is not the JSON that this address takes" + place + ".");
    }
}
