package org.landledger.reporting.results;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.stream.Stream;
import org.landledger.methods.calculation.Outcome;
import org.landledger.methods.calculation.Results;
import org.landledger.methods.figure.Figures;
import org.landledger.methods.finding.Finding;
import org.landledger.methods.inventory.Inventory;
import org.landledger.reports.OutputFile;
import org.landledger.revisions.outcome.OutcomeCodec;

/** The stored figures and findings of one run. Each is read when it is asked for. */
public final class RunResult {
    private final StoredResult stored;
    private final ResultStore store;

    RunResult(StoredResult stored, ResultStore store) {
        this.stored = stored;
        this.store = store;
    }

    public Figures national() {
        return OutcomeCodec.decodeFigures(store.blob(stored.national()));
    }

    public List<Finding> findings() {
        return OutcomeCodec.decodeFindings(store.blob(stored.findings()));
    }

    /** The blank name stands for the rows that have no stratum. */
    public NavigableSet<String> strata() {
        return stored.outcomes().navigableKeySet();
    }

    public Optional<Figures> ofStratum(String stratum) {
        List<Outcome> outcomes = store.outcomes(stored.outcomes().getOrDefault(stratum, List.of()));
        return Optional.ofNullable(Outcome.byStratum(outcomes).get(stratum));
    }

    /** All of it at once. The annexes are stored as files, so their tables are made again from the outcomes. */
    public Results results(Inventory inputs) {
        Results remade = Results.of(inputs, List.of(), outcomes());
        return new Results(national(), remade.byStratum(), remade.annexes(), findings());
    }

    /** The names of the files that it has. */
    public List<String> files() {
        return Stream.concat(
                        Arrays.stream(OutputFile.values()).map(OutputFile::fileName),
                        stored.annexes().keySet().stream())
                .toList();
    }

    /** Writes one of its {@linkplain #files files}. */
    public void write(String fileName, OutputStream out) throws IOException {
        String annex = stored.annexes().get(fileName);
        if (annex == null) {
            write(OutputFile.named(fileName).orElseThrow(), out);
        } else {
            out.write(store.blob(annex));
        }
    }

    /** Writes the same bytes as {@code calc} does. */
    public void write(OutputFile file, OutputStream out) throws IOException {
        switch (file) {
            case ESTIMATES -> OutputFile.writeEstimates(national(), out);
            case ESTIMATES_BY_STRATUM -> OutputFile.writeEstimatesByStratum(byStratum(), out);
            case FINDINGS -> OutputFile.writeFindings(findings(), out);
        }
    }

    public NavigableMap<String, Figures> byStratum() {
        return Outcome.byStratum(outcomes());
    }

    private List<Outcome> outcomes() {
        return store.outcomes(
                stored.outcomes().values().stream().flatMap(List::stream).toList());
    }
}
