package org.landledger.editing.proposal;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.landledger.editing.change.Change;
import org.landledger.editing.change.ChangeRequest;
import org.landledger.editing.change.Noted;
import org.landledger.editing.http.RowPatch;
import org.landledger.editing.http.Tables;
import org.landledger.editing.http.Uploads;
import org.landledger.methods.finding.Findings;
import org.landledger.methods.table.TableSpec;
import org.landledger.platform.http.WriteOptions;

/** Opens a proposal from each form in which a change can be sent. */
@Singleton
public final class Openings {
    private final Proposals proposals;
    private final Tables tables;
    private final Uploads uploads;

    Openings(Proposals proposals, Tables tables, Uploads uploads) {
        this.proposals = proposals;
        this.tables = tables;
        this.uploads = uploads;
    }

    /** From edits to rows. The function finds a table by its name, or refuses it. */
    public Receipt ofRows(
            String name, WriteOptions options, @Nullable NewProposal body, Function<String, TableSpec> specs) {
        Map<TableSpec, RowPatch> patches = NewProposal.patches(body, specs);
        String reason = Proposals.reason(body == null || body.reason() == null ? options.reason() : body.reason());
        Findings reading = new Findings();
        Change change = NewProposal.change(patches, reading);
        return proposals.open(request(name, options, reason, NewProposal.fingerprint(patches)), change, reading.list());
    }

    /** From a CSV file that is to replace a table. */
    public Receipt ofTable(String name, WriteOptions options, TableSpec table, InputStream csv) throws IOException {
        return ofFile(
                name,
                options,
                table.name() + ".csv",
                "",
                csv,
                received -> new Noted(tables.replacement(name, table, received), List.of()));
    }

    /**
     * From any file that can be read as a change.
     *
     * @param manner whatever else decides how the file is read, which a repeat of the request must share
     */
    public Receipt ofFile(
            String name,
            WriteOptions options,
            String file,
            String manner,
            InputStream body,
            Function<Uploads.Received, Noted> reader)
            throws IOException {
        String reason = Proposals.reason(options.reason());
        return uploads.receive(file, body, received -> {
            Noted read = reader.apply(received);
            return proposals.open(
                    request(name, options, reason, file + " " + received.sha256() + manner),
                    read.change(),
                    read.notes());
        });
    }

    private static ChangeRequest request(String name, WriteOptions options, String reason, String content) {
        WriteOptions reasoned = new WriteOptions(options.idempotencyKey(), options.ifMatch(), reason);
        return ChangeRequest.of(name, reasoned, "propose " + content + " " + reason);
    }
}
