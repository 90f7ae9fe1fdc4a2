package org.landledger.system;

import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.response.Response;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.landledger.events.Service;

@ExtendWith(Platform.Shared.class)
class SetAsideIT {
    private static final String LIST = "/operations/reporting-service/set-aside";

    private final Platform platform;

    SetAsideIT(Platform platform) {
        this.platform = platform;
    }

    @Test
    void anEditThatCannotBeAppliedHoldsUpItsOwnInventoryUntilItsCauseIsMended() throws Exception {
        Country stuck = Country.of("aside-stuck", 2);
        Country free = Country.of("aside-free", 2);
        Ledger held = Ledger.of(platform, stuck);
        Ledger other = Ledger.of(platform, free);
        int last;
        try (Obstacle unused = Obstacle.toEditsOf(held)) {
            Ledger.revision(held.upsert("transitions", Country.ploughing("s1", 222)));
            last = Ledger.revision(held.upsert("transitions", Country.ploughing("s1", 333)));
            int moved = Ledger.revision(other.upsert("transitions", Country.ploughing("s1", 444)));

            other.assertFiguresOf(free.withPloughing("s1", 444), other.awaitRun(moved));
            String id = awaitItem(held.name());
            assertThat(command(0, "list"))
                    .contains(
                            "reporting-service " + id + "  aside-stuck",
                            "inventory.head-moved",
                            Obstacle.CAUSE,
                            "waiting   2");
            assertThat(command(2, "retry", "reporting-service", id)).contains("cannot be applied", Obstacle.CAUSE);
        }

        held.assertFiguresOf(stuck.withPloughing("s1", 333), held.awaitRun(last));
        assertThat(command(0, "list")).doesNotContain(held.name());
    }

    @Test
    void aMemberWhoseRemovalIsSetAsideIsRefusedAndOtherInventoriesAreNot() throws Exception {
        Ledger held = Ledger.of(platform, Country.of("aside-closed", 1));
        Ledger other = Ledger.of(platform, Country.of("aside-open", 1));
        String leaver = held.admit("aside-leaver", "ministry", "compiler");
        String neighbour = other.admit("aside-neighbour", "ministry", "compiler");
        Ledger.patiently().until(() -> runs(other, neighbour).statusCode() == 200);
        assertThat(runs(held, leaver).statusCode()).isEqualTo(200);

        try (Obstacle unused = new Obstacle(platform, "delete on access_member", "old.name = 'aside-leaver'")) {
            Ledger.json(platform.api().delete("/inventories/aside-closed/members/aside-leaver"));
            String id = awaitItem(held.name());

            assertSetAside(runs(held, leaver));
            // An unknown token makes the service ask how far the changes of rights go, and wait until it has them all.
            assertThat(runs(other, neighbour.substring(0, neighbour.length() - 8) + "0".repeat(8))
                            .statusCode())
                    .isEqualTo(401);
            assertThat(runs(other, neighbour).statusCode()).isEqualTo(200);
            assertThat(runs(held, neighbour).statusCode()).isEqualTo(404);
            assertThat(command(2, "discard", "reporting-service", id)).contains("Rights depend on this entry");
            assertSetAside(runs(held, leaver));
        }

        Ledger.patiently().until(() -> runs(held, leaver).statusCode() != 503);
        assertThat(runs(held, leaver).statusCode()).isEqualTo(404);
    }

    @Test
    void aTokenWhoseRevocationIsSetAsideIsRefused() throws Exception {
        String token = Tokens.issue(platform, "aside-revoked", "ministry");
        Ledger.patiently().until(() -> status(token).statusCode() == 200);

        try (Obstacle unused = new Obstacle(platform, "update on named_token", "old.name = 'aside-revoked'")) {
            Tokens.revoke(platform, "aside-revoked");
            awaitItem("tokens");

            assertSetAside(status(token));
        }

        Ledger.patiently().until(() -> status(token).statusCode() != 503);
        assertThat(status(token).statusCode()).isEqualTo(401);
    }

    @Test
    void anItemThatIsNotThereIsNamedAsSuch() {
        assertThat(command(2, "retry", "soil-carbon-service", "987654"))
                .contains("soil-carbon-service has nothing set aside under the id 987654");
        assertThat(command(2, "discard", "soil", "1")).contains("Choose from activity-service");
        assertThat(platform.api().get("/operations/soil/set-aside").statusCode())
                .isEqualTo(404);
    }

    private static void assertSetAside(Response refusal) {
        assertThat(refusal.statusCode()).isEqualTo(503);
        assertThat(refusal.asString()).contains("has been set aside");
    }

    private Response runs(Ledger ledger, String token) {
        return platform.bearing(token, Service.REPORTING).get("/inventories/{name}/runs", ledger.name());
    }

    private Response status(String token) {
        return platform.bearing(token, Service.REPORTING).get("/status");
    }

    private String awaitItem(String subject) {
        List<Map<String, Object>> found = Ledger.patiently()
                .until(
                        () -> Ledger.json(platform.api().get(LIST))
                                .<Map<String, Object>>getList("items.findAll { it.subject == '" + subject + "' }"),
                        items -> !items.isEmpty());
        return String.valueOf(found.get(0).get("id"));
    }

    private static String command(int exitCode, String... arguments) {
        return Commands.run(
                exitCode,
                Stream.of(List.of("set-aside"), List.of(arguments), List.of("--data", Platform.DATA.toString()))
                        .flatMap(List::stream)
                        .toArray());
    }
}
