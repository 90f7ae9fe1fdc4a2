package org.landledger.system;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.landledger.cli.backup.BackupFile;
import org.landledger.cli.backup.Contents;
import org.landledger.cli.backup.FolderDatabases;
import org.landledger.cli.backup.Target;
import org.landledger.cli.exit.CommandException;
import org.landledger.cli.files.Disk;
import org.landledger.cli.postgres.Login;
import org.landledger.events.Service;
import org.landledger.reports.archive.Fault;
import org.landledger.reports.archive.Verification;

/**
 * Files in the first stored formats, which every later version must open. They are never made again.
 *
 * <p>Both are of one synthetic inventory. Grassland is ploughed in 2001: 200 ha with a reference stock of 50 t C/ha from
 * its own factors, and 100 ha with 100 t C/ha from a shared set. By Table 5.5 each loses 0.30 of that in 20 years.
 */
@OwnServers
class FixturesIT {
    private static final Path FIXTURES = Path.of("src", "test", "resources", "fixtures");
    private static final Path ARCHIVE = FIXTURES.resolve("archive-1.zip");
    private static final String FINGERPRINT = "c91cc5fddae2b9b91b90f5a956be76170b404dbdf1440d14e7ddbde2dbe5cfce";
    private static final double YEARLY_LOSS = -0.30 / 20;

    /** Another engine may give other figures, but must still find every hash right. */
    @Test
    void theFirstArchiveOpensAndItsHashesHold() throws IOException {
        Verification verification = Verification.of(ARCHIVE);

        assertThat(verification.fingerprint()).isEqualTo(FINGERPRINT);
        assertThat(verification.cover()).isPresent();
        assertThat(verification.faults()).allMatch(fault -> fault.kind() == Fault.Kind.UNCONFIRMED);
    }

    @Test
    void theFirstBackupRestoresToAPlatformThatGoesOnWhereItWas() throws IOException, SQLException {
        Path data = Path.of("target", "fixture").toAbsolutePath();
        Disk.delete(data);
        restoreAsIfHosted(new BackupFile(FIXTURES.resolve("backup-1.zip")), data);

        try (Platform platform = new Platform(data)) {
            Ledger ledger = new Ledger(platform, "synthetic");
            ledger.awaitRun(ledger.head());
            assertThat(ledger.soilChange()).isCloseTo((200 * 50 + 100 * 100) * YEARLY_LOSS, within(1e-3));
            assertThat(ARCHIVE)
                    .hasBinaryContent(ledger.get("/submissions/2026/archive").asByteArray());
            assertThat(ledger.text("/proposals/1/evidence/notes.txt")).isEqualTo("synthetic field notes");
            assertThat(ledger.text("/members")).contains("mapper", "provider");
            assertThat(Ledger.json(platform.api().get("/tokens")).getList("items.state"))
                    .containsExactly("revoked");
            String analyses =
                    "/runs/" + Ledger.json(ledger.get("/submissions/2026")).getString("run") + "/analyses";
            String analysis = Ledger.json(ledger.get(analyses)).getString("items[0].id");
            assertThat(Ledger.json(ledger.get(analyses + "/" + analysis + "/intervals"))
                            .getList("items"))
                    .isNotEmpty();

            // The open proposal ploughs 300 ha in place of the 100.
            Ledger.json(ledger.post("/proposals/2/approval", Map.of()));
            ledger.awaitRun(ledger.head());
            assertThat(ledger.soilChange()).isCloseTo((200 * 50 + 300 * 100) * YEARLY_LOSS, within(1e-3));
        }
    }

    /** By each service's own login, twice over, and not while a service is connected. */
    private static void restoreAsIfHosted(BackupFile backup, Path data) throws IOException, SQLException {
        try (FolderDatabases folder = new FolderDatabases(data)) {
            Map<Service, Login> logins = folder.open(Optional.empty()).databases();
            Map<String, String> environment = new HashMap<>();
            logins.forEach((service, login) -> {
                environment.put("LANDLEDGER_" + service.name() + "_JDBC_URL", login.jdbcUrl());
                environment.put("LANDLEDGER_" + service.name() + "_USERNAME", login.user());
                environment.put("LANDLEDGER_" + service.name() + "_PASSWORD", login.password());
            });
            Target target = Target.named(environment);
            Contents contents = backup.check();

            target.fill(backup, contents);
            // The server takes a moment to see that the sessions of the first restore have ended.
            Ledger.patiently()
                    .ignoreException(CommandException.class)
                    .untilAsserted(() -> target.fill(backup, contents));
            try (Connection unused = requireNonNull(logins.get(Service.FACTOR)).connect()) {
                assertThatThrownBy(() -> target.fill(backup, contents)).hasMessageContaining("is in use");
            }
        }
    }
}
