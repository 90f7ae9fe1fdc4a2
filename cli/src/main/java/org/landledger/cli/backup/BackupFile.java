package org.landledger.cli.backup;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.function.Consumer;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.landledger.cli.exit.Cleanup;
import org.landledger.cli.exit.CommandException;
import org.landledger.cli.files.Disk;
import org.landledger.events.Service;
import org.landledger.events.backup.DamagedBackupException;
import org.landledger.events.backup.Item;
import org.landledger.events.backup.PartReader;

/** A zip with one part for each service that keeps a log. */
public record BackupFile(Path path) {
    /** Where the parts come from. */
    public interface Source {
        void download(Service service, Path file) throws IOException;
    }

    /**
     * Takes the parts in the order of {@link Service#WITH_LOGS}, so whatever an event names is in a later snapshot. The
     * file appears only when it is whole, checked and on the disk. Only its owner can read it.
     */
    public Contents take(Source source) throws IOException {
        if (Files.exists(path)) {
            throw CommandException.refused(path + " exists, and a backup never replaces a file. Give a new name.");
        }
        Path folder =
                Files.createDirectories(requireNonNull(path.toAbsolutePath().getParent()));
        Path work = Files.createTempDirectory(folder, ".backup");
        try (Cleanup unused = Cleanup.of(() -> discard(work))) {
            Path draft = Files.createTempFile(work, "", ".zip");
            pack(source, work.resolve("part"), draft);
            Contents contents = Contents.of(new BackupFile(draft));
            Files.move(draft, path);
            return contents;
        } catch (DamagedBackupException e) {
            throw CommandException.failed(
                    "No backup was written: " + e.getMessage()
                            + ". Run `landledger audit`, and if every chain holds, try again.",
                    e);
        }
    }

    /** Reads all of it, and refuses it unless all of it holds. */
    public Contents check() throws IOException {
        if (!Files.isRegularFile(path)) {
            throw CommandException.refused(
                    "There is no file at " + path + ". Give one that `landledger backup` wrote.");
        }
        try {
            return Contents.of(this);
        } catch (DamagedBackupException e) {
            throw CommandException.refused(path + " cannot be restored: " + e.getMessage()
                    + ". Nothing was stored. Use another backup, or the release that wrote this one.");
        }
    }

    /** Hands over the items of one part, and returns when it was taken. */
    Instant read(Service service, Consumer<Item> receiver) throws IOException {
        try (ZipFile zip = new ZipFile(path.toFile())) {
            ZipEntry part = zip.getEntry(nameOf(service));
            if (part == null) {
                throw new DamagedBackupException("it has no " + nameOf(service));
            }
            try (InputStream in = zip.getInputStream(part)) {
                return PartReader.read(in, service, receiver);
            } catch (DamagedBackupException e) {
                throw new DamagedBackupException("in " + nameOf(service) + ", " + e.getMessage());
            }
        } catch (ZipException | EOFException e) {
            throw new DamagedBackupException("it is not a whole zip file (" + e.getMessage() + ")");
        }
    }

    private static void pack(Source source, Path part, Path draft) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(draft)))) {
            // Blocks are compressed already, so there is little to gain beyond undoing Base64.
            zip.setLevel(Deflater.BEST_SPEED);
            for (Service service : Service.WITH_LOGS) {
                source.download(service, part);
                zip.putNextEntry(new ZipEntry(nameOf(service)));
                Files.copy(part, zip);
            }
        }
        try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
            channel.force(true);
        }
    }

    private static String nameOf(Service service) {
        return service.id() + ".jsonl";
    }

    private static void discard(Path work) {
        try {
            Disk.delete(work);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
