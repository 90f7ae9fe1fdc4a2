package org.landledger.system.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A platform and a schedule for each seed. Even seeds have two replicas of every service. */
@EnabledIfSystemProperty(
        named = "faults.seeds",
        matches = ".+",
        disabledReason = "Name seeds, as in -Dfaults.seeds=1,2,3,4")
class LongFaultsIT {
    private static final int FAULTS_PER_SEED = Integer.getInteger("faults.each", 54);

    private static Report total = Report.NONE;

    static List<Long> seeds() {
        return Stream.of(System.getProperty("faults.seeds").split(",", -1))
                .map(Long::valueOf)
                .toList();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void nothingIsLostDoubledOrMiscalculatedAndThePlatformCatchesUp(long seed) throws Exception {
        try (Rig rig = new Rig("seed-" + seed, seed % 2 == 0 ? 2 : 1)) {
            Trial trial = new Trial(rig, "seed-" + seed, seed);

            trial.work(Schedule.weighted(seed, FAULTS_PER_SEED, rig.replicas()));

            Report report = trial.judge(Trial.PATIENCE);
            System.out.printf("Seed %d, with %d of each service%n%s%n", seed, rig.replicas(), report.text());
            total = total.plus(report);
            assertThat(report.violations()).isEmpty();
        }
    }

    @AfterAll
    static void printCounts() {
        System.out.println("All seeds\n" + total.text());
    }
}
