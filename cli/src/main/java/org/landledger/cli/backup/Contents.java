package org.landledger.cli.backup;

import java.io.IOException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.landledger.events.Service;
import org.landledger.events.backup.DamagedBackupException;
import org.landledger.events.backup.Item;

/** What a backup holds, once all of it has been found sound. */
public final class Contents {
    private final Map<Service, Part> parts = new EnumMap<>(Service.class);

    private Contents() {}

    static Contents of(BackupFile file) throws IOException {
        Contents contents = new Contents();
        for (Service service : Service.WITH_LOGS) {
            Part part = new Part();
            part.time = file.read(service, part::count);
            contents.parts.put(service, part);
        }
        for (Service holder : Service.WITH_LOGS) {
            Service.WITH_LOGS.forEach(source -> contents.requireAgreement(holder, source));
        }
        return contents;
    }

    /** A line for each service. */
    public List<String> lines() {
        return parts.entrySet().stream()
                .map(part -> "%s: %d entries and %d blocks, as of %s"
                        .formatted(
                                part.getKey().id(),
                                original(part.getKey()).size(),
                                part.getValue().blocks,
                                part.getValue().time.truncatedTo(ChronoUnit.SECONDS)))
                .toList();
    }

    /** A line for each block that was damaged in its database, and is not in the backup. */
    public List<String> losses() {
        return parts.entrySet().stream()
                .flatMap(part -> part.getValue().damaged.stream()
                        .map(hash -> "Block %s of %s was damaged in its database, and is left out."
                                .formatted(hash, part.getKey().id())))
                .toList();
    }

    /** A copy taken after its original may have run ahead of it. Restored so, it would skip the original's next entries. */
    boolean isToBeRestored(Item item) {
        return !(item instanceof Item.Entry entry)
                || entry.position() <= original(entry.source()).size();
    }

    private void requireAgreement(Service holder, Service source) {
        List<String> copy = hashes(holder, source);
        List<String> original = original(source);
        int shared = Math.min(copy.size(), original.size());
        boolean wasTakenFirst = Service.WITH_LOGS.indexOf(holder) < Service.WITH_LOGS.indexOf(source);
        if (!copy.subList(0, shared).equals(original.subList(0, shared)) || (wasTakenFirst && copy.size() > shared)) {
            throw new DamagedBackupException(
                    "the log of %s lacks entries that %s has copied from it".formatted(source.id(), holder.id()));
        }
    }

    private List<String> original(Service source) {
        return hashes(source, source);
    }

    private List<String> hashes(Service holder, Service source) {
        Part part = parts.get(holder);
        return part == null ? List.of() : part.hashes.getOrDefault(source, List.of());
    }

    private static final class Part {
        final Map<Service, List<String>> hashes = new EnumMap<>(Service.class);
        final List<String> damaged = new ArrayList<>();
        Instant time = Instant.EPOCH;
        long blocks;

        void count(Item item) {
            if (item instanceof Item.Entry entry) {
                hashes.computeIfAbsent(entry.source(), unused -> new ArrayList<>())
                        .add(entry.hash());
            } else if (item instanceof Item.StoredBlock) {
                blocks++;
            } else if (item instanceof Item.DamagedBlock block) {
                damaged.add(block.hash());
            }
        }
    }
}
