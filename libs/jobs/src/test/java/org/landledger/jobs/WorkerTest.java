package org.landledger.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.landledger.events.Job;
import org.landledger.events.JobAnswer;
import org.landledger.events.Request;
import org.landledger.events.Service;
import org.landledger.events.Topic;
import org.landledger.methods.calculation.Calculator;
import org.landledger.methods.calculation.Engine;
import org.landledger.methods.calculation.JobInputs;
import org.landledger.methods.figure.Figures;
import org.landledger.methods.figure.Quantity;
import org.landledger.methods.figure.Source;
import org.landledger.methods.inventory.Category;
import org.landledger.methods.inventory.CoreTables;
import org.landledger.methods.inventory.Inventory;
import org.landledger.platform.blocks.BlockStore;
import org.landledger.platform.database.Database;
import org.landledger.revisions.block.Blobs;
import org.landledger.revisions.block.MemoryBlocks;
import org.landledger.revisions.manifest.Manifest;
import org.landledger.revisions.outcome.OutcomeCodec;
import org.landledger.tables.InventoryFiles;
import org.landledger.testservers.Servers;
import org.landledger.testservers.Wire;

/** Plays reporting-service to a calculator, with the Guidelines' example of tillage (2006, Section 5.2.3.4). */
@QuarkusTest
@QuarkusTestResource(Servers.class)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class WorkerTest {
    private static final String STRATUM = "Mollisols";
    private static final Topic JOBS = Topic.inbox(Service.SOIL_CARBON);

    @Inject
    Wire wire;

    @Inject
    BlockStore store;

    @Inject
    Database database;

    private final MemoryBlocks reporting = new MemoryBlocks();
    private final String hash = UUID.randomUUID().toString();
    private Inventory inputs;

    @Singleton
    static class Soil {
        @Produces
        Calculator calculator() {
            return Calculator.SOIL_CARBON;
        }
    }

    @BeforeEach
    void wipeTheCalculatorAndReadTheExample() {
        database.update("delete from block");
        Path example = Path.of(System.getProperty("landledger.root"), "examples", "cropland-tillage");
        inputs = JobInputs.of(InventoryFiles.read(example).inventory()).select(Calculator.SOIL_CARBON, STRATUM);
    }

    /** Comes first, while the worker has opened none of the example's parts. */
    @Test
    @Order(1)
    void aJobWaitsForTheInputsThatItAsksForAndGivesTheFigureOfTheGuidelines() {
        String manifest = save(inputs);
        wire.send(JOBS, job(manifest));

        supplyWhenAskedFor(List.of(manifest));
        supplyWhenAskedFor(Manifest.load(manifest, reporting).blocks());

        JobAnswer.JobDone done = (JobAnswer.JobDone) answers(1).get(0);
        assertThat(wire.read(Topic.inbox(Service.REPORTING))).containsSubsequence(done.outcome(), done);
        Figures figures = OutcomeCodec.decode(Blobs.read(done.outcome(), store)).figures();
        assertThat(figures.find(
                                2000,
                                Category.ofCode("4.B.1").orElseThrow(),
                                Source.MINERAL_SOIL,
                                Quantity.CARBON_CHANGE)
                        .orElseThrow()
                        .value())
                .isCloseTo(264_000, within(500.0));
    }

    @Test
    void aJobThatComesAgainIsAnsweredWithoutItsInputs() {
        sendWithInputs(job(save(inputs)));
        JobAnswer first = answers(1).get(0);

        wire.send(JOBS, job("a manifest that nobody has"));

        assertThat(first).isInstanceOf(JobAnswer.JobDone.class);
        assertThat(answers(2)).containsExactly(first, first);
    }

    @Test
    void aWipedCalculatorGivesTheSameAnswer() {
        sendWithInputs(job(save(inputs)));
        JobAnswer first = answers(1).get(0);

        database.update("delete from block");
        sendWithInputs(job(save(inputs)));

        assertThat(answers(2)).containsExactly(first, first);
    }

    @Test
    void aCalculationThatBreaksDownIsReportedAndNotRemembered() {
        sendWithInputs(job(save(inputs.with(CoreTables.SETTINGS, List.of()))));
        assertThat(((JobAnswer.JobFailed) answers(1).get(0)).reason()).contains("soil-carbon", STRATUM);

        sendWithInputs(job(save(inputs)));

        assertThat(answers(2).get(1)).isInstanceOf(JobAnswer.JobDone.class);
    }

    @Test
    void inputsThatAreNoManifestFailTheJob() {
        sendWithInputs(job(Blobs.write(new byte[] {99}, reporting)));

        assertThat(answers(1).get(0)).isInstanceOf(JobAnswer.JobFailed.class);
    }

    @Test
    void aJobOfAnotherEngineIsLeftAlone() {
        String manifest = save(inputs);
        sendWithInputs(new Job.CalculateStratum("of another engine", "0", STRATUM, manifest));
        wire.send(JOBS, job(manifest));
        answers(1);
        // A second round shows that all work of the first has ended.
        wire.send(JOBS, job(manifest));
        answers(2);

        assertThat(answersTo("of another engine")).isEmpty();
    }

    private String save(Inventory inventory) {
        return Manifest.of(inventory, reporting).bare().save(reporting);
    }

    private Job job(String manifest) {
        return new Job.CalculateStratum(hash, Engine.VERSION, STRATUM, manifest);
    }

    private void sendWithInputs(Job job) {
        reporting.written().forEach(block -> wire.send(JOBS, block));
        wire.send(JOBS, job);
    }

    private void supplyWhenAskedFor(List<String> hashes) {
        Wire.eventually()
                .until(() -> wire.read(Topic.transfers(Service.REPORTING)).stream()
                        .anyMatch(request ->
                                ((Request.BlocksWanted) request).hashes().containsAll(hashes)));
        reporting.require(hashes).forEach(block -> wire.send(Topic.transfers(Service.SOIL_CARBON), block));
    }

    private List<JobAnswer> answers(int count) {
        return Wire.eventually().until(() -> answersTo(hash), answers -> answers.size() >= count);
    }

    private List<JobAnswer> answersTo(String inputHash) {
        return wire.read(Topic.inbox(Service.REPORTING)).stream()
                .filter(JobAnswer.class::isInstance)
                .map(JobAnswer.class::cast)
                .filter(answer -> answer.inputHash().equals(inputHash))
                .toList();
    }
}
