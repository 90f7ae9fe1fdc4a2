package org.landledger.activity.imports;

import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.landledger.editing.http.Uploads;
import org.landledger.imports.Importer;
import org.landledger.imports.draft.Choice;
import org.landledger.imports.draft.Choices;
import org.landledger.imports.draft.Imported;
import org.landledger.methods.finding.Wording;
import org.landledger.platform.access.Needs;
import org.landledger.platform.access.Right;
import org.landledger.platform.http.ProblemException;
import org.landledger.tables.Renames;
import org.landledger.tables.UnknownName;
import org.landledger.tables.UnknownNames;

/** The body is one file, or a zip of several. The query holds the {@linkplain Choice choices}. */
@Path("/api/v1/imports")
@Tag(name = "Imports")
public class ImportsResource {
    private static final String FILE_NAME = "upload";

    private final Uploads uploads;

    ImportsResource(Uploads uploads) {
        this.uploads = uploads;
    }

    @POST
    @Needs(Right.SIGNED_IN)
    @Produces("application/zip")
    @Operation(summary = "Make a zip of tables from FAOSTAT downloads, CRT workbooks, plots, map changes or weather")
    public Response importFiles(UriInfo uri, InputStream body) throws IOException {
        Imported imported = receive(uri, body, Importer::read);
        StreamingOutput zip = imported::writeZip;
        return Response.ok(zip)
                .header("Landledger-To-Fill-In", imported.toFillIn().size())
                .build();
    }

    @POST
    @Path("mapping")
    @Needs(Right.SIGNED_IN)
    @Produces("text/csv; charset=utf-8")
    @Operation(summary = "Draft a mapping of a table's columns and classes")
    public byte[] draftMapping(UriInfo uri, InputStream body) throws IOException {
        return receive(uri, body, Importer::draftMapping);
    }

    @POST
    @Path("unknown-names")
    @Needs(Right.SIGNED_IN)
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(summary = "List the unknown columns and classes of an inventory's zip or workbook")
    public List<UnknownName> unknownNames(@QueryParam("rename") List<String> rename, InputStream body)
            throws IOException {
        Renames renames = Renames.parse(rename);
        return uploads.receive(FILE_NAME, body, received -> UnknownNames.in(received.file(), renames));
    }

    private <T> T receive(UriInfo uri, InputStream body, Work<T> work) throws IOException {
        Choices choices = choices(uri);
        return uploads.receive(FILE_NAME, body, received -> {
            try {
                return work.on(List.of(received.file()), Optional.empty(), choices);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    private static Choices choices(UriInfo uri) {
        List<String> ids = Stream.of(Choice.values()).map(Choice::id).toList();
        Map<Choice, String> given = new EnumMap<>(Choice.class);
        uri.getQueryParameters().forEach((name, values) -> {
            if (!ids.contains(name)) {
                throw ProblemException.badRequest(
                        Wording.quote(name) + " is no option of an import. " + Wording.suggest(name, ids));
            }
            if (values.size() != 1) {
                throw ProblemException.badRequest("Give " + name + " one value.");
            }
            Stream.of(Choice.values())
                    .filter(choice -> choice.id().equals(name))
                    .forEach(choice -> given.put(choice, values.get(0)));
        });
        return new Choices(given);
    }

    @FunctionalInterface
    private interface Work<T> {
        T on(List<java.nio.file.Path> files, Optional<java.nio.file.Path> mapping, Choices choices) throws IOException;
    }
}
