package org.landledger.system.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.SoftAssertions.assertSoftly;

import io.restassured.http.ContentType;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.landledger.system.Country;
import org.landledger.system.Ledger;
import org.landledger.system.Platform;

@ExtendWith({Chromium.Shared.class, Platform.Shared.class})
class EveryPageIT {
    private static final String NAME = "crawled";
    private static final String QUOTED = '"' + Crawl.MARKUP.replace("\"", "\"\"") + '"';
    private static final String STOCK = "factor,value,source\nsoc_ref,%d," + QUOTED + "\n";

    private final Platform platform;

    EveryPageIT(Platform platform) {
        this.platform = platform;
    }

    @Test
    void everyKindOfPageIsAccessibleFitsATelephoneAndShowsMarkupAsText(Chromium chromium) {
        shareAFactorSet();
        liveThroughAYear(Ledger.of(platform, marked()));

        try (Visitor operator = Visitor.stranger(chromium, platform)) {
            operator.page().navigate("/inventories/" + NAME);
            assertThat(Inspection.faultsOf(operator.page())).isEmpty();
            operator.signIn(platform.adminToken());
            Crawl crawl = new Crawl(operator.page(), NAME);

            crawl.fromHere(List.of(ofTheMarkedStratum("results"), ofTheMarkedStratum("data/transitions")));

            assertSoftly(softly -> {
                softly.assertThat(crawl.faults()).isEmpty();
                softly.assertThat(crawl.texts().keySet())
                        .contains("/", "/imports", "/editions", "/tokens", "/services", "/factor-sets")
                        .contains("/factor-sets/*", "/factor-sets/*/proposals", "/factor-sets/*/proposals/*")
                        .contains("/inventories/*")
                        .containsAll(inInventory("land uncertainty data upload factors questionnaire findings"))
                        .containsAll(inInventory("proposals history submissions reports members"));
                for (String kind : inInventory("results explanation data/* data/*/row proposals/* history/*")) {
                    softly.assertThat(crawl.texts().get(kind)).as(kind).contains(Crawl.MARKUP);
                }
            });
        }
    }

    private static String ofTheMarkedStratum(String page) {
        return "/inventories/%s/%s?stratum=%s"
                .formatted(NAME, page, URLEncoder.encode(Crawl.MARKUP, StandardCharsets.UTF_8));
    }

    private static List<String> inInventory(String paths) {
        return Stream.of(paths.split(" ", -1))
                .map(path -> "/inventories/*/" + path)
                .toList();
    }

    private static Country marked() {
        Country country =
                Country.of(NAME, 1).replacing("settings.csv", "last_year,2030", "last_year,2003\nfactor_set," + NAME);
        for (String file : List.of("strata.csv", "areas.csv", "transitions.csv")) {
            country = country.replacing(file, "\ns0,", "\n" + QUOTED + ",");
        }
        return country;
    }

    private void shareAFactorSet() {
        String set = "/factor-sets/" + NAME;
        Ledger.json(platform.api()
                .contentType(ContentType.JSON)
                .body(Map.of("name", NAME))
                .post("/factor-sets"));
        Ledger.json(
                platform.api().contentType("text/csv").body(STOCK.formatted(80)).put(set + "/factors"));
        Ledger.json(platform.api()
                .contentType("text/csv")
                .body(STOCK.formatted(90))
                .queryParam("reason", Crawl.MARKUP)
                .post(set + "/proposals"));
    }

    /** Gives each page something to show. */
    private static void liveThroughAYear(Ledger ledger) {
        seal(ledger, "first");
        Ledger.json(ledger.upsert("transitions", Country.ploughing(Crawl.MARKUP, 200)));
        String analyses = "/runs/" + seal(ledger, "second") + "/analyses";
        String analysis = analyses + "/"
                + Ledger.json(ledger.post(analyses, Map.of("draws", 200))).getString("id");
        Map<String, ?> edit = Map.of("upsert", List.of(Country.ploughing(Crawl.MARKUP, 300)));
        Ledger.json(ledger.post("/proposals", Map.of("reason", Crawl.MARKUP, "edits", Map.of("transitions", edit))));
        Ledger.json(ledger.post("/proposals/1/comments", Map.of("text", Crawl.MARKUP)));
        ledger.admit("crawled-reviewer", "review team", "reviewer");
        Ledger.patiently().until(() -> "complete".equals(ledger.get(analysis).path("state")));
        Ledger.patiently()
                .until(() -> "ready"
                        .equals(ledger.get("/proposals/1/preview?wait=30").path("state")));
    }

    private static String seal(Ledger ledger, String name) {
        String run = ledger.awaitRun(ledger.head()).getString("id");
        Ledger.json(ledger.post("/submissions", Map.of("name", name, "run", run)));
        return run;
    }
}
