package org.landledger.workspace.intake;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.landledger.methods.finding.RefusedException;
import org.landledger.tables.Rename;
import org.landledger.tables.Renames;
import org.landledger.tables.UnknownName;
import org.landledger.workspace.api.Refusal;
import org.landledger.workspace.view.Option;
import org.landledger.workspace.view.Texts;
import org.landledger.workspace.web.Visit;

/**
 * The fields that map a file's unknown names. Each choice holds its whole {@link Rename}, so the form carries all that
 * was decided in earlier rounds, and the server keeps nothing.
 */
public record NameMapping(List<Field> fields) {
    static final NameMapping NONE = new NameMapping(List.of());

    /**
     * One name and what it may be read as.
     *
     * @param place where the name was found
     */
    public record Field(String name, String place, List<Option> options) {}

    static Renames askedFor(Visit visit) {
        try {
            return Renames.parse(visit.form().all("rename").stream()
                    .filter(line -> !line.isEmpty())
                    .toList());
        } catch (RefusedException malformed) {
            throw new Refusal(400, visit.text("common.staleForm"));
        }
    }

    /** What is still unknown comes first, with any near miss chosen. */
    static NameMapping of(Renames decided, List<UnknownName> unknown, Texts texts) {
        return new NameMapping(Stream.concat(
                        unknown.stream().map(name -> open(name, texts)),
                        decided.all().stream()
                                .map(rename -> field(rename, List.of(option(rename, true, texts)), texts)))
                .toList());
    }

    private static Field open(UnknownName unknown, Texts texts) {
        Rename.Kind kind = Rename.Kind.valueOf(unknown.kind().toUpperCase(Locale.ROOT));
        Function<String, Rename> to = target -> new Rename(kind, unknown.scope(), unknown.name(), target);
        Stream<String> ignoring = kind == Rename.Kind.COLUMN ? Stream.of("") : Stream.empty();
        List<Option> options = Stream.concat(ignoring, unknown.choices().stream())
                .map(target ->
                        option(to.apply(target), !target.isEmpty() && target.equals(unknown.suggestion()), texts))
                .toList();
        return field(to.apply(""), options, texts);
    }

    private static Field field(Rename rename, List<Option> options, Texts texts) {
        return new Field(
                rename.name(), texts.get("intake.place." + rename.kind().id(), rename.scope()), options);
    }

    private static Option option(Rename rename, boolean isChosen, Texts texts) {
        String label = rename.to().isEmpty() ? texts.get("intake.ignore") : texts.get("intake.readAs", rename.to());
        return new Option(rename.line(), label, isChosen);
    }
}
