package org.landledger.workspace.view;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.landledger.tables.csv.CsvOutput;
import org.landledger.workspace.api.Link;
import org.landledger.workspace.api.Paged;

/** A table for the tag {@code {#table m.table /}}. The first cell of a row is its heading. */
public final class DataTable implements Figure {
    private final String id;
    private final String caption;
    private final List<Heading> headings = new ArrayList<>();
    private final List<Line> lines = new ArrayList<>();
    private String note = "";
    private String whenEmpty = "";
    private @Nullable Pager pager;
    private @Nullable Link file;

    public DataTable(String id, String caption) {
        this.id = id;
        this.caption = caption;
    }

    /** A column's name and unit. Numbers stand to the right. */
    public record Heading(String text, String unit, boolean isNumeric) {}

    /** A row, with CSS classes such as {@code total} or {@code depth-1}. */
    public record Line(String style, List<Cell> cells) {}

    public DataTable textColumn(String name) {
        headings.add(new Heading(name, "", false));
        return this;
    }

    public DataTable numberColumn(String name, String unit) {
        headings.add(new Heading(name, unit, true));
        return this;
    }

    public DataTable row(Cell... cells) {
        return row("", List.of(cells));
    }

    public DataTable row(String style, List<Cell> cells) {
        if (cells.size() != headings.size()) {
            throw new IllegalArgumentException(cells.size() + " cells for " + headings.size() + " columns of " + id);
        }
        lines.add(new Line(style, cells));
        return this;
    }

    /** A line under the caption, for the unit and the sign. */
    public DataTable noting(String text) {
        note = text;
        return this;
    }

    /** What to do next, shown in place of a table with no rows. */
    public DataTable orElse(String text) {
        whenEmpty = text;
        return this;
    }

    /** Adds links to the other pages, which differ from this address in {@code ?offset=}. */
    public DataTable paged(Paged<?> page, Link address) {
        pager = new Pager(page, address);
        return this;
    }

    /** Where the whole table is downloaded from, if this is one page of a large one. */
    public DataTable downloadedFrom(Link address) {
        file = address;
        return this;
    }

    @Override
    public String id() {
        return id;
    }

    public String caption() {
        return caption;
    }

    public List<Heading> headings() {
        return headings;
    }

    public List<Line> lines() {
        return lines;
    }

    public String note() {
        return note;
    }

    public String whenEmpty() {
        return whenEmpty;
    }

    public @Nullable Pager pager() {
        return pager;
    }

    public @Nullable Link file() {
        return file;
    }

    @Override
    public void writeCsv(OutputStream out) throws IOException {
        CsvOutput csv = new CsvOutput(
                out,
                headings.stream()
                        .map(heading -> heading.unit().isEmpty()
                                ? heading.text()
                                : heading.text() + " (" + heading.unit() + ")")
                        .toList());
        for (Line line : lines) {
            for (Cell cell : line.cells()) {
                if (Double.isFinite(cell.value())) {
                    csv.number(cell.value());
                } else {
                    csv.text(cell.text().equals(Digits.NONE) ? "" : cell.text());
                }
            }
            csv.endRow();
        }
        csv.finish();
    }
}
