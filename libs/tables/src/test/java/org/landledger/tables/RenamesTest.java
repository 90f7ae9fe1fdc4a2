package org.landledger.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.landledger.methods.finding.RefusedException;
import org.landledger.methods.finding.Severity;
import org.landledger.methods.inventory.Catalogue;

class RenamesTest {
    @TempDir
    Path folder;

    @BeforeEach
    void writeFilesWithNamesOfTheirOwn() throws IOException {
        Files.writeString(folder.resolve("settings.csv"), "setting,value\nfirst_year,1990\nlast_year,1991\n");
        Files.writeString(folder.resolve("strata.csv"), "stratum,climate,soil\nHills,tropical_moist,volcanik\n");
        Files.writeString(
                folder.resolve("areas.csv"),
                "stratum,Remarks,year,system,Superficie\nHills,\"checked, twice\",1990,Maize,1.5\n");
    }

    @Test
    void unknownColumnsAndClassesAreListedWithWhatTheyCouldBe() {
        List<UnknownName> unknown = UnknownNames.in(folder, Renames.NONE);

        assertThat(unknown)
                .extracting(UnknownName::kind, UnknownName::scope, UnknownName::name, UnknownName::suggestion)
                .containsExactly(
                        tuple("column", "areas", "Remarks", ""),
                        tuple("column", "areas", "Superficie", ""),
                        tuple("class", "soil", "volcanik", "volcanic"),
                        tuple("class", "systems", "Maize", ""));
        assertThat(unknown.get(1).choices()).contains("area_ha", "area_kha").doesNotContain("year");
        assertThat(unknown.get(3).choices()).contains("cropland");
    }

    @Test
    void renamedFilesAreReadInTheChosenUnitWithANoteForEachName() {
        Renames renames = Renames.parse(List.of(
                "column,areas,Remarks,",
                "column,areas,Superficie,area_kha",
                "class,soil,volcanik,volcanic",
                "class,systems,Maize,cropland"));

        Reading reading = InventoryFiles.read(folder, renames);

        assertThat(reading.findings()).hasSize(4).allMatch(finding -> finding.severity() == Severity.NOTE);
        assertThat(reading.inventory()
                        .table(Catalogue.named("areas").orElseThrow())
                        .cells(0))
                .isEqualTo(Map.of("stratum", "Hills", "year", "1990", "system", "cropland", "area_ha", "1500"));
        assertThat(UnknownNames.in(folder, renames)).isEmpty();
    }

    @Test
    void aColumnCanBeIgnoredAmongYears() throws IOException {
        Files.writeString(
                folder.resolve("areas.csv"), "stratum,system,1990,Remarks,1991\nHills,forest,12,see map,11\n");

        assertThat(UnknownNames.in(folder, Renames.NONE))
                .extracting(UnknownName::name)
                .contains("Remarks");
        Reading reading = InventoryFiles.read(folder, Renames.parse(List.of("column,areas,Remarks,")));

        assertThat(reading.hasErrors()).isFalse();
        assertThat(reading.inventory()
                        .table(Catalogue.named("areas").orElseThrow())
                        .text(1, "area_ha"))
                .isEqualTo("11");
    }

    @Test
    void twoColumnsCannotBecomeOne() {
        Reading reading = InventoryFiles.read(folder, Renames.parse(List.of("column,areas,Superficie,year")));

        assertThat(reading.findings())
                .anyMatch(finding -> finding.isError() && finding.message().contains("twice"));
    }

    @Test
    void anyNameSurvivesItsLine() {
        Rename rename = new Rename(Rename.Kind.CLASS, "strata", "\"Hills\", upper\npart", "#1");

        assertThat(Rename.parse(rename.line())).isEqualTo(rename);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "column,areas,Remarks", "column,arias,Remarks,", "class,soil,clay,", "row,a,b,c", "\"a\"b"})
    void aMalformedRenameIsRefused(String line) {
        assertThatThrownBy(() -> Rename.parse(line)).isInstanceOf(RefusedException.class);
    }
}
