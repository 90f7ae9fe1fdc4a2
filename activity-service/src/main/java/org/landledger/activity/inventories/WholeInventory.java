package org.landledger.activity.inventories;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.landledger.activity.factors.SharedSets;
import org.landledger.editing.change.Change;
import org.landledger.editing.change.ChangeRequest;
import org.landledger.editing.change.Editor;
import org.landledger.editing.change.Noted;
import org.landledger.editing.change.Written;
import org.landledger.editing.http.Uploads;
import org.landledger.methods.finding.Finding;
import org.landledger.methods.finding.RefusedException;
import org.landledger.methods.finding.Severity;
import org.landledger.methods.finding.Wording;
import org.landledger.methods.inventory.CoreTables;
import org.landledger.revisions.block.BlockSink;
import org.landledger.revisions.block.MemoryBlocks;
import org.landledger.revisions.manifest.Manifest;
import org.landledger.tables.InventoryFiles;
import org.landledger.tables.Reading;
import org.landledger.tables.Renames;

/** Takes an inventory that is sent as one zip or workbook, in place of all its tables. */
@Singleton
final class WholeInventory {
    static final String FILE_NAME = "inventory.zip";
    private static final String WORKBOOK_NAME = "inventory.xlsx";

    private final Editor editor;
    private final SharedSets sharedSets;
    private final OpenedTables opened;

    WholeInventory(Editor editor, SharedSets sharedSets, OpenedTables opened) {
        this.opened = opened;
        this.editor = editor;
        this.sharedSets = sharedSets;
    }

    static boolean isSourceOf(Manifest manifest) {
        return manifest.upload()
                .filter(upload -> Set.of(FILE_NAME, WORKBOOK_NAME).contains(upload.fileName()))
                .isPresent();
    }

    Written replace(ChangeRequest request, Uploads.Received zip, Renames renames) {
        Noted sent = take(zip, renames);
        return editor.createOrChange(request, sent.change()).with(sent.notes());
    }

    Noted take(Uploads.Received zip, Renames renames) {
        MemoryBlocks blocks = new MemoryBlocks();
        Manifest sent = read(zip, renames, blocks);
        Optional<String> set = SharedSets.namedBy(sent.open(blocks).inventory());
        Manifest own = set.isPresent() ? sent.with(CoreTables.SHARED_FACTORS, List.of()) : sent;
        List<Finding> notes =
                set.map(name -> noteOnSharedRows(sent, name, blocks)).orElse(List.of());
        Change change = (base, draft) -> {
            draft.write(blocks.written());
            return own;
        };
        String name = InventoryFiles.isWorkbook(zip.file()) ? WORKBOOK_NAME : FILE_NAME;
        Uploads.Received original = new Uploads.Received(name, zip.file(), zip.sha256());
        return new Noted(original.keptWith(change), notes);
    }

    private Manifest read(Uploads.Received zip, Renames renames, BlockSink sink) {
        Reading reading = InventoryFiles.read(zip.file(), renames);
        if (reading.hasErrors()) {
            throw new RefusedException(reading.findings());
        }
        Manifest sent = Manifest.of(reading.inventory(), sink).withFindings(reading.findings());
        opened.uploaded(sent, reading.inventory());
        return sent;
    }

    private List<Finding> noteOnSharedRows(Manifest sent, String set, MemoryBlocks blocks) {
        Manifest brought = sent.only(CoreTables.SHARED_FACTORS).bare();
        if (brought.parts().isEmpty()
                || brought.equals(Manifest.EMPTY
                        .withShared(sharedSets
                                .require(sent.open(blocks).inventory())
                                .orElseThrow())
                        .bare())) {
            return List.of();
        }
        return List.of(Finding.of(
                Severity.NOTE,
                CoreTables.SHARED_FACTORS.name(),
                "these rows differ from the set " + Wording.quote(set)
                        + ", whose own rows are used instead. Pull the inventory to get them."));
    }
}
