package org.landledger.reporting.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.landledger.events.RunEvent;
import org.landledger.methods.calculation.Calculation;
import org.landledger.methods.calculation.Progress;
import org.landledger.methods.calculation.Results;
import org.landledger.reporting.Samples;
import org.landledger.reporting.inputs.RunInputs;
import org.landledger.reporting.jobs.Plan;
import org.landledger.reports.OutputFile;
import org.landledger.revisions.block.Blobs;
import org.landledger.revisions.block.MemoryBlocks;
import org.landledger.revisions.manifest.Manifest;
import org.landledger.revisions.manifest.StoredInventory;
import org.landledger.revisions.outcome.OutcomeCodec;
import org.landledger.tables.Reading;

class ResultStoreTest {
    private static final RunInputs RUN = new RunInputs(new UUID(0, 1), 1, 0, "1");

    private final MemoryBlocks blocks = new MemoryBlocks();
    private final Map<String, String> tables = Samples.tables();

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(OutputFile.class)
    void eachFileHasTheBytesOfACalculationInOneProcess(OutputFile file) throws IOException {
        tables.put(
                "factors",
                Samples.FACTORS + "soc_ref,South,20,survey\nsoc_ref,North,90,survey\nrice_exponent,,0.5,trial\n");
        tables.put("minutes", "not a table");
        Reading reading = Samples.read(tables, folder);
        Results direct = Calculation.run(reading.inventory(), reading.findings(), Progress.NONE);
        ByteArrayOutputStream expected = new ByteArrayOutputStream();
        file.write(direct, expected);

        ByteArrayOutputStream served = new ByteArrayOutputStream();
        new ResultStore(blocks, blocks).open(conclude(reading).result()).write(file, served);

        assertThat(direct.byStratum()).containsOnlyKeys("North", "South");
        assertThat(direct.findings()).anyMatch(finding -> finding.table().equals("factors") && finding.line() == 4);
        assertThat(served.toByteArray()).isEqualTo(expected.toByteArray());
    }

    @Test
    void anErrorThatAJobFindsFailsTheRunAndIsPlacedOnItsLine() throws IOException {
        tables.compute("transitions", (name, text) -> text.replace("cropland,100", "cropland,1200"));

        Conclusion conclusion = conclude(Samples.read(tables, folder));

        assertThat(conclusion.ending(RUN)).isInstanceOfSatisfying(RunEvent.RunFailed.class, failed -> {
            assertThat(failed.reason()).contains("transitions, row 3");
            assertThat(failed.result()).isEqualTo(conclusion.result());
        });
        assertThat(new ResultStore(blocks, blocks).open(conclusion.result()).strata())
                .isEmpty();
    }

    @Test
    void anErrorOfTheChecksFailsTheRunThoughItHadNoJobs() throws IOException {
        tables.compute("areas", (name, text) -> text.replace("South", "Suoth"));

        assertThat(conclude(Samples.read(tables, folder)).ending(RUN))
                .isInstanceOfSatisfying(
                        RunEvent.RunFailed.class,
                        failed -> assertThat(failed.reason()).contains("Suoth"));
    }

    /** Works each job from its stored inputs alone, which know no lines, as a calculator does. */
    private Conclusion conclude(Reading reading) {
        StoredInventory stored = Samples.store(reading, blocks);
        Plan plan = Plan.empty().revised(stored, RUN.engine());
        blocks.write(plan.newBlocks(plan.jobs()));
        List<String> outcomes = plan.jobs().stream()
                .map(planned -> planned.calculator()
                        .calculate(
                                Manifest.load(planned.job().inputs(), blocks)
                                        .open(blocks)
                                        .inventory(),
                                planned.job().stratum()))
                .map(outcome -> Blobs.write(OutcomeCodec.encode(outcome), blocks))
                .toList();
        return new ResultStore(blocks, blocks).store(stored, outcomes);
    }
}
