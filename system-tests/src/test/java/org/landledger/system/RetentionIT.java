package org.landledger.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.restassured.http.ContentType;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.landledger.events.Service;

/** Time passes by moving the stored times back. */
@ExtendWith(Platform.Shared.class)
class RetentionIT {
    private final Platform platform;

    RetentionIT(Platform platform) {
        this.platform = platform;
    }

    @Test
    void anOldRunGoesAndComesBackTheSameWhileAllThatIsNeededStays() throws Exception {
        Country country = Country.of("retained", 2);
        Ledger ledger = Ledger.of(platform, country);
        JsonPath sealed = ledger.awaitRun(1);
        String sealedAnalysis = analyse(ledger, sealed);
        Ledger.json(ledger.post("/submissions", Map.of("name", "2025")));
        JsonPath old = plough(ledger, 201);
        String oldAnalysis = analyse(ledger, old);
        JsonPath current = plough(ledger, 302);
        Ledger.json(ledger.post(
                "/proposals",
                Map.of(
                        "reason",
                        "A new map",
                        "edits",
                        Map.of("transitions", Map.of("upsert", List.of(Country.ploughing("s1", 403)))))));
        Ledger.json(platform.api()
                .contentType(ContentType.BINARY)
                .body(new byte[] {'m', 'a', 'p'})
                .put("/inventories/retained/proposals/1/evidence/map.txt"));
        String previewed = previewedRun(() -> ledger.get("/proposals/1/preview?wait=10"));
        List<String> kept = List.of(
                "/submissions/2025/archive",
                "/revisions/1/upload",
                "/proposals/1/evidence/map.txt",
                sealedAnalysis + "/intervals");
        List<String> before = kept.stream().map(ledger::text).toList();

        assertThat(clear(Service.REPORTING, "").getInt("cleared.runs")).isZero();
        assertThat(command("clear", "--days", "0")).containsPattern("reporting-service: runs [1-9]");
        letClaimsLapse();
        assertThat(command("clear", "--days", "0"))
                .containsPattern("reporting-service: .* blocks [1-9]")
                .containsPattern("soil-carbon-service: .* blocks [1-9]");

        command("rebuild", "reporting-service");
        assertThat(state(ledger, old)).isEqualTo("cleared");
        assertThat(ledger.get(path(old) + "/estimates").<String>path("detail")).contains("has been cleared");
        ledger.get(oldAnalysis).then().statusCode(404);
        ledger.post("/submissions", Map.of("name", "late", "run", old.getString("id")))
                .then()
                .statusCode(409);
        assertThat(kept.stream().map(ledger::text)).containsExactlyElementsOf(before);
        ledger.assertFiguresOf(country, sealed);
        ledger.assertFiguresOf(country.withPloughing("s0", 302), current);
        ledger.assertFiguresOf(
                country.withPloughing("s0", 302).withPloughing("s1", 403),
                Ledger.json(ledger.get("/runs/" + previewed)));
        Ledger.json(ledger.get("/account?from=2025&to=" + current.getString("id")));

        JsonPath reopened = Ledger.json(ledger.post("/runs", Map.of("revision", 2)));
        assertThat(reopened.getList("calculatedStrata")).containsExactly("s0");
        ledger.assertFiguresOf(country.withPloughing("s0", 201), ledger.awaitRun(2));
        assertThat(analyse(ledger, old)).isEqualTo(oldAnalysis);
        assertThat(ledger.soilChange()).isCloseTo(402 * -1.215, within(1e-2));
        command("rebuild", "reporting-service");
        assertThat(Ledger.json(ledger.get(oldAnalysis)).getString("state")).isEqualTo("complete");
        command("audit");
    }

    @Test
    void whatReadersSawWithinThePeriodStaysHoweverOldItsRun() throws Exception {
        Ledger ledger = Ledger.of(platform, Country.of("quiet", 1));
        JsonPath first = ledger.awaitRun(1);
        JsonPath second = plough(ledger, 111);
        execute(
                Service.REPORTING,
                "update run set opened_at = opened_at - interval '31 days'"
                        + " where inventory = (select id from inventory where name = 'quiet')");
        JsonPath third = plough(ledger, 112);
        JsonPath fourth = plough(ledger, 113);

        clear(Service.REPORTING, "");

        assertThat(List.of(first, second, third, fourth))
                .extracting(run -> state(ledger, run))
                .containsExactly("cleared", "complete", "complete", "complete");
        JsonPath retention = Ledger.json(platform.api().get("/operations/reporting-service/retention"));
        assertThat(retention.getInt("policy.runDays")).isEqualTo(30);
        assertThat(retention.getInt("lastClearing.cleared.runs")).isEqualTo(1);
    }

