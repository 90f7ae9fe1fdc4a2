package org.landledger.tables;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.landledger.methods.finding.Findings;
import org.landledger.methods.inventory.CoreTables;
import org.landledger.methods.inventory.Setting;
import org.landledger.methods.spelling.Spelling;
import org.landledger.methods.table.Domain;
import org.landledger.methods.table.Table;
import org.landledger.tables.sheet.NumberStyle;

/**
 * The settings that settle what a file leaves open. What a file shows always holds over them, so that the files which
 * we write are read back the same under any.
 *
 * @param encoding the code page of files that are not Unicode, or blank
 * @param renames the names in the files that are to be read as others
 */
public record ReadingSettings(String encoding, Optional<NumberStyle> numbers, Renames renames) {
    public static final ReadingSettings NONE = new ReadingSettings("", Optional.empty(), Renames.NONE);

    /** Takes them from a table of settings. A value that is not known counts as none: checking the table reports it. */
    public static ReadingSettings of(Table settings) {
        return new ReadingSettings(
                value(settings, Setting.ENCODING).orElse(""),
                value(settings, Setting.DECIMAL_MARK)
                        .map(mark -> mark.equals("comma") ? NumberStyle.COMMA : NumberStyle.POINT),
                Renames.NONE);
    }

    /** Takes them from a file that may itself need them. Their names and values are ASCII, so any code page will do. */
    static ReadingSettings of(TableSource source, Renames renames) {
        if (!source.tables().contains(CoreTables.SETTINGS)) {
            return NONE.with(renames);
        }
        ReadingSettings everyByte = new ReadingSettings("iso-8859-15", Optional.empty(), renames);
        return of(source.read(CoreTables.SETTINGS, everyByte, new Findings())).with(renames);
    }

    private ReadingSettings with(Renames others) {
        return new ReadingSettings(encoding, numbers, others);
    }

    private static Optional<String> value(Table settings, Setting setting) {
        List<String> words = ((Domain.Choice) setting.domain()).words();
        return IntStream.range(0, settings.size())
                .filter(row -> Spelling.match(settings.text(row, "setting"), List.of(setting.id()))
                        .isPresent())
                .mapToObj(row -> Spelling.match(settings.text(row, "value"), words))
                .flatMap(Optional::stream)
                .findFirst();
    }
}
