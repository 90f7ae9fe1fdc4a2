package org.landledger.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.landledger.events.Service;

@ExtendWith(Platform.Shared.class)
class SubmissionIT {
    private static final String SOIL = "differences.items.find { it.year == 2001 && it.category == '4.B.2.b'"
            + " && it.source == 'mineral_soil' && it.quantity == 'carbon_change' }.";

    @Test
    void twoSubmissionsAreSealedFetchedVerifiedAndAccountedFor(Platform platform, @TempDir Path folder) {
        Ledger ledger = Ledger.of(platform, Country.of("sealed", 2));
        Response first = ledger.post("/submissions", Map.of("name", "2025"));
        assertThat(first.statusCode()).as(first.asString()).isEqualTo(201);
        byte[] archive = ledger.get("/submissions/2025/archive").asByteArray();
        ledger.upsert("transitions", Country.ploughing("s1", 300));

        assertThat(command(0, "seal", "sealed", "2026")).contains("Sealed 2026: revision 2");
        assertThat(command(2, "seal", "sealed", "2025")).contains("never changes");
        assertThat(command(0, "submission", "list", "sealed")).containsSubsequence("2026: ", "2025: ");
        command(0, "submission", "fetch", "sealed", "2025", "--out", folder.toString());
        assertThat(folder.resolve("2025.zip")).hasBinaryContent(archive);
        assertThat(Commands.run(0, "verify", folder.resolve("2025.zip").toString()))
                .contains(first.jsonPath().getString("fingerprint"));

        JsonPath account = Ledger.json(ledger.get("/account?from=2025&to=2026&limit=10000"));
        assertThat(account.getDouble(SOIL + "activity")).isCloseTo(200 * -1.215, within(1e-3));
        assertThat(account.getDouble(SOIL + "factors")).isZero();
        assertThat(account.getList("changes.id")).containsExactly("revision 2");
        command(
                0,
                "submission",
                "account",
                "sealed",
                first.jsonPath().getString("run"),
                "2026",
                "--out",
                folder.toString());
        assertThat(folder.resolve("recalculation.csv")).content().startsWith("year,category,source,quantity,previous");
        assertThat(folder.resolve("table8.xlsx")).isNotEmptyFile();
        assertThat(ledger.get("/account?from=2024&to=2026").statusCode()).isEqualTo(404);
        assertThat(ledger.get("/account?from=2025").statusCode()).isEqualTo(400);
    }

    @Test
    void aProposalIsNeitherSealedNorInARowsHistoryUntilItIsApproved(Platform platform) {
        Ledger ledger = Ledger.of(platform, Country.of("previewed-seal", 1));
        Map<String, ?> edits = Map.of("transitions", Map.of("upsert", List.of(Country.ploughing("s0", 150))));
        int staged = Ledger.revision(ledger.post("/proposals", Map.of("reason", "a new map", "edits", edits)));
        String run =
                Ledger.json(ledger.post("/runs", Map.of("revision", staged))).getString("id");
        ledger.awaitRun(staged);

        Response refusal = ledger.post("/submissions", Map.of("name", "early", "run", run));

        assertThat(refusal.statusCode()).isEqualTo(409);
        assertThat(refusal.asString()).contains("preview");
        assertThat(Ledger.json(ledger.get("/tables/transitions/history?stratum=s0"))
                        .getList("items.revision"))
                .containsExactly(1);
    }

    @Test
    void anArchiveHoldsTheEvidenceAndTheApprovalBehindItsRevision(Platform platform, @TempDir Path folder)
            throws IOException {
        Ledger ledger = Ledger.of(platform, Country.of("evidenced", 1));
        ledger.put("/policy", Map.of("singleCompiler", true));
        Map<String, ?> edits = Map.of("transitions", Map.of("upsert", List.of(Country.ploughing("s0", 150))));
        Ledger.json(ledger.post("/proposals", Map.of("reason", "a new map", "edits", edits)));
        Ledger.json(platform.api()
                .contentType("application/octet-stream")
                .body("field notes".getBytes(StandardCharsets.UTF_8))
                .put("/inventories/evidenced/proposals/1/evidence/notes.txt"));
        Ledger.json(ledger.post("/proposals/1/approval", Map.of()));

        command(0, "seal", "evidenced", "2026");
        command(0, "submission", "fetch", "evidenced", "2026", "--out", folder.toString());

        try (FileSystem zip = FileSystems.newFileSystem(folder.resolve("2026.zip"))) {
            assertThat(Files.readString(zip.getPath("evidence/1-notes.txt"))).isEqualTo("field notes");
            assertThat(Files.readString(zip.getPath("changes.csv")))
                    .contains("proposal 1,inventory evidenced,a new map");
            assertThat(Files.readString(zip.getPath("chains.csv"))).contains("activity-service/", "reporting-service/");
        }
        assertThat(command(0, "history", "evidenced", "transitions", "stratum=s0"))
                .contains("proposal 1 approved by admin: a new map");
    }

    @Test
    void aRowsHistoryShowsAnEditAndItsUndoing(Platform platform) {
        Ledger ledger = Ledger.of(platform, Country.of("row-history", 2));
        ledger.upsert("transitions", Country.ploughing("s1", 250));
        ledger.upsert("transitions", Country.ploughing("s0", 50));
        command(0, "revert", "row-history", "1", "--reason", "the map was wrong");

        assertThat(command(0, "history", "row-history"))
                .containsSubsequence("revision 4", "revision 3", "revision 2", "revision 1");
        assertThat(command(0, "history", "row-history", "transitions", "stratum=s1", "year=2001"))
                .containsSubsequence(
                        "by admin: the map was wrong",
                        "was area_ha=250, is now area_ha=100",
                        "revision 2",
                        "was absent")
                .doesNotContain("revision 3");
    }

    @Test
    void aStoredEventChangedByOneByteIsNamed(Platform platform) throws IOException, SQLException {
        Ledger ledger = Ledger.of(platform, Country.of("audited", 1));
        long position = Ledger.json(ledger.get("/history")).getLong("items[0].position");
        assertThat(command(0, "audit")).contains("Every hash chain holds.");

        rewrite(platform, position, "audited", "auditex");
        try {
            assertThat(command(1, "audit"))
                    .contains("activity-service, its own log: entry " + position + " is ALTERED");
        } finally {
            rewrite(platform, position, "auditex", "audited");
        }
        command(0, "audit");
    }

    /** The owner of the test's database can lift the trigger that keeps the log append-only. */
    private static void rewrite(Platform platform, long position, String text, String replacement)
            throws IOException, SQLException {
        try (Connection connection = platform.database(Service.ACTIVITY).connect();
                Statement statement = connection.createStatement()) {
            statement.execute("""
                    alter table log_entry disable trigger append_only;
                    update log_entry set payload = replace(payload, '%s', '%s')
                    where source = 'activity-service' and position = %d;
                    alter table log_entry enable trigger append_only""".formatted(text, replacement, position));
        }
    }

    private static String command(int exitCode, String... arguments) {
        return Commands.run(
                exitCode,
                Stream.concat(Stream.of(arguments), Stream.of("--data", Platform.DATA.toString()))
                        .toArray());
    }
}
