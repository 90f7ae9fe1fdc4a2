package org.landledger.workspace.intake;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.landledger.imports.draft.Choice;
import org.landledger.tables.Rename;
import org.landledger.tables.Renames;
import org.landledger.tables.UnknownName;
import org.landledger.workspace.view.Option;
import org.landledger.workspace.view.Texts;
import org.landledger.workspace.web.Form;

class IntakeTest {
    private static final Texts TEXTS = Texts.nearest(Locale.ENGLISH);

    @Test
    void anUnknownColumnCanBeIgnoredButIsNotUntilSomebodySaysSo() {
        UnknownName remarks = new UnknownName("column", "areas", "Remarks", List.of("note"), "");

        List<Option> options = NameMapping.of(Renames.NONE, List.of(remarks), TEXTS)
                .fields()
                .get(0)
                .options();

        assertThat(options).extracting(Option::label).containsExactly("Ignore this column", "Read as note");
        assertThat(options).noneMatch(Option::isChosen);
        assertThat(Rename.parse(options.get(0).value()))
                .isEqualTo(new Rename(Rename.Kind.COLUMN, "areas", "Remarks", ""));
    }

    @Test
    void theFormCarriesEarlierChoicesAndProposesANearMiss() {
        Rename earlier = Rename.parse("column,areas,Remarks,");
        UnknownName soil = new UnknownName("class", "soil", "volcanik", List.of("sandy", "volcanic"), "volcanic");

        NameMapping mapping = NameMapping.of(new Renames(List.of(earlier)), List.of(soil), TEXTS);

        assertThat(mapping.fields().stream()
                        .flatMap(field -> field.options().stream())
                        .filter(Option::isChosen))
                .extracting(option -> Rename.parse(option.value()))
                .containsExactly(Rename.parse("class,soil,volcanik,volcanic"), earlier);
    }

    @Test
    void csvFilesReplaceTheirOwnTablesInAnySpelling() {
        ChosenFiles files = chosen("Areas.CSV", "strata.txt");

        assertThat(files.replaces("areas.csv")).isTrue();
        assertThat(files.replaces("settings.csv")).isFalse();
        assertThat(files.fault(TEXTS, true)).isEmpty();
    }

    @Test
    void filesThatWouldBeLeftOutAreRefused() {
        assertThat(chosen("country.xlsx", "areas.csv").fault(TEXTS, false)).isPresent();
        assertThat(chosen("export.csv").fault(TEXTS, true))
                .hasValueSatisfying(fault -> assertThat(fault).contains("export.csv"));
        assertThat(chosen("country.xlsx").fault(TEXTS, true)).isEmpty();
    }

    @Test
    void aLegendReadsBackFromItsFile() throws IOException {
        Legend legend = new Legend(List.of(
                new Legend.Entry("column", "cover, 2016", "2016", "", ""),
                new Legend.Entry("class", "=Maïs", "cropland", "annual \"crops\"", "rows: 3")));

        assertThat(Legend.read(new ByteArrayInputStream(legend.csv()))).isEqualTo(legend);
        assertThat(legend.entries().get(0).options(TEXTS))
                .filteredOn(Option::isChosen)
                .extracting(Option::value)
                .containsExactly("2016");
    }

    @Test
    void everyChoiceOfAnImportHasAFieldAndClassesHaveOptions() {
        List<ImportChoices.Field> fields = ImportChoices.offered(TEXTS).fields();

        assertThat(fields).hasSize(Choice.values().length);
        assertThat(fields)
                .filteredOn(field -> field.options().isEmpty())
                .extracting(ImportChoices.Field::name)
                .containsExactly("name", "country", "stratum", "burnt-share");
    }

    private static ChosenFiles chosen(String... names) {
        return new ChosenFiles(Stream.of(names)
                .map(name -> new Form.Upload(name, Path.of(name)))
                .toList());
    }
}
