package org.landledger.cli.backup;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.landledger.cli.Invocation;
import org.landledger.cli.files.Disk;
import org.landledger.events.LogEntry;
import org.landledger.events.Service;
import org.landledger.events.audit.EntryHash;
import org.landledger.events.backup.Item;
import org.landledger.events.backup.PartWriter;

class BackupFileTest {
    private static final UUID STREAM = new UUID(0, 1);
    private static final Instant TIME = Instant.parse("2026-03-01T12:00:00.123456Z");

    private final Map<Service, List<Item>> items = new EnumMap<>(Map.of(
            Service.REPORTING, log(Service.ACTIVITY, 2, "ana"),
            Service.ACTIVITY, log(Service.ACTIVITY, 3, "ana"),
            Service.FACTOR, log(Service.ACTIVITY, 4, "ana")));
    private final Path folder;
    private final Path file;

    BackupFileTest(@TempDir Path folder) {
        this.folder = folder;
        this.file = folder.resolve("backup.zip");
    }

    @Test
    void aServiceIsSavedBeforeThoseWhoseLogsItsEventsName() throws IOException {
        List<Service> asked = new ArrayList<>();
        new BackupFile(file).take((service, part) -> {
            asked.add(service);
            Files.writeString(part, part(service));
        });

        assertThat(asked).containsExactly(Service.REPORTING, Service.ACTIVITY, Service.FACTOR);
        assertThat(Disk.list(folder)).containsExactly(file);
        assertThat(Invocation.of("restore", file, "--check").out())
                .contains("activity-service: 3 entries and 0 blocks, as of 2026-03-01T12:00:00Z");
    }

    @Test
    void aCopyThatRanAheadOfItsOriginalIsRestoredOnlyAsFarAsTheOriginal() throws IOException {
        assertThat(log(Service.ACTIVITY, 4, "ana").stream().map(take()::isToBeRestored))
                .containsExactly(true, true, true, false);
    }

    @Test
    void aDownloadThatIsCutShortLeavesNoFile() throws IOException {
        assertThatThrownBy(() -> new BackupFile(file)
                        .take((service, part) -> Files.writeString(part, without(part(service), "end"))))
                .hasMessageContaining("No backup was written: in reporting-service.jsonl, it is cut short");
        assertThat(Disk.list(folder)).isEmpty();
    }

    @Test
    void anExistingFileIsNotReplaced() throws IOException {
        Files.writeString(file, "last week");

        assertThatThrownBy(this::take).hasMessageContaining("never replaces");
        assertThat(file).hasContent("last week");
    }

    @Test
    void aBlockThatWasDamagedInTheDatabaseIsNamed() throws IOException {
        items.put(Service.FACTOR, List.of(new Item.DamagedBlock("abc")));

        assertThat(take().losses()).singleElement().asString().startsWith("Block abc of factor-service");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "actor":"ana"   | "actor":"eve"   | entry 1 of the log of activity-service is altered
            "actor":"ana",  | ''              | a line cannot be read
            "actor":"ana"   | "actor":null    | a line cannot be read
            "base64":"AQI=" | "base64":"AQM=" | its lines do not match their hash
            "format":1      | "format":2      | it has format 2, and this version reads format 1
            "item":"block"  | "item":"other"  | a line cannot be read
            """)
    void anAlteredPartIsRefusedBeforeAnythingIsStored(String text, String replacement, String cause)
            throws IOException {
        items.put(
                Service.FACTOR,
                List.of(log(Service.ACTIVITY, 1, "ana").get(0), Item.StoredBlock.of("abc", new byte[] {1, 2})));
        take();
        replace(Service.FACTOR, part(Service.FACTOR).replace(text, replacement));

        assertRefused("in factor-service.jsonl, " + cause);
    }

    @Test
    void aPartOfAnotherPlatformIsRefused() throws IOException {
        take();
        items.put(Service.ACTIVITY, log(Service.ACTIVITY, 3, "ben"));
        replace(Service.ACTIVITY, part(Service.ACTIVITY));

        assertRefused("the log of activity-service lacks entries that reporting-service has copied");
    }

    @Test
    void aPartOfAnEarlierBackupIsRefused() throws IOException {
        take();
        items.put(Service.ACTIVITY, log(Service.ACTIVITY, 1, "ana"));
        replace(Service.ACTIVITY, part(Service.ACTIVITY));

        assertRefused("lacks entries");
    }

    @Test
    void halfAFileIsRefused() throws IOException {
        take();
        byte[] whole = Files.readAllBytes(file);
        Files.write(file, Arrays.copyOf(whole, whole.length / 2));

        assertRefused("not a whole zip file");
    }

    @Test
    void aHostedTargetNamesTheVariableThatItLacks() {
        assertThatThrownBy(() -> Target.named(Map.of("LANDLEDGER_REPORTING_JDBC_URL", "jdbc:postgresql://127.0.0.1/a")))
                .hasMessageContaining("set LANDLEDGER_REPORTING_USERNAME");
    }

    private void assertRefused(String cause) {
        Path data = folder.resolve("data");
        Invocation restore = Invocation.of("restore", file, "--data", data);

        assertThat(restore.exitCode()).as(restore.err()).isEqualTo(2);
        assertThat(restore.err()).contains(cause);
        assertThat(data).doesNotExist();
    }

    private Contents take() throws IOException {
        return new BackupFile(file).take((service, part) -> Files.writeString(part, part(service)));
    }

    private void replace(Service service, String part) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(file)) {
            Files.writeString(zip.getPath(service.id() + ".jsonl"), part);
        }
    }

    private String part(Service service) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        PartWriter writer = PartWriter.start(out, service, TIME);
        for (Item item : requireNonNull(items.get(service))) {
            writer.write(item);
        }
        writer.finish();
        return out.toString(StandardCharsets.UTF_8);
    }

    private static String without(String part, String kind) {
        return part.replaceAll("\\{\"item\":\"" + kind + "\".*\n", "");
    }

    private static List<Item> log(Service source, int length, String actor) {
        List<Item> entries = new ArrayList<>();
        String previous = "";
        for (int position = 1; position <= length; position++) {
            String hash = EntryHash.of(new LogEntry(source, position, STREAM, "{}", actor, TIME, "", "", previous, ""));
            entries.add(new Item.Entry(source, position, STREAM, "{}", actor, TIME, "", "", previous, hash));
            previous = hash;
        }
        return entries;
    }
}
