package org.landledger.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.restassured.path.json.JsonPath;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.landledger.events.Service;

@ExtendWith(Platform.Shared.class)
class RecoveryIT {
    private static final String FACTORS = "factor,stratum,value,source\nsoc_ref,s0,50,synthetic\n";

    private final Platform platform;

    RecoveryIT(Platform platform) {
        this.platform = platform;
    }

    @Test
    void calculatorsKilledInMidRunLoseNothingAndReadersKeepThePreviousResults() {
        Ledger ledger = Ledger.of(platform, Country.of("interrupted", 1));
        Country grown = Country.of("interrupted", 400);
        // With one calculator down the run cannot end, however quick the other is.
        platform.kill(Service.BIOMASS_FIRE);
        int revision = Ledger.revision(ledger.upload(grown.zip()));
        ledger.awaitRun(revision, run -> run.getInt("done") > run.getInt("reused"));

        platform.kill(Service.SOIL_CARBON);

        JsonPath stalled = ledger.awaitRun(revision, run -> true);
        assertThat(stalled.getString("state")).isEqualTo("running");
        assertThat(ledger.soilResults("").getBoolean("outOfDate")).isTrue();
        assertThat(ledger.soilChange()).isCloseTo(100 * -1.215, within(1e-3));
        Ledger.patiently()
                .untilAsserted(() -> assertThat(Ledger.json(platform.api().get("/services"))
                                .getList("services.findAll { it.replicas == 0 }.service", String.class))
                        .containsExactly("soil-carbon-service", "biomass-fire-service"));

        platform.revive();

        ledger.assertFiguresOf(grown, ledger.awaitRun(revision));
        assertThat(ledger.soilResults("").getBoolean("outOfDate")).isFalse();
    }

    @Test
    void anAcknowledgedEditOutlivesTheKillingOfEveryProcessAndIsNotAppliedTwice() {
        Country country = Country.of("crashed", 2).with("factors.csv", FACTORS);
        Ledger ledger = Ledger.of(platform, country);
        Map<String, String> key = Map.of("Idempotency-Key", "crashed-1");
        String answer = ledger.upsert("transitions", Country.ploughing("s1", 333), key)
                .then()
                .statusCode(200)
                .extract()
                .asString();

        platform.killEverything();
        platform.revive();

        int head = ledger.head();
        ledger.assertFiguresOf(country.withPloughing("s1", 333), ledger.awaitRun(head));
        assertThat(ledger.upsert("transitions", Country.ploughing("s1", 333), key)
                        .asString())
                .isEqualTo(answer);
        assertThat(ledger.head()).isEqualTo(head);
    }

    @Test
    void aRestartKeepsEverythingAndEndsOpenRunsEvenIfKafkaHasLostItsData() throws IOException {
        Country country = Country.of("restarted", 2).with("factors.csv", FACTORS);
        Ledger ledger = Ledger.of(platform, country);
        JsonPath first = ledger.awaitRun(ledger.head());
        platform.kill(Service.SOIL_CARBON);
        int open = Ledger.revision(ledger.upsert("transitions", Country.ploughing("s1", 444)));
        List<String> paths = List.of("/history", "/revisions", "/tables/transitions", "/tables/factors");
        List<String> before = paths.stream().map(ledger::text).toList();

        platform.restartWithEmptyKafka();

        assertThat(paths.stream().map(ledger::text)).containsExactlyElementsOf(before);
        ledger.assertFiguresOf(country, first);
        ledger.assertFiguresOf(country.withPloughing("s1", 444), ledger.awaitRun(open));
        JsonPath next = ledger.awaitRun(Ledger.revision(ledger.upsert("transitions", Country.ploughing("s1", 555))));
        assertThat(next.getList("calculatedStrata")).containsExactly("s1");
        ledger.assertFiguresOf(country.withPloughing("s1", 555), next);
    }
}
