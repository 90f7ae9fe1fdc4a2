package org.landledger.reporting.results;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.inject.Singleton;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.landledger.methods.calculation.Outcome;
import org.landledger.methods.calculation.Results;
import org.landledger.methods.figure.Figures;
import org.landledger.methods.finding.Finding;
import org.landledger.methods.table.Table;
import org.landledger.reports.OutputFile;
import org.landledger.revisions.block.Blobs;
import org.landledger.revisions.block.BlockSink;
import org.landledger.revisions.block.BlockSource;
import org.landledger.revisions.block.MemoryBlocks;
import org.landledger.revisions.manifest.StoredInventory;
import org.landledger.revisions.outcome.OutcomeCodec;
import org.landledger.tables.TableWriter;

/** Adds up the outcomes of a run as {@code calc} does, and gives the result back without calculating it again. */
@Singleton
public final class ResultStore {
    private static final long KEPT_VALUES = 8_000_000;

    private final BlockSource source;
    private final BlockSink sink;

    /** After an edit, all but a few of a run's outcomes are those of the run before. */
    private final Cache<String, Outcome> decoded = Caffeine.newBuilder()
            .maximumWeight(KEPT_VALUES)
            .weigher((String hash, Outcome outcome) -> weigh(outcome))
            .build();

    ResultStore(BlockSource source, BlockSink sink) {
        this.source = source;
        this.sink = sink;
    }

    /** Stores the result of an inventory, from the outcomes of its plan's jobs, in the plan's order. */
    public Conclusion store(StoredInventory stored, List<String> outcomeHashes) {
        List<Finding> earlier = new ArrayList<>(stored.manifest().findings());
        earlier.addAll(stored.checks());
        List<Outcome> outcomes = outcomes(outcomeHashes);
        Results results = Results.of(stored.inventory(), earlier, outcomes);

        NavigableMap<String, List<String>> byStratum = new TreeMap<>();
        for (int job = 0; job < outcomes.size() && !results.hasErrors(); job++) {
            byStratum
                    .computeIfAbsent(outcomes.get(job).stratum(), unused -> new ArrayList<>())
                    .add(outcomeHashes.get(job));
        }
        MemoryBlocks draft = new MemoryBlocks();
        String national = Blobs.write(OutcomeCodec.encodeFigures(results.national()), draft);
        String findings = Blobs.write(OutcomeCodec.encodeFindings(results.findings()), draft);
        NavigableMap<String, String> annexes = new TreeMap<>();
        results.annexes().forEach(annex -> annexes.put(OutputFile.fileName(annex), Blobs.write(csv(annex), draft)));
        String result = new StoredResult(national, findings, byStratum, annexes).save(draft);
        sink.write(draft.written());
        return new Conclusion(
                result,
                results.isIncomplete(),
                results.findings().stream().filter(Finding::isError).findFirst());
    }

    private static byte[] csv(Table annex) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            TableWriter.write(annex, bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    public RunResult open(String result) {
        return new RunResult(StoredResult.load(result, source), this);
    }

    /** The names of all blobs that a result is made of, its own included. */
    public List<String> blobsOf(String result) {
        StoredResult stored = StoredResult.load(result, source);
        List<String> blobs = new ArrayList<>(List.of(result, stored.national(), stored.findings()));
        stored.outcomes().values().forEach(blobs::addAll);
        blobs.addAll(stored.annexes().values());
        return blobs;
    }

    byte[] blob(String hash) {
        return Blobs.read(hash, source);
    }

    List<Outcome> outcomes(List<String> hashes) {
        Map<String, Outcome> byHash = decoded.getAll(hashes, this::decode);
        return hashes.stream().map(hash -> requireNonNull(byHash.get(hash))).toList();
    }

    private Map<String, Outcome> decode(Set<? extends String> hashes) {
        MemoryBlocks roots = new MemoryBlocks(source);
        roots.write(source.require(List.copyOf(hashes)));
        return hashes.stream()
                .collect(Collectors.toMap(hash -> hash, hash -> OutcomeCodec.decode(Blobs.read(hash, roots))));
    }

    private static int weigh(Outcome outcome) {
        Figures figures = outcome.figures();
        int overhead = 1000;
        return overhead + figures.lines().size() * figures.years().count();
    }
}
