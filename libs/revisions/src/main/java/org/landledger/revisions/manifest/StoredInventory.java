package org.landledger.revisions.manifest;

import java.lang.ref.SoftReference;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.landledger.methods.calculation.Checks;
import org.landledger.methods.calculation.JobInputs;
import org.landledger.methods.finding.Finding;
import org.landledger.methods.inventory.CoreTables;
import org.landledger.methods.inventory.Inventory;
import org.landledger.methods.inventory.Part;
import org.landledger.methods.inventory.SiteTables;
import org.landledger.methods.table.Table;
import org.landledger.methods.table.TableSpec;
import org.landledger.revisions.block.BlockSink;
import org.landledger.revisions.block.BlockSource;
import org.landledger.revisions.block.MemoryBlocks;

/** A manifest seen as an inventory. A part is fetched when it is first opened, and kept while memory allows. */
public final class StoredInventory {
    private static final Set<TableSpec> READ_TOGETHER =
            Set.of(CoreTables.STRATA, CoreTables.SYSTEMS, SiteTables.SITES, SiteTables.WEATHER);

    private final Manifest manifest;
    private final BlockSource source;
    private final IdentityHashMap<Part, Rows> stored = new IdentityHashMap<>();
    private final Map<String, Rows> byPlace = new HashMap<>();
    private final Map<TableSpec, BlockSource> sourceOfTable = new ConcurrentHashMap<>();
    private final Inventory inventory;
    private volatile @Nullable List<Finding> checks;
    private volatile @Nullable JobInputs jobInputs;

    StoredInventory(Manifest manifest, BlockSource source) {
        this.manifest = manifest;
        this.source = source;
        for (StoredPart part : manifest.parts()) {
            Rows rows = new Rows(part);
            stored.put(Part.stored(part.table(), part.name(), part.size(), part.names(), rows), rows);
            byPlace.put(rows.place, rows);
        }
        this.inventory = Inventory.ofParts(stored.keySet());
    }

    public Manifest manifest() {
        return manifest;
    }

    /** Its tables know their lines, if the manifest does. */
    public Inventory inventory() {
        return inventory;
    }

    /** What the {@link Checks} find. They are made once. */
    public List<Finding> checks() {
        List<Finding> found = checks;
        if (found == null) {
            found = Checks.of(inventory);
            checks = found;
        }
        return found;
    }

    /** What each job reads. The inventory must have passed its checks. */
    public JobInputs jobInputs() {
        JobInputs inputs = jobInputs;
        if (inputs == null) {
            inputs = JobInputs.of(inventory);
            jobInputs = inputs;
        }
        return inputs;
    }

    /**
     * Takes over the opened parts that another inventory has in common with this one, and its checks if it has all in
     * common. It keeps no hold on the other, or on its source.
     */
    public void borrowFrom(StoredInventory other) {
        int common = 0;
        for (Rows rows : stored.values()) {
            Rows theirs = other.byPlace.get(rows.place);
            if (theirs != null
                    && theirs.part.cells().equals(rows.part.cells())
                    && theirs.part.lines().equals(rows.part.lines())) {
                common++;
                if (rows.opened.refersTo(null)) {
                    rows.opened = theirs.opened;
                }
            }
        }
        if (checks == null && common == stored.size() && common == other.stored.size()) {
            checks = other.checks;
        }
    }

    /** Takes the tables that its manifest was made from, so that they need not be read back from their blocks. */
    public StoredInventory holding(Inventory original) {
        for (Rows rows : stored.values()) {
            original.part(rows.part.table(), rows.part.name())
                    .ifPresent(part -> rows.opened = new SoftReference<>(part.table()));
        }
        return this;
    }

    /**
     * The manifest of an inventory made from this one, by selecting or editing. Parts that are this inventory's own
     * objects are not opened; the blocks of the others are written. The findings are kept, and the upload is not.
     */
    public Manifest manifestOf(Inventory derived, BlockSink sink) {
        return Manifest.of(derived.parts().stream()
                        .map(part -> storedAs(part, sink))
                        .toList())
                .withFindings(manifest.findings());
    }

    StoredPart storedAs(Part part, BlockSink sink) {
        Rows own = stored.get(part);
        return own == null ? StoredPart.of(part, sink) : own.part;
    }

    /** These tables have many small parts that are needed together: one round trip, not hundreds. */
    private BlockSource sourceFor(TableSpec table) {
        if (!READ_TOGETHER.contains(table)) {
            return source;
        }
        return sourceOfTable.computeIfAbsent(table, unused -> {
            MemoryBlocks fetched = new MemoryBlocks(source);
            fetched.write(source.read(manifest.only(table).blocks()).values());
            return fetched;
        });
    }

    private final class Rows implements Supplier<Table> {
        private final StoredPart part;
        private final String place;
        private volatile SoftReference<Table> opened = new SoftReference<>(null);

        Rows(StoredPart part) {
            this.part = part;
            this.place = part.table().name() + "/" + part.name();
        }

        @Override
        public synchronized Table get() {
            Table table = opened.get();
            if (table == null) {
                table = part.open(sourceFor(part.table()));
                opened = new SoftReference<>(table);
            }
            return table;
        }
    }
}
