package org.landledger.cli.postgres;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.landledger.cli.exit.CommandException;
import org.landledger.cli.files.Disk;
import org.landledger.cli.installation.Installation;
import org.tukaani.xz.XZInputStream;

/** The programs of PostgreSQL, unpacked on first use from the artifact that the build chose for its machine. */
final class PostgresBinaries {
    private static final int OWNER_MAY_EXECUTE = 0b001_000_000;

    private PostgresBinaries() {}

    /** The folder of the programs: in the installation's cache, or where that is read-only in the fallback. */
    static Path locate(Installation installation, Path fallback) throws IOException {
        try (ZipFile artifact = new ZipFile(installation.postgresArchive().toFile())) {
            ZipEntry tar = artifact.stream()
                    .filter(entry -> entry.getName().endsWith(".txz"))
                    .findFirst()
                    .orElseThrow(() -> new IOException(artifact.getName() + " holds no binaries."));
            requireFit(tar.getName(), System.getProperty("os.name"), System.getProperty("os.arch"));
            String name = "postgres-" + Long.toHexString(tar.getCrc());
            Path shared = installation.cache().resolve(name);
            Path home = Files.isReadable(shared) || installation.canWriteCache() ? shared : fallback.resolve(name);
            if (!Files.exists(home)) {
                install(artifact.getInputStream(tar), home);
            }
            return home.resolve("bin");
        }
    }

    /** A release may be unpacked on another kind of machine than the one that built it. */
    static void requireFit(String binaries, String os, String arch) {
        String fitting = switch (os) {
            case "Linux" ->
                "postgres-linux-"
                        + Map.of("amd64", "x86_64", "aarch64", "arm_64").getOrDefault(arch, arch);
            case "Mac OS X" -> "postgres-darwin-";
            default -> os;
        };
        if (!binaries.startsWith(fitting)) {
            throw CommandException.failed("This build holds " + binaries + ", which does not run on " + os + " on "
                    + arch + ". Name an existing server with --postgres, or use calc, which needs none.");
        }
    }

    private static void install(InputStream txz, Path home) throws IOException {
        Path draft = Path.of(home + "." + ProcessHandle.current().pid());
        try {
            unpack(txz, draft);
            Files.move(draft, home, StandardCopyOption.ATOMIC_MOVE);
        } catch (FileSystemException e) {
            boolean anotherStartWasFirst = Files.isDirectory(home);
            if (!anotherStartWasFirst) {
                throw e;
            }
        } finally {
            Disk.delete(draft);
        }
    }

    private static void unpack(InputStream txz, Path folder) throws IOException {
        try (TarArchiveInputStream tar = new TarArchiveInputStream(new XZInputStream(new BufferedInputStream(txz)))) {
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                Path file = entry.resolveIn(folder);
                Files.createDirectories(entry.isDirectory() ? file : file.getParent());
                if (entry.isSymbolicLink()) {
                    Files.createSymbolicLink(file, Path.of(entry.getLinkName()));
                } else if (!entry.isDirectory()) {
                    Files.copy(tar, file);
                    file.toFile().setExecutable((entry.getMode() & OWNER_MAY_EXECUTE) != 0, false);
                }
            }
        }
    }
}
