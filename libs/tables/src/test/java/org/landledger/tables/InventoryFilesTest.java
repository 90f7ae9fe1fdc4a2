package org.landledger.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.landledger.methods.finding.Finding;
import org.landledger.methods.finding.Severity;
import org.landledger.methods.inventory.CoreTables;
import org.landledger.methods.inventory.LandTables;
import org.landledger.tables.folder.Folder;

class InventoryFilesTest {
    private static final String SETTINGS = "setting,value\nfirst_year,2000\n";
    private static final String AREAS = "stratum,year,system,area_ha\na,2000,forest,1234\n";

    @TempDir
    Path folder;

    @TempDir
    Path elsewhere;

    @BeforeEach
    void writeSettings() throws IOException {
        Files.writeString(folder.resolve("settings.csv"), SETTINGS);
    }

    @ParameterizedTest
    @ValueSource(strings = {"area.csv", "aeras.csv", "areas.xlsx", "areas.csv.txt", "areas (1).csv", "italy_areas.csv"})
    void aMisnamedTableIsRefused(String name) throws IOException {
        Files.writeString(folder.resolve(name), AREAS);

        Reading reading = InventoryFiles.read(folder);

        assertThat(reading.hasErrors()).isTrue();
        assertThat(reading.findings()).singleElement().asString().contains(name, "Did you mean 'areas.csv'?");
    }

    @Test
    void otherFilesAreNamedInNotesAndHiddenOnesAreNot() throws IOException {
        for (String name : List.of("areas.csv", "areas_old.csv", "README.md", ".DS_Store")) {
            Files.writeString(folder.resolve(name), AREAS);
        }

        Reading reading = InventoryFiles.read(folder);

        assertThat(reading.findings()).extracting(Finding::severity).containsExactly(Severity.NOTE, Severity.NOTE);
        assertThat(reading.findings().toString()).contains("areas_old.csv", "README.md");
        assertThat(reading.inventory().table(LandTables.AREAS).size()).isOne();
    }

    @Test
    void aPackedFolderReadsTheSameAndLeavesOtherFilesAtHome() throws IOException {
        Files.writeString(folder.resolve("areas.csv"), AREAS);
        Files.writeString(folder.resolve("private.txt"), "not for sending");
        Files.writeString(Files.createDirectory(folder.resolve("maps")).resolve("strata.csv"), "x");
        Path zip = elsewhere.resolve("packed.zip");
        try (OutputStream out = Files.newOutputStream(zip)) {
            InventoryFiles.pack(folder, out);
        }

        Reading fromZip = InventoryFiles.read(zip);

        assertThat(fromZip.findings())
                .hasSize(2)
                .isEqualTo(InventoryFiles.read(folder).findings());
        assertThat(fromZip.inventory().table(LandTables.AREAS).text(0, "area_ha"))
                .isEqualTo("1234");
        try (Folder packed = Folder.open(zip)) {
            assertThat(packed.read("private.txt")).isEmpty();
        }
    }

    @Test
    void aZipMayHoldTheFolderItself() throws IOException {
        Path zip = zip(
                Deflater.BEST_SPEED,
                Map.of("my/land/areas.csv", AREAS, "my/land/settings.csv", SETTINGS, "__MACOSX/my/._areas.csv", "x"));

        Reading reading = InventoryFiles.read(zip);

        assertThat(reading.findings()).isEmpty();
        assertThat(reading.inventory().tables()).containsExactly(CoreTables.SETTINGS, LandTables.AREAS);
        assertThat(InventoryFiles.name(zip)).isEqualTo("inventory");
    }

    @Test
    void aChangedDigitInAZipIsNoticed() throws IOException {
        Path zip = zip(Deflater.NO_COMPRESSION, Map.of("areas.csv", AREAS));
        Files.writeString(
                zip,
                Files.readString(zip, StandardCharsets.ISO_8859_1).replace("1234", "1284"),
                StandardCharsets.ISO_8859_1);

        assertRefused(zip, "damaged");
    }

    @Test
    void zipsThatAreNoInventoryAreRefused() throws IOException {
        assertRefused(zip(Deflater.BEST_SPEED, Map.of("../areas.csv", AREAS)), "lies outside");
        assertRefused(zip(Deflater.BEST_SPEED, Map.of("[Content_Types].xml", "<Types/>")), "workbook");
        assertRefused(
                zip(Deflater.DEFAULT_COMPRESSION, Map.of("areas.csv", "\n".repeat(40_000_000))), "times its size");
    }

    @Test
    void pathsThatAreNoInventoryAreRefused() {
        assertRefused(folder.resolve("absent"), "no folder, zip or workbook");
        assertRefused(folder.resolve("settings.csv"), "neither a folder nor");
        assertRefused(elsewhere, "no table here");
    }

    @Test
    void anArchiveIsRefusedWithTheWayToItsTables() throws IOException {
        Path archive = zip(Deflater.BEST_SPEED, Map.of("inputs/areas.csv", AREAS, "factors-used.csv", "factor\n"));

        assertThat(InventoryFiles.read(archive).findings())
                .singleElement()
                .satisfies(finding -> assertThat(finding.message()).contains("a folder inputs/", "Give that folder"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Areas.csv", "areas.CSV", "areas.tsv", "AREAS.txt"})
    void aTableIsKnownInAnyLetterCaseUnlessTwoFilesClaimIt(String name) throws IOException {
        Files.writeString(folder.resolve(name), AREAS);
        assertThat(InventoryFiles.read(folder)
                        .inventory()
                        .table(LandTables.AREAS)
                        .size())
                .isOne();

        Files.writeString(folder.resolve("Areas .csv"), AREAS);
        assertThat(InventoryFiles.read(folder).findings())
                .filteredOn(Finding::isError)
                .first()
                .asString()
                .contains("both name this table");
    }

    private static void assertRefused(Path path, String cause) {
        assertThat(InventoryFiles.read(path).findings())
                .filteredOn(Finding::isError)
                .singleElement()
                .asString()
                .contains(cause);
    }

    private Path zip(int level, Map<String, String> files) throws IOException {
        Path zip = elsewhere.resolve("inventory.zip");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
            out.setLevel(level);
            for (Map.Entry<String, String> file : files.entrySet()) {
                out.putNextEntry(new ZipEntry(file.getKey()));
                out.write(file.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return zip;
    }
}
