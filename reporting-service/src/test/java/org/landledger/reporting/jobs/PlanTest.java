package org.landledger.reporting.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.landledger.events.RunEvent;
import org.landledger.events.Service;
import org.landledger.reporting.Samples;
import org.landledger.reporting.inputs.RunInputs;
import org.landledger.revisions.block.MemoryBlocks;
import org.landledger.revisions.manifest.Manifest;
import org.landledger.revisions.manifest.StoredInventory;

class PlanTest {
    private static final RunInputs RUN = new RunInputs(new UUID(0, 1), 2, 0, "1");

    private final MemoryBlocks blocks = new MemoryBlocks();
    private final Map<String, String> tables = Samples.tables();

    @TempDir
    Path folder;

    @Test
    void aFirstRunHasAJobForEachCalculatorAndStratum() throws IOException {
        assertThat(plan("1").opening(RUN, Set.of()))
                .isEqualTo(
                        new RunEvent.RunOpened(RUN.inventory(), RUN.id(), 2, 0, "1", 4, 0, List.of("North", "South")));
    }

    @Test
    void anEditedRowLeavesTheJobsOfTheOtherStratumAnswered() throws IOException {
        Set<String> answered = Set.copyOf(plan("1").inputHashes());
        tables.compute("transitions", (name, text) -> text.replace("cropland,70", "cropland,71"));

        RunEvent.RunOpened opening = plan("1").opening(RUN, answered);

        assertThat(opening.calculatedStrata()).containsExactly("South");
        assertThat(opening.reused()).isEqualTo(2);
    }

    @Test
    void aSoilFactorOfOneStratumBringsOneJob() throws IOException {
        Set<String> answered = Set.copyOf(plan("1").inputHashes());
        tables.put("factors", Samples.FACTORS + "soc_ref,North,90,survey\n");

        assertThat(plan("1").without(answered))
                .extracting(PlannedJob::receiver, planned -> planned.job().stratum())
                .containsExactly(tuple(Service.SOIL_CARBON, "North"));
    }

    @Test
    void rowsThatOnlyMoveInTheirFileBringNoJob() throws IOException {
        List<String> before = plan("1").inputHashes();
        tables.put("areas", "stratum,year,system,area_ha\nNorth,2000,grassland,1000\nSouth,2000,grassland,700\n");

        assertThat(plan("1").inputHashes()).hasSize(4).isEqualTo(before);
    }

    @Test
    void anotherEngineReusesNothing() throws IOException {
        assertThat(plan("2").inputHashes())
                .doesNotContainAnyElementsOf(plan("1").inputHashes());
    }

    @Test
    void anInventoryThatFailsItsChecksHasNoJobs() throws IOException {
        tables.compute("areas", (name, text) -> text.replace("South", "Suoth"));

        assertThat(plan("1").jobs()).isEmpty();
    }

    @Test
    void everyBlockThatAJobNamesIsInTheRevisionsOrInThePlan() throws IOException {
        tables.put("factors", Samples.FACTORS + "soc_ref,North,90,survey\nsoc_ref,South,20,survey\n");
        Plan plan = plan("1");
        blocks.write(plan.newBlocks(plan.jobs()));

        assertThat(plan.jobs()).hasSize(4).allSatisfy(planned -> {
            List<String> needed = Manifest.closure(planned.job().inputs(), blocks);
            assertThat(blocks.read(needed)).containsOnlyKeys(needed);
        });
    }

    @Test
    void aRevisedPlanIsThePlanMadeAfresh() throws IOException {
        String sites = "site,stratum,land_use,area_ha,sand,weather\nx,South,cropland,1,0.3,w\n";
        String weather = "weather,year,month,temperature_c,precipitation_mm,pet_mm\nw,2000,1,5,50,20\n";
        List<Runnable> edits = List.of(
                () -> tables.compute("transitions", (name, text) -> text.replace("cropland,70", "cropland,71")),
                () -> tables.put("factors", Samples.FACTORS + "soc_ref,North,90,survey\n"),
                () -> tables.compute("strata", (name, text) -> text.replace("sandy", "volcanic")),
                () -> tables.compute("settings", (name, text) -> text.replace("2005", "2006")),
                () -> tables.putAll(Map.of("sites", sites, "weather", weather)),
                () -> tables.put("weather", weather.replace(",50,", ",51,")),
                () -> tables.compute("areas", (name, text) -> text.replace("South", "Suoth")),
                () -> tables.compute("areas", (name, text) -> text.replace("Suoth", "South")),
                () -> tables.remove("transitions"));
        StoredInventory last = Samples.store(Samples.read(tables, folder), blocks);
        Plan plan = Plan.empty().revised(last, "1");

        for (Runnable edit : edits) {
            edit.run();
            StoredInventory next = Samples.store(Samples.read(tables, folder), blocks);
            next.borrowFrom(last);
            Plan revised = plan.revised(next, "1");

            assertThat(revised.jobs()).isEqualTo(plan("1").jobs()).isNotEqualTo(plan.jobs());
            plan = revised;
            last = next;
        }
        assertThat(plan.revised(last, "2").jobs()).isEqualTo(plan("2").jobs());
    }

    @Test
    void aStockChangeFactorLeavesAStratumOfSitesAnswered() throws IOException {
        tables.compute("strata", (name, text) -> text + "Modelled,warm_temperate_dry,sandy\n");
        tables.put("sites", "site,stratum,land_use,area_ha,sand,weather\nx,Modelled,cropland,1,0.3,w\n");
        tables.put("weather", "weather,year,month,temperature_c,precipitation_mm,pet_mm\nw,2000,1,5,50,20\n");
        Set<String> answered = Set.copyOf(plan("1").inputHashes());
        tables.put("factors", Samples.FACTORS + "f_lu,,0.9,survey\n");

        assertThat(answered).hasSize(5);
        assertThat(plan("1").opening(RUN, answered).calculatedStrata()).containsExactly("North", "South");
    }

    @Test
    void aPlannerMakesOnePlanForThoseWhoAskForTheSame() throws IOException {
        Planner planner = new Planner();
        StoredInventory stored = Samples.store(Samples.read(tables, folder), blocks);

        Plan first = planner.plan(stored, "1");

        assertThat(planner.plan(stored, "1")).isSameAs(first);
        assertThat(planner.plan(stored, "2").jobs()).isEqualTo(plan("2").jobs());
    }

    private Plan plan(String engine) throws IOException {
        return Plan.empty().revised(Samples.store(Samples.read(tables, folder), blocks), engine);
    }
}
