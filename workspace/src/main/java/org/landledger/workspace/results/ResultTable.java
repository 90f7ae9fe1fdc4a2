package org.landledger.workspace.results;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.landledger.reports.html.Unit;
import org.landledger.workspace.api.Link;
import org.landledger.workspace.api.Paged;
import org.landledger.workspace.view.Cell;
import org.landledger.workspace.view.DataTable;
import org.landledger.workspace.view.Texts;

/** A breakdown as a table of years. A row's name opens it further, and a number opens its explanation. */
record ResultTable(Breakdown breakdown, Texts texts, Link inventory, List<Integer> years) {
    private static final int PAGE = 100;
    private static final int MOST_YEARS = 10;

    /** The first year, the last two, and the round ones between. */
    static List<Integer> landmarks(List<Integer> all) {
        if (all.size() <= MOST_YEARS) {
            return all;
        }
        int step = all.size() <= 5 * (MOST_YEARS - 2) ? 5 : 10;
        return all.stream()
                .filter(year -> year % step == 0 || year <= all.get(0) || year >= all.get(all.size() - 2))
                .toList();
    }

    DataTable whole() {
        return table(rows());
    }

    DataTable page(int offset, Link address) {
        Paged<Part> page = Paged.of(rows(), offset, PAGE);
        return table(page.items()).paged(page, address);
    }

    private record Part(String group, int depth) {}

    private List<Part> rows() {
        if (breakdown.split() == Split.CATEGORY) {
            return below(breakdown.selection().category(), 0).toList();
        }
        return breakdown.parts().groups().stream()
                .map(group -> new Part(group, 0))
                .toList();
    }

    private Stream<Part> below(String code, int depth) {
        return Codes.parts(code).stream()
                .filter(breakdown.parts().groups()::contains)
                .flatMap(part -> Stream.concat(Stream.of(new Part(part, depth)), below(part, depth + 1)));
    }

    private DataTable table(List<Part> rows) {
        Selection selection = breakdown.selection();
        Unit unit = breakdown.unit(texts);
        String star = breakdown.categories().isPartial() ? texts.get("results.star") : "";
        DataTable table = new DataTable("results", selection.name(texts))
                .noting(String.join(" ", selection.sign(texts), star).strip())
                .orElse(texts.get("results.none"))
                .textColumn(breakdown.split().heading(texts));
        years.forEach(year -> table.numberColumn(year.toString(), unit.name()));
        rows.forEach(row -> table.row(style(row), cells(row.group(), unit)));
        if (!breakdown.years().isEmpty()) {
            table.row("total", line(Cell.text(texts.get("results.total")), selection, breakdown::whole, unit));
        }
        return table;
    }

    private String style(Part row) {
        boolean isSubtotal = breakdown.split() == Split.CATEGORY && !Codes.isFinest(row.group());
        return "depth-" + row.depth() + (isSubtotal ? " subtotal" : "");
    }

    private List<Cell> cells(String group, Unit unit) {
        Selection part = breakdown.selection().within(breakdown.split(), group);
        Cell name = Cell.text(breakdown.split().label(texts, group));
        Link opened = part.on(inventory.at("results")).with("by", next(part).id());
        return line(
                group.isEmpty() ? name : name.linkedTo(opened),
                part,
                year -> breakdown.parts().of(group, year),
                unit);
    }

    /** The first way in which a part can still be opened. */
    private static Split next(Selection part) {
        if (!Codes.isFinest(part.category())) {
            return Split.CATEGORY;
        }
        return part.source().isEmpty() || !part.stratum().isEmpty() ? Split.SOURCE : Split.STRATUM;
    }

    private List<Cell> line(Cell name, Selection of, IntFunction<Total> totals, Unit unit) {
        List<Cell> cells = new ArrayList<>(List.of(name.styled("wide")));
        for (int year : years) {
            Total total = totals.apply(year);
            boolean isBlank = total.value() == null && total.notation().isEmpty();
            cells.add(isBlank ? total.cell(unit) : total.cell(unit).linkedTo(of.explanation(inventory, year)));
        }
        return cells;
    }
}
