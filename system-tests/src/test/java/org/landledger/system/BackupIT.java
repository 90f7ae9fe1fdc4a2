package org.landledger.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.landledger.cli.backup.BackupFile;
import org.landledger.cli.backup.Target;
import org.landledger.cli.files.Disk;
import org.landledger.events.Service;

@ExtendWith(Platform.Shared.class)
class BackupIT {
    private static final String FACTORS = "factor,stratum,value,source\nsoc_ref,s0,50,synthetic\n";
    private static final int FIRST_HECTARES = 100;

    @Test
    void aBackupTakenWhileWritesGoOnRestoresToAPlatformThatWorks(Platform platform, @TempDir Path folder)
            throws IOException {
        Country country = Country.of("saved", 2).with("factors.csv", FACTORS);
        Ledger ledger = Ledger.of(platform, country);
        String token = ledger.admit("saved-reviewer", "university", "reviewer");
        Ledger.json(ledger.post("/submissions", Map.of("name", "2025")));
        byte[] archive = ledger.get("/submissions/2025/archive").asByteArray();
        Map<String, String> key = Map.of("Idempotency-Key", "saved-1");
        String answer = ledger.upsert("transitions", Country.ploughing("s1", hectaresOf(2)), key)
                .asString();
        ledger.awaitRun(2);
        // With a calculator down, the backup holds a run that is open.
        platform.kill(Service.SOIL_CARBON);
        Ledger stalled = new Ledger(platform, "saved-stalled");
        Country stalledCountry = Country.of(stalled.name(), 1).withPloughing("s0", 617);
        stalled.awaitRun(
                Ledger.revision(stalled.upload(stalledCountry.zip())),
                run -> run.getString("state").equals("running"));

        Path file = folder.resolve("backup.zip");
        int acknowledged = backUpWhileWriting(ledger, country, file);
        Path data = Path.of("target", "restored").toAbsolutePath();
        Disk.delete(data);
        Commands.run(0, "restore", file, "--data", data);

        try (Platform restored = new Platform(data)) {
            Ledger again = new Ledger(restored, country.name());
            int head = again.head();
            assertThat(head).isBetween(acknowledged, ledger.head());
            again.assertFiguresOf(revisionOf(country, head), again.awaitRun(head));
            assertThat(again.get("/submissions/2025/archive").asByteArray()).isEqualTo(archive);
            assertThat(restored.bearing(token, Service.REPORTING)
                            .get("/inventories/saved/results")
                            .statusCode())
                    .isEqualTo(200);
            assertThat(again.upsert("transitions", Country.ploughing("s1", hectaresOf(2)), key)
                            .asString())
                    .isEqualTo(answer);
            Ledger resumed = new Ledger(restored, stalled.name());
            resumed.assertFiguresOf(stalledCountry, resumed.awaitRun(1));

            Country next = revisionOf(country, head + 1);
            assertThat(Ledger.revision(again.upload(next.zip()))).isEqualTo(head + 1);
            again.assertFiguresOf(next, again.awaitRun(head + 1));
            assertThat(Commands.run(0, "audit", "--data", data)).contains("Every hash chain holds.");
        }
    }

    @Test
    void aRestoreNeverReplacesAHistory(Platform platform, @TempDir Path folder) throws IOException {
        Ledger.of(platform, Country.of("irreplaceable", 1));
        BackupFile backup = new BackupFile(folder.resolve("backup.zip"));
        Commands.run(0, "backup", backup.path(), "--data", Platform.DATA);
        Target target = new Target(Map.of(Service.ACTIVITY, platform.database(Service.ACTIVITY)));

        assertThatThrownBy(() -> target.fill(backup, backup.check())).hasMessageContaining("has a history");
    }

    /** Returns a revision that was acknowledged before the backup began. Each write changes both owners' logs. */
    private static int backUpWhileWriting(Ledger ledger, Country country, Path file) {
        AtomicInteger acknowledged = new AtomicInteger(ledger.head());
        AtomicBoolean isDone = new AtomicBoolean();
        CompletableFuture<Void> writer = CompletableFuture.runAsync(() -> {
            while (!isDone.get()) {
                acknowledged.set(Ledger.revision(ledger.upload(
                        revisionOf(country, acknowledged.get() + 1).zip())));
            }
        });
        try {
            int before = Ledger.patiently().until(acknowledged::get, revision -> revision > 3 || writer.isDone());
            Commands.run(0, "backup", file, "--data", Platform.DATA);
            return before;
        } finally {
            isDone.set(true);
            writer.join();
        }
    }

    private static Country revisionOf(Country country, int revision) {
        return country.withPloughing("s1", hectaresOf(revision))
                .replacing("factors.csv", ",50,", ",50." + revision + "1,");
    }

    private static int hectaresOf(int revision) {
        return FIRST_HECTARES + revision;
    }
}
