package org.landledger.workspace.rows;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.landledger.methods.factor.Factor;
import org.landledger.methods.factor.Vocabulary;
import org.landledger.methods.inventory.CoreTables;
import org.landledger.methods.inventory.LandUse;
import org.landledger.methods.inventory.Setting;
import org.landledger.methods.table.ColumnSpec;
import org.landledger.methods.table.Domain;
import org.landledger.methods.table.TableSpec;
import org.landledger.workspace.api.Link;
import org.landledger.workspace.view.Option;
import org.landledger.workspace.web.Visit;

/** Makes the fields of one page, and collects the lists of suggestions that they share. */
public final class Inputs {
    private static final int MOST_NAMES = 1000;
    private static final Map<String, String> NAMED_BY = Map.of("strata", "stratum", "systems", "system");

    private final Visit visit;
    private final TableSpec table;
    private final Captions captions;
    private final Map<Domain, Hints> hints = new LinkedHashMap<>();
    private int made;

    Inputs(Visit visit, TableSpec table) {
        this.visit = visit;
        this.table = table;
        this.captions = new Captions(visit.texts(), table);
    }

    /** A list of suggestions. */
    public record Hints(String id, List<String> values) {}

    public List<Hints> hints() {
        return hints.values().stream().filter(list -> !list.values().isEmpty()).toList();
    }

    Input filter(ColumnSpec column, String value) {
        return input(column.name(), new ColumnSpec(column.name(), domainOf(column), false, false, ""), value, false);
    }

    Input cell(String name, ColumnSpec column, Map<String, String> row, boolean isInvalid) {
        Optional<Setting> setting = Setting.named(row.getOrDefault("setting", ""))
                .filter(known ->
                        table.equals(CoreTables.SETTINGS) && column.name().equals("value"));
        ColumnSpec shown = new ColumnSpec(
                column.name(),
                setting.map(Setting::domain).orElseGet(() -> domainOf(column)),
                column.key(),
                column.required(),
                setting.map(Setting::help).orElse(column.help()));
        return input(name, shown, row.getOrDefault(column.name(), ""), isInvalid);
    }

    private Input input(String name, ColumnSpec column, String value, boolean isInvalid) {
        List<Option> choices = column.domain() instanceof Domain.Choice choice
                ? Option.of(
                        Stream.concat(choice.words().stream(), Stream.of(value))
                                .filter(word -> !word.isEmpty())
                                .distinct()
                                .toList(),
                        this::choiceLabel,
                        value)
                : List.of();
        Hints list = hints.computeIfAbsent(column.domain(), domain -> new Hints("hints-" + made, suggestions(domain)));
        return new Input(
                "cell-" + made++,
                name,
                captions.label(column.name()),
                column.help(),
                value,
                column.required(),
                isInvalid,
                choices,
                list.values().isEmpty() ? "" : list.id());
    }

    private String choiceLabel(String word) {
        boolean isFactor = table.equals(CoreTables.FACTORS);
        return isFactor
                ? Captions.factorName(visit.texts(), word)
                : visit.texts().word(word);
    }

    /** What the column holds, where the methods know more than its declaration says. */
    private Domain domainOf(ColumnSpec column) {
        String name = column.name();
        if (table.equals(CoreTables.SETTINGS) && name.equals("setting")) {
            return new Domain.Choice(Setting.ids());
        } else if (table.equals(CoreTables.FACTORS) && name.equals("factor")) {
            return new Domain.Choice(Factor.ids());
        }
        boolean isFactorKey = table.further() == TableSpec.Further.KEYS && !table.declares(name);
        return isFactorKey || column.domain().equals(Domain.CLASS) ? new Domain.FactorClass(name) : column.domain();
    }

    private List<String> suggestions(Domain domain) {
        if (domain instanceof Domain.FactorClass classes) {
            return List.copyOf(Vocabulary.defaults().words(classes.key()));
        } else if (domain instanceof Domain.Reference reference && NAMED_BY.containsKey(reference.table())) {
            String column = NAMED_BY.get(reference.table());
            Link rows = visit.home().at("tables", reference.table(), "rows").with("limit", MOST_NAMES);
            return Stream.concat(
                            visit.api().page(rows, Row.class).items().stream().map(row -> row.text(column)),
                            column.equals("system") ? LandUse.ids().stream() : Stream.empty())
                    .distinct()
                    .toList();
        }
        return List.of();
    }
}
