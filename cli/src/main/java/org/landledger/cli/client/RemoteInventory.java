package org.landledger.cli.client;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import org.landledger.cli.exit.CommandException;
import org.landledger.cli.process.Polling;
import org.landledger.methods.calculation.Progress;
import org.landledger.methods.finding.Finding;
import org.landledger.methods.finding.Wording;

/** One inventory on a platform. */
public final class RemoteInventory {
    private static final String INVENTORIES = "/inventories";
    static final int POLL_SECONDS = 2;
    private static final Duration ARRIVAL_PATIENCE = Duration.ofMinutes(5);

    private final Api api;
    private final String name;
    private final String path;

    private record Entry(String name, long revision) {}

    public RemoteInventory(Api api, String name) {
        if (name.isBlank() || name.contains("/") || name.matches("\\.{1,2}")) {
            throw CommandException.refused(Wording.quote(name) + " cannot name an inventory. Use words with no slash.");
        }
        this.api = api;
        this.name = name;
        this.path = INVENTORIES + "/" + Api.encode(name);
    }

    /** The latest revision; none if the platform lacks the inventory. */
    public Optional<Long> head() {
        return api.find(api.request(path), Entry.class).map(Entry::revision);
    }

    public long requireHead() {
        return head().orElseThrow(() -> {
            List<String> known =
                    api.list(INVENTORIES, Entry.class).stream().map(Entry::name).toList();
            return CommandException.refused(
                    "The platform has no inventory " + this + ". " + Wording.suggest(name, known));
        });
    }

    public Stored upload(Path zip, Change change) throws IOException {
        String query =
                change.reason().map(reason -> "?reason=" + Api.encode(reason)).orElse("");
        HttpRequest.Builder request =
                api.write(path + "/files" + query, "application/zip").PUT(BodyPublishers.ofFile(zip));
        change.base().ifPresent(base -> request.header("If-Match", "\"" + base + "\""));
        return api.send(request, Stored.class);
    }

    /** Waits for the results of this very revision, even if someone edits the inventory meanwhile. */
    public RunState awaitRun(long revision, Progress progress) {
        RunState run = open(revision);
        while (run.state() != RunState.State.COMPLETE) {
            if (run.state() == RunState.State.FAILED) {
                throw failure(revision, run);
            }
            progress.report(run.done(), run.jobs());
            String id = run.state() == RunState.State.RUNNING
                    ? run.id()
                    : open(revision).id();
            run = api.get(runPath(id) + "?wait=" + POLL_SECONDS, RunState.class);
        }
        return run;
    }

    /** Asks for an analysis of a complete run's uncertainty, and waits for it. No draws stands for error propagation. */
    public RemoteAnalysis analyse(RunState run, int draws, long seed, Progress progress) {
        return RemoteAnalysis.await(api, runPath(run.id()), draws, seed, progress);
    }

    public List<Finding> findings(RunState run) {
        return api.list(runPath(run.id()) + "/findings", RemoteFinding.class).stream()
                .map(RemoteFinding::toFinding)
                .toList();
    }

    /** The names of a run's files. Any that could lead out of a folder are passed over. */
    public List<String> outputs(RunState run) {
        return api.list(runPath(run.id()) + "/files", String.class).stream()
                .filter(file -> file.matches("\\w[\\w.-]*"))
                .toList();
    }

    public void downloadOutput(RunState run, String file, Path folder) throws IOException {
        api.download(runPath(run.id()) + "/files/" + file, folder.resolve(file));
    }

    public void downloadTables(long revision, Path zip) throws IOException {
        api.download(path + "/files?revision=" + revision, zip);
    }

    public void downloadWorkbook(long revision, Path file) throws IOException {
        api.download(path + "/files.xlsx?revision=" + revision, file);
    }

    /** Fetches the file that the revision was made from into the folder, and gives its name. */
    public String downloadOriginal(long revision, Path folder) throws IOException {
        Path unnamed = folder.resolve("original");
        String file = api.download(path + "/revisions/" + revision + "/upload", unnamed)
                .orElse("original");
        Files.move(unnamed, folder.resolve(file));
        return file;
    }

    String path() {
        return path;
    }

    @Override
    public String toString() {
        return Wording.quote(name);
    }

    /** reporting-service learns of a revision over Kafka, so it may not yet know one that is stored. */
    private RunState open(long revision) {
        AtomicReference<RunState> run = new AtomicReference<>();
        BooleanSupplier isOpen = () -> {
            api.find(api.post(path + "/runs", Map.of("revision", revision)), RunState.class)
                    .ifPresent(run::set);
            return run.get() != null;
        };
        if (!Polling.until(isOpen, ARRIVAL_PATIENCE)) {
            throw CommandException.failed(
                    "Revision %d of %s is stored, but has not reached reporting-service. Check that Kafka is running."
                            .formatted(revision, this));
        }
        return requireNonNull(run.get());
    }

    private String runPath(String id) {
        return path + "/runs/" + Api.encode(id);
    }

    private CommandException failure(long revision, RunState run) {
        return CommandException.failed(
                "Revision %d of %s is stored, but its run failed: %s".formatted(revision, this, run.reason()));
    }
}
