package org.landledger.reporting.gateway;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.smallrye.openapi.runtime.OpenApiConstants;
import io.quarkus.smallrye.openapi.runtime.OpenApiDocumentService;
import io.smallrye.openapi.runtime.io.Format;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.util.EnumMap;
import java.util.Map;
import java.util.concurrent.CompletionException;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.landledger.events.Service;
import org.landledger.platform.access.Needs;
import org.landledger.platform.access.Right;
import org.landledger.platform.http.ProblemException;

/** Describes the whole public API. */
@Path("/api/v1/openapi")
public class OpenApiResource {
    /** Where each service gives the document that is generated from its own routes. */
    private static final String SERVICE_DESCRIPTION = "/api/v1/service-description?format=json";

    private final Gateway gateway;
    private final OpenApiDocumentService own;
    private final ObjectMapper json;

    OpenApiResource(Gateway gateway, OpenApiDocumentService own, ObjectMapper json) {
        this.gateway = gateway;
        this.own = own;
        this.json = json;
    }

    @GET
    @Needs(Right.SIGNED_IN)
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(summary = "This document")
    public String document(@Parameter(hidden = true) @HeaderParam(HttpHeaders.AUTHORIZATION) String authorization)
            throws IOException {
        Map<Service, ObjectNode> others = new EnumMap<>(Service.class);
        for (Upstream upstream : gateway.owners()) {
            others.put(upstream.service(), json.readValue(fetch(upstream, authorization), ObjectNode.class));
        }
        ObjectNode mine =
                json.readValue(own.getDocument(OpenApiConstants.DEFAULT_DOCUMENT_NAME, Format.JSON), ObjectNode.class);
        return Descriptions.join(mine, others).toPrettyString();
    }

    private static byte[] fetch(Upstream upstream, String authorization) {
        try {
            return upstream.fetch(SERVICE_DESCRIPTION, authorization)
                    .toCompletionStage()
                    .toCompletableFuture()
                    .join()
                    .getBytes();
        } catch (CompletionException e) {
            throw new ProblemException(Gateway.silence(upstream.service(), e));
        }
    }
}
