package org.landledger.tables.sheet;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.landledger.methods.finding.Finding;
import org.landledger.methods.finding.Findings;
import org.landledger.methods.finding.Severity;
import org.landledger.methods.table.Table;
import org.landledger.methods.table.TableSpec;
import org.landledger.tables.sheet.TypedRows.Piece;

/** Reads a sheet as a table: its slices on all cores, with a result that does not depend on how it was sliced. */
public final class SheetReader {
    private static final int THREADS = Runtime.getRuntime().availableProcessors();
    /** Enough to keep every thread busy, and few enough that the file is never in memory. */
    private static final int SLICES_AHEAD = 2 * THREADS + 1;

    private static final String SHORT_ROW =
            "this is the first row with fewer cells than the header. The last cells of such rows are read as blank. Check that none is lost, and add the separators.";
    private static final String LONG_ROW =
            "this is the first row with more cells than the header, of which the last is blank. A comma in a number or a name may have moved its cells to the right. Put quotes around that cell, or remove the last comma.";

    private final Header header;
    private final Layout layout;
    private final Findings findings;
    private final Deque<CompletableFuture<Piece>> pending = new ArrayDeque<>();
    private final Set<List<String>> notationsTold = new HashSet<>();
    private final Numerals numerals;
    private final int cellsAtMost;
    private final Set<String> warned = new HashSet<>();

    private SheetReader(Header header, Layout layout, int cellsAtMost, Numerals numerals, Findings findings) {
        this.cellsAtMost = cellsAtMost;
        this.numerals = numerals;
        this.header = header;
        this.layout = layout;
        this.findings = findings;
    }

    /** The rows that could be read. If the findings gained an error, they serve only to look for more errors. */
    public static Table read(TableSpec spec, Slice.Source slices, Findings findings) {
        return read(spec, slices, new Numerals(NumberStyle.PLAIN), Map.of(), findings);
    }

    /**
     * Reads numbers in the style of the given numerals, which learn what the sheet shows of its decimal mark.
     *
     * @param renamed by heading, the column that it is to be read as; blank to ignore it
     */
    public static Table read(
            TableSpec spec, Slice.Source slices, Numerals numerals, Map<String, String> renamed, Findings findings) {
        try {
            HeaderRow top = new HeaderRow(spec);
            List<Slice> first = firstSlices(slices, top);
            HeaderRow.Candidate row = top.choose(findings);
            List<String> names = row.names().stream()
                    .map(name -> renamed.getOrDefault(name, name))
                    .toList();
            Layout layout = Layout.of(spec, names);
            Header header = Header.of(layout, row, names, findings);
            int cellsAtMost = slices.splitsAtCommas() ? row.cells() : Integer.MAX_VALUE;
            return new SheetReader(header, layout, cellsAtMost, numerals, findings).read(first, slices);
        } catch (IOException e) {
            findings.add(UnreadableException.finding(spec.name(), e));
            return Table.empty(spec);
        }
    }

    /** The slices that were needed to find the header, but for blank ones. */
    private static List<Slice> firstSlices(Slice.Source slices, HeaderRow top) throws IOException {
        List<Slice> first = new ArrayList<>();
        while (!top.isDone()) {
            Optional<Slice> slice = slices.next();
            if (slice.isEmpty()) {
                break;
            }
            int seen = top.rowsSeen();
            slice.get().feed(top);
            if (top.rowsSeen() > seen) {
                first.add(slice.get());
            }
        }
        return first;
    }

    private Table read(List<Slice> first, Slice.Source rest) {
        ExecutorService threads = Executors.newFixedThreadPool(THREADS, task -> new Thread(task, "sheet-reader"));
        try {
            first.forEach(slice -> start(slice, threads));
            Optional<Slice> slice = rest.next();
            while (slice.isPresent() && !findings.isFull()) {
                start(slice.get(), threads);
                finishAllBut(SLICES_AHEAD);
                slice = rest.next();
            }
            finishAllBut(0);
        } catch (IOException e) {
            finishAllBut(0);
            findings.add(UnreadableException.finding(header.spec().name(), e));
        } finally {
            threads.shutdownNow();
        }
        Table table = layout.table(findings);
        TotalsRow.refuse(table, findings);
        return table;
    }

    private void start(Slice slice, ExecutorService threads) {
        pending.add(CompletableFuture.supplyAsync(
                () -> TypedRows.read(header, cellsAtMost, slice, numerals.fresh()), threads));
    }

    private void finishAllBut(int left) {
        while (pending.size() > left && !findings.isFull()) {
            Piece piece = pending.remove().join();
            findings.addAll(piece.findings());
            piece.notations().stream()
                    .filter(found -> notationsTold.add(List.of(found.column(), found.message())))
                    .forEach(findings::add);
            numerals.learnFrom(piece.numerals());
            warnOnce(piece.firstShortLine(), SHORT_ROW);
            if (piece.findings().stream().noneMatch(Finding::isError)) {
                warnOnce(piece.firstLongLine(), LONG_ROW);
            }
            layout.add(piece.table(), findings);
        }
    }

    private void warnOnce(int line, String message) {
        if (line > 0 && warned.add(message)) {
            findings.add(Finding.at(Severity.WARNING, header.spec().name(), line, "", message));
        }
    }
}
