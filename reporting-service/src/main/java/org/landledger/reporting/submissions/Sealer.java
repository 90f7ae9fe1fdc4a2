package org.landledger.reporting.submissions;

import jakarta.inject.Singleton;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import org.landledger.events.SubmissionSealed;
import org.landledger.methods.calculation.Engine;
import org.landledger.methods.finding.Wording;
import org.landledger.platform.blocks.BlockStore;
import org.landledger.platform.http.ProblemException;
import org.landledger.platform.log.EventLog;
import org.landledger.platform.log.Origin;
import org.landledger.reporting.inputs.RunInputs;
import org.landledger.reporting.runs.Run;
import org.landledger.reporting.runs.RunState;
import org.landledger.reporting.runs.Runs;
import org.landledger.reports.Subject;
import org.landledger.reports.archive.Archive;
import org.landledger.reports.archive.Provenance;
import org.landledger.revisions.block.Blobs;

/** Seals runs. The archive is made and stored before the inventory is locked, and counts only once an event names it. */
@Singleton
public final class Sealer {
    private final Submissions submissions;
    private final Lineages lineages;
    private final Runs runs;
    private final BlockStore blocks;
    private final EventLog log;

    Sealer(Submissions submissions, Lineages lineages, Runs runs, BlockStore blocks, EventLog log) {
        this.submissions = submissions;
        this.lineages = lineages;
        this.runs = runs;
        this.blocks = blocks;
        this.log = log;
    }

    /** Whether every approval behind a run has arrived from the other services. */
    public boolean knowsAllBehind(String inventoryName, Run run) {
        return lineages.of(inventoryName, run.inputs()).stream().noneMatch(Lineage::mayAwaitApproval);
    }

    /** Stores the archive of a complete run, and gives the event that would seal it. */
    public SubmissionSealed prepare(String name, Run run, Subject subject) throws IOException {
        RunInputs inputs = run.inputs();
        List<Lineage> behind = lineages.of(subject.name(), inputs);
        requireSealable(inputs, behind);
        Provenance provenance = new Provenance(
                name,
                lineages.heads(inputs),
                Lineages.changes(behind),
                behind.stream()
                        .flatMap(lineage -> lineage.evidence(blocks).stream())
                        .toList());
        Path zip = Files.createTempFile("submission", ".zip");
        try {
            String fingerprint = write(subject, provenance, zip);
            return new SubmissionSealed(inputs.inventory(), name, run.id(), store(zip), fingerprint, Files.size(zip));
        } finally {
            Files.delete(zip);
        }
    }

    /** Appends the event in the caller's transaction, unless its name was taken or its run cleared meanwhile. */
    public Submission seal(SubmissionSealed event, Origin origin) {
        log.lock(event.inventory());
        requireFree(event.inventory(), event.name());
        if (runs.find(event.run()).orElseThrow().state() != RunState.COMPLETE) {
            throw ProblemException.conflict(
                    "The run was old, and has just been cleared. POST its revision to the inventory's runs, and seal it again.");
        }
        return Submission.of(event, log.append(origin, event).get(0));
    }

    public void requireFree(UUID inventory, String name) {
        submissions.named(inventory, name).ifPresent(taken -> {
            throw ProblemException.conflict(
                    "%s was sealed by %s at %s, and a submission never changes. Choose another name."
                            .formatted(Wording.quote(name), taken.sealedBy(), taken.sealedAt()));
        });
    }

    static void requireSealable(RunInputs inputs, List<Lineage> behind) {
        for (Lineage lineage : behind) {
            if (!lineage.hasTakenEffect()) {
                throw ProblemException.conflict(
                        "The run is a preview: revision %d of the %s was only proposed. Seal the run that follows an approval."
                                .formatted(lineage.revision(), lineage.subject()));
            }
        }
        if (!inputs.engine().equals(Engine.VERSION)) {
            throw ProblemException.conflict(
                    "The run is of engine %s, and this is engine %s. POST its revision to the inventory's runs, and seal that run."
                            .formatted(inputs.engine(), Engine.VERSION));
        }
    }

    private static String write(Subject subject, Provenance provenance, Path zip) throws IOException {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(zip))) {
            return Archive.write(subject, provenance, out);
        }
    }

    private String store(Path zip) throws IOException {
        try (InputStream in = Files.newInputStream(zip)) {
            return Blobs.write(in, blocks);
        }
    }
}
