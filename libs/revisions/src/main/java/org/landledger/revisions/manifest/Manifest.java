package org.landledger.revisions.manifest;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.landledger.methods.finding.Finding;
import org.landledger.methods.inventory.CoreTables;
import org.landledger.methods.inventory.Inventory;
import org.landledger.methods.table.TableSpec;
import org.landledger.revisions.block.Blobs;
import org.landledger.revisions.block.BlockSink;
import org.landledger.revisions.block.BlockSource;
import org.landledger.revisions.block.MissingBlocksException;

/**
 * The parts of a revision, or of a job. Line numbers, findings and the upload say where the rows came from; {@link
 * #bare()} leaves them out, and so its hash depends on the cells alone.
 *
 * @param findings what was noticed while the files were read
 * @param upload the file that this revision was made from, if any
 */
public record Manifest(List<StoredPart> parts, List<Finding> findings, Optional<Upload> upload) {
    public static final Manifest EMPTY = of(List.of());

    public Manifest {
        parts = parts.stream()
                .sorted(Comparator.comparing((StoredPart part) -> part.table().name())
                        .thenComparing(StoredPart::name))
                .toList();
        findings = findings.stream().distinct().sorted().toList();
    }

    public static Manifest of(List<StoredPart> parts) {
        return new Manifest(parts, List.of(), Optional.empty());
    }

    /** Cuts every part into blocks, on all cores, and writes them. The sink must bear several threads. */
    public static Manifest of(Inventory inventory, BlockSink sink) {
        return of(inventory.parts().parallelStream()
                .map(part -> StoredPart.of(part, sink))
                .toList());
    }

    public static Manifest load(String hash, BlockSource source) {
        return ManifestCodec.read(Blobs.read(hash, source));
    }

    /**
     * Every block that a saved manifest needs, its own included and the upload left out. Only the manifest is read;
     * while it has not all arrived, a {@link MissingBlocksException} says what to ask for.
     */
    public static List<String> closure(String hash, BlockSource source) {
        return load(hash, source).closureBeyond(EMPTY, hash, source);
    }

    /** What the holder of an earlier manifest's parts lacks of the {@link #closure} of this one, saved under the hash. */
    public List<String> closureBeyond(Manifest earlier, String hash, BlockSource source) {
        Set<String> lacking = new LinkedHashSet<>(Blobs.closure(hash, source));
        parts.forEach(part -> lacking.addAll(part.blocks()));
        earlier.parts.forEach(part -> part.blocks().forEach(lacking::remove));
        return List.copyOf(lacking);
    }

    /** Writes the manifest itself, and gives its hash. */
    public String save(BlockSink sink) {
        return Blobs.write(ManifestCodec.write(this), sink);
    }

    /** The blocks of its parts. */
    public List<String> blocks() {
        return parts.stream().flatMap(part -> part.blocks().stream()).distinct().toList();
    }

    /** The parts of a table, by name. */
    public NavigableMap<String, StoredPart> parts(TableSpec table) {
        NavigableMap<String, StoredPart> byName = new TreeMap<>();
        parts.stream().filter(part -> part.table().equals(table)).forEach(part -> byName.put(part.name(), part));
        return byName;
    }

    /** The cells alone. */
    public Manifest bare() {
        return of(parts.stream().map(StoredPart::withoutLines).toList());
    }

    /** The parts of one table alone. */
    public Manifest only(TableSpec table) {
        return of(List.copyOf(parts(table).values()));
    }

    /** With one table replaced by the given parts; with none, it is removed. */
    public Manifest with(TableSpec table, Collection<StoredPart> replacement) {
        Stream<StoredPart> others = parts.stream().filter(part -> !part.table().equals(table));
        return new Manifest(
                Stream.concat(others, replacement.stream().map(part -> part.in(table)))
                        .toList(),
                findings,
                upload);
    }

    /** With the {@code factors} of a shared set as its {@code shared_factors}. */
    public Manifest withShared(Manifest set) {
        return with(CoreTables.SHARED_FACTORS, set.parts(CoreTables.FACTORS).values());
    }

    public Manifest withFindings(List<Finding> noticed) {
        return new Manifest(parts, noticed, upload);
    }

    public Manifest withUpload(Upload file) {
        return new Manifest(parts, findings, Optional.of(file));
    }

    /** Whether both give the same results and findings. Two zips of the same files may differ, and do not count. */
    public boolean saysTheSameAs(Manifest other) {
        return parts.equals(other.parts) && findings.equals(other.findings);
    }

    /** Gives its parts as an inventory, without reading any yet. */
    public StoredInventory open(BlockSource source) {
        return new StoredInventory(this, source);
    }
}
