package org.landledger.tables.sheet;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.landledger.methods.finding.Findings;
import org.landledger.methods.table.Column;
import org.landledger.methods.table.NumberColumn;
import org.landledger.methods.table.Table;
import org.landledger.methods.table.TableSpec;
import org.landledger.methods.table.TextColumn;

/** A sheet that has the rows and columns of its table. */
final class PlainLayout implements Layout {
    private final TableSpec spec;
    private final Map<String, List<Column>> pieces = new HashMap<>();
    private final List<int[]> lines = new ArrayList<>();

    PlainLayout(TableSpec spec) {
        this.spec = spec;
    }

    @Override
    public TableSpec sheet() {
        return spec;
    }

    @Override
    public void add(Table piece, Findings findings) {
        piece.columns()
                .forEach((name, column) -> pieces.computeIfAbsent(name, unused -> new ArrayList<>())
                        .add(column));
        lines.add(piece.lines());
    }

    @Override
    public Table table(Findings findings) {
        int[] lineOfRow = joinLines();
        Map<String, Column> columns = List.copyOf(pieces.entrySet()).parallelStream()
                .collect(Collectors.toMap(Map.Entry::getKey, column -> join(column.getValue())));
        return Table.of(spec, lineOfRow.length, columns).withLines(lineOfRow);
    }

    private int[] joinLines() {
        IntBuffer all = IntBuffer.allocate(
                lines.stream().mapToInt(piece -> piece.length).sum());
        lines.forEach(all::put);
        lines.clear();
        return all.array();
    }

    /** Lets go of a column's pieces as soon as they are joined, so that the table is never held twice. */
    private static Column join(List<Column> pieces) {
        Column joined = pieces.get(0) instanceof NumberColumn
                ? NumberColumn.concat(
                        pieces.stream().map(NumberColumn.class::cast).toList())
                : TextColumn.concat(pieces.stream().map(TextColumn.class::cast).toList());
        pieces.clear();
        return joined;
    }
}
