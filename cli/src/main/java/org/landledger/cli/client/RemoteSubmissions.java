package org.landledger.cli.client;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.landledger.cli.exit.CommandException;
import org.landledger.methods.finding.Wording;
import org.landledger.reports.account.Account;

/** The submissions of one inventory on a platform, and the accounts between them. */
public final class RemoteSubmissions {
    private final Api api;
    private final String path;

    /** A sealed run. */
    public record Entry(
            String name, long revision, boolean incomplete, String fingerprint, String sealedBy, Time sealedAt) {
        public String describe() {
            return "%s: revision %d, sealed by %s at %s, fingerprint %s"
                    .formatted(name, revision, sealedBy, sealedAt, fingerprint);
        }
    }

    private record Summary(String summary) {}

    public RemoteSubmissions(Api api, RemoteInventory inventory) {
        this.api = api;
        this.path = inventory.path();
    }

    public Entry seal(String name, String run, String reason) {
        return api.send(
                api.post(path + "/submissions?reason=" + Api.encode(reason), Map.of("name", name, "run", run)),
                Entry.class);
    }

    public List<Entry> list() {
        return api.list(path + "/submissions", Entry.class);
    }

    public Entry read(String name) {
        return api.get(pathOf(name), Entry.class);
    }

    public void downloadArchive(String name, Path zip) throws IOException {
        api.download(pathOf(name) + "/archive", zip);
    }

    /** The account in words. Each side is a submission's name or a run's id. */
    public String summary(Sides sides) {
        return api.get(path + "/account" + sides.query() + "&limit=1", Summary.class)
                .summary();
    }

    public void downloadAccount(Sides sides, Path folder) throws IOException {
        for (String file : List.of(Account.CSV_FILE, Account.TABLE_8_FILE)) {
            api.download(path + "/account/" + file + sides.query(), folder.resolve(file));
        }
    }

    /** What an account compares: each a submission's name or a run's id. */
    public record Sides(String from, String to, Optional<String> fromInventory) {
        String query() {
            return "?from=" + Api.encode(from) + "&to=" + Api.encode(to)
                    + fromInventory
                            .map(name -> "&fromInventory=" + Api.encode(name))
                            .orElse("");
        }
    }

    private String pathOf(String name) {
        if (name.isBlank() || name.contains("/") || name.matches("\\.{1,2}")) {
            throw CommandException.refused(
                    Wording.quote(name) + " cannot name a submission. See landledger submission list.");
        }
        return path + "/submissions/" + Api.encode(name);
    }
}