    @Test
    void thePreviewOfAChangeToASharedSetStaysUntilItsProposalCloses() throws Exception {
        String set = "/factor-sets/retained-stocks";
        Map<String, String> survey = Map.of("factor", "soc_ref", "stratum", "s0", "value", "60", "source", "synthetic");
        post("/factor-sets", Map.of("name", "retained-stocks"));
        Ledger.json(platform.api()
                .contentType("text/csv")
                .body("factor,stratum,value,source\nsoc_ref,s0,50,synthetic\n")
                .put(set + "/factors"));
        Ledger ledger = Ledger.of(
                platform,
                Country.of("retained-follower", 1)
                        .replacing("settings.csv", "first_year", "factor_set,retained-stocks\nfirst_year"));
        post(
                set + "/proposals",
                Map.of("reason", "A survey", "edits", Map.of("factors", Map.of("upsert", List.of(survey)))));
        JsonPath previewed = Ledger.json(
                ledger.get("/runs/" + previewedRun(() -> platform.api().get(set + "/proposals/1/preview?wait=10"))));

        letClaimsLapse();
        command("clear", "--days", "0");
        assertThat(state(ledger, previewed)).isEqualTo("complete");
        assertThat(Ledger.json(platform.api().get(set + "/factors/rows")).getInt("total"))
                .isEqualTo(1);

        post(set + "/proposals/1/withdrawal", Map.of());
        Ledger.patiently().until(() -> {
            clear(Service.REPORTING, "?days=0");
            return state(ledger, previewed).equals("cleared");
        });
        plough(ledger, 200);
        assertThat(ledger.soilChange()).isCloseTo(200 * 50 * (0.7 - 1) / 20, within(1e-2));
    }

    /**
     * The edits go back and forth, so that they want the very jobs that are being cleared. One clearing may outlast many
     * edits, so they go on until it is seen to have reached their inventory.
     */
    @Test
    void editsDuringConstantClearingGiveTheFiguresOfCalc() {
        Country country = Country.of("swept", 2);
        Ledger ledger = Ledger.of(platform, country);
        JsonPath first = ledger.awaitRun(1);
        AtomicInteger edits = new AtomicInteger();
        Runnable edit = () -> {
            int hectares = 501 + edits.getAndIncrement() % 3;
            ledger.assertFiguresOf(country.withPloughing("s0", hectares), plough(ledger, hectares));
        };
        AtomicBoolean isDone = new AtomicBoolean();
        CompletableFuture<Void> clearer = CompletableFuture.runAsync(() -> {
            while (!isDone.get()) {
                clear(Service.REPORTING, "?days=0");
                clear(Service.SOIL_CARBON, "?days=0");
            }
        });

        try {
            Ledger.patiently().until(() -> {
                edit.run();
                return clearer.isDone() || state(ledger, first).equals("cleared");
            });
            for (int more = 0; more < 6; more++) {
                edit.run();
            }
        } finally {
            isDone.set(true);
            clearer.join();
        }

        assertThat(state(ledger, first)).isEqualTo("cleared");
    }

    @Test
    void aBadRequestGetsAProblem() {
        platform.api()
                .post("/operations/factor-service/retention/clearings?days=-1")
                .then()
                .statusCode(400);
        platform.api().post("/operations/nobody/retention/clearings").then().statusCode(404);
    }

    private static String previewedRun(Callable<Response> look) {
        return Ledger.patiently()
                .until(look, preview -> preview.statusCode() == 200 && "ready".equals(preview.path("state")))
                .path("inventories[0].run.id");
    }

    private void post(String path, Map<String, ?> body) {
        Ledger.json(platform.api().contentType(ContentType.JSON).body(body).post(path));
    }

    private static JsonPath plough(Ledger ledger, int hectares) {
        return ledger.awaitRun(Ledger.revision(ledger.upsert("transitions", Country.ploughing("s0", hectares))));
    }

    /** Gives the path of a complete analysis. */
    private static String analyse(Ledger ledger, JsonPath run) {
        String analyses = path(run) + "/analyses";
        String analysis = analyses + "/"
                + Ledger.json(ledger.post(analyses, Map.of("draws", 100))).getString("id");
        assertThat(Ledger.json(ledger.get(analysis + "?wait=120")).getString("state"))
                .isEqualTo("complete");
        return analysis;
    }

    private static String state(Ledger ledger, JsonPath run) {
        return Ledger.json(ledger.get(path(run))).getString("state");
    }

    private static String path(JsonPath run) {
        return "/runs/" + run.getString("id");
    }

    private JsonPath clear(Service service, String query) {
        return Ledger.json(platform.api().post("/operations/" + service.id() + "/retention/clearings" + query));
    }

    private void letClaimsLapse() throws IOException, SQLException {
        for (Service service : Service.values()) {
            execute(service, "update block_claim set time = time - interval '2 days'");
        }
    }

    private void execute(Service service, String sql) throws IOException, SQLException {
        try (Connection connection = platform.database(service).connect();
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    private static String command(String... words) {
        return Commands.run(
                0,
                Stream.concat(Stream.of(words), Stream.of("--data", Platform.DATA))
                        .toArray());
    }
}
