package org.landledger.cli.installation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.landledger.cli.files.Disk;
import org.landledger.cli.process.Child;

/**
 * Command lines for child JVMs. Each uses a class-data archive, which shortens its start by about a third; one that
 * has none yet can record it as it stops.
 */
public final class Jvms {
    private static final String ARCHIVE = ".jsa";
    private static final int SMALL_HEAP_MEGABYTES = 96;

    private final Installation installation;
    private final boolean records;
    private final Map<String, Recording> recordings = new ConcurrentHashMap<>();

    private record Recording(Path draft, Path archive) {}

    /** What a JVM is tuned for. */
    public enum Tuning {
        QUICK_START("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"),
        /** Starts with room, since each step by which the heap or the space for classes grows is a full collection. */
        THROUGHPUT("-XX:+UseParallelGC", "-XX:MetaspaceSize=192m");

        private final String options;

        Tuning(String... options) {
            this.options = String.join(" ", options);
        }
    }

    public Jvms(Installation installation, boolean mayRecord) {
        this.installation = installation;
        this.records = mayRecord && installation.canWriteCache();
    }

    /** The launcher's own {@code java} with its options, for a program whose classes are in the jar. */
    public List<String> java(String name, Path jar, Tuning tuning, int heapMegabytes) throws IOException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of(tuning.options.split(" ")));
        command.addAll(List.of(
                "-Xms" + (tuning == Tuning.THROUGHPUT ? heapMegabytes * 3 / 4 : SMALL_HEAP_MEGABYTES) + "m",
                "-Xmx" + heapMegabytes + "m",
                "-XX:MaxDirectMemorySize=256m",
                "-XX:+ExitOnOutOfMemoryError",
                "-Xlog:cds*=off"));
        Path archive = archive(name, jar);
        if (Files.isReadable(archive)) {
            command.add("-XX:SharedArchiveFile=" + archive);
        } else if (records) {
            Path draft = Path.of(archive + "." + ProcessHandle.current().pid());
            recordings.put(name, new Recording(draft, archive));
            command.add("-XX:ArchiveClassesAtExit=" + draft);
        }
        return command;
    }

    public boolean isRecording() {
        return !recordings.isEmpty();
    }

    /** Keeps what a child recorded, in place of its older archives, if it is wanted and was not cut short. */
    public void finishRecording(Child child, boolean isWanted) throws IOException {
        Recording recording = recordings.remove(child.name());
        if (recording == null || !Files.exists(recording.draft())) {
            return;
        }
        if (isWanted && child.hasEndedInOrder()) {
            Files.move(recording.draft(), recording.archive(), StandardCopyOption.ATOMIC_MOVE);
        }
        for (Path file : Disk.list(installation.cache())) {
            if (file.getFileName().toString().startsWith(child.name() + "-") && !file.equals(recording.archive())) {
                Files.deleteIfExists(file);
            }
        }
    }

    /** An archive fits one build of the jar, in one place, on one build of the JVM. */
    private Path archive(String name, Path jar) throws IOException {
        int build = Objects.hash(
                jar.toString(), Files.getLastModifiedTime(jar).toMillis(), System.getProperty("java.vm.version"));
        return installation.cache().resolve(name + "-" + Integer.toHexString(build) + ARCHIVE);
    }
}
