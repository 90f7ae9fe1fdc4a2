package org.landledger.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import io.restassured.http.ContentType;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.io.InputStream;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.landledger.events.Service;

@ExtendWith(Platform.Shared.class)
class MembersIT {
    @Test
    void aMemberFindsOnlyItsOwnInventoriesInListsAndSuggestions(Platform platform) {
        String token = created(platform, "São Tomé + 100%").admit("islander", "ministry", "reviewer");
        created(platform, "hidden-land");

        JsonPath list = Ledger.json(as(platform, token).get("/inventories"));
        Response nearMiss = as(platform, token).get("/inventories/hidden-lant");

        assertThat(list.getList("items.name", String.class)).containsExactly("São Tomé + 100%");
        assertThat(list.getInt("total")).isEqualTo(1);
        assertThat(nearMiss.statusCode()).isEqualTo(404);
        assertThat(nearMiss.asString()).doesNotContain("hidden-land");
    }

    @Test
    void aCompilerIsToldOfTheRightToWriteOnlyWhenWorkingAlone(Platform platform) {
        Ledger ledger = created(platform, "told-rights");
        String token = ledger.admit("lone-compiler", "ministry", "compiler");
        String rights = "/inventories/told-rights/rights";

        assertThat(Ledger.json(as(platform, token).get(rights)).getList("rights", String.class))
                .containsExactly("read", "comment", "propose", "calculate", "approve", "seal");

        Ledger.json(ledger.put("/policy", Map.of("singleCompiler", true)));
        assertThat(Ledger.json(as(platform, token).get(rights)).getList("rights", String.class))
                .contains("write")
                .doesNotContain("administer");
    }

    @Test
    void aChangeOfRightsIsRecordedOnceWithItsActor(Platform platform) {
        Ledger ledger = created(platform, "recorded-rights");
        String token = ledger.admit("registrar", "ministry", "admin");

        for (int repeat = 0; repeat < 2; repeat++) {
            Ledger.json(as(platform, token)
                    .contentType(ContentType.JSON)
                    .body(Map.of("tables", List.of("transitions", "areas"), "strata", List.of("s0")))
                    .put("/inventories/recorded-rights/assignments/mapping"));
        }

        assertThat(Ledger.json(ledger.get("/assignments")).getList("items[0].tables", String.class))
                .containsExactly("areas", "transitions");
        assertThat(Ledger.json(ledger.get("/history")).getList("items.actor", String.class))
                .containsExactly("admin", "admin", "registrar");
    }

    @Test
    @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void anOpenEventStreamIsCutWhenItsReaderLosesTheirRole(Platform platform) throws Exception {
        String token = created(platform, "watched").admit("stream-reader", "university", "reviewer");

        Route stream = Route.describedAt(platform.api(), "/openapi").stream()
                .filter(route -> route.key().equals("GET /inventories/*/runs/events"))
                .findFirst()
                .orElseThrow();
        HttpResponse<InputStream> response = stream.open("watched", token);

        try (InputStream events = response.body()) {
            assertThat(response.statusCode()).isEqualTo(200);
            Ledger.json(platform.api().delete("/inventories/watched/members/stream-reader"));

            assertThatIOException().isThrownBy(events::readAllBytes);
        }
    }

    @Test
    void anUploadThatIsRefusedGetsItsAnswerAndCreatesNothing(Platform platform) {
        String token = created(platform, "uploaders").admit("uploader", "ministry", "admin");

        as(platform, token)
                .contentType("application/zip")
                .body(new byte[20_000_000])
                .put("/inventories/not-the-uploaders/files")
                .then()
                .statusCode(404);

        platform.api().get("/inventories/not-the-uploaders").then().statusCode(404);
    }

    private static Ledger created(Platform platform, String name) {
        Ledger.json(platform.api()
                .contentType(ContentType.JSON)
                .body(Map.of("name", name))
                .post("/inventories"));
        return new Ledger(platform, name);
    }

    private static RequestSpecification as(Platform platform, String token) {
        return platform.anonymous(Service.REPORTING).header("Authorization", "Bearer " + token);
    }
}
