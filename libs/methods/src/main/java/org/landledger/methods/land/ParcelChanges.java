package org.landledger.methods.land;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.landledger.methods.table.Table;
import org.landledger.methods.table.TextColumn;

/** What the year columns of a stratum's parcels say, as flat arrays: each parcel's first system, and its changes. */
final class ParcelChanges {
    private static final int UNSEEN = -1;
    private static final int FIELDS = 3;

    private final int[] opening;
    private final int[] firstChange;
    /** For each change its first year, its last year and the system that it leads to. */
    private final int[] changes;

    private final int firstRecord;
    private final int lastRecord;

    ParcelChanges(Table parcels, List<String> systems, Timing timing) {

        this.opening = new int[parcels.size()];
        this.firstChange = new int[parcels.size() + 1];
        List<String> names = parcels.columns().keySet().stream()
                .filter(column -> !parcels.spec().declares(column))
                .toList();
        int[] years = names.stream().mapToInt(Integer::parseInt).toArray();
        Arrays.fill(opening, UNSEEN);
        Reading reading = new Reading(systems, timing);
        for (int column = 0; column < years.length; column++) {
            reading.read(parcels.texts(names.get(column)), years[column]);
        }
        this.changes = reading.byParcel();
        this.firstRecord = years.length == 0 ? Cohort.ALWAYS : years[0];
        this.lastRecord = years.length == 0 ? Cohort.ALWAYS : years[years.length - 1];
    }

    /** Goes through the table a year at a time, as it lies in memory. */
    private final class Reading {
        private final Map<String, Integer> indexOfSystem = new HashMap<>();
        private final Timing timing;
        private final int[] current = opening.clone();
        private final int[] lastSeen = new int[opening.length];

        /** What the year before shows of each parcel, which unlike its current system may be nothing. */
        private final int[] shown = opening.clone();

        private final int[] differing = new int[opening.length];
        private int yearBefore;

        /** For each change its parcel and then its fields, in the order of the years. */
        private int[] found = new int[(1 + FIELDS) * (opening.length + 1)];

        private int end;

        Reading(List<String> systems, Timing timing) {
            this.timing = timing;
            systems.forEach(system -> indexOfSystem.put(system, indexOfSystem.size()));
        }

        void read(TextColumn column, int year) {
            int[] systemOfCode = new int[column.codes()];
            for (int code = 0; code < systemOfCode.length; code++) {
                systemOfCode[code] = indexOfSystem.getOrDefault(column.word(code), UNSEEN);
            }
            for (int i = 0, count = findDiffering(column, systemOfCode); i < count; i++) {
                see(differing[i], systemOfCode[column.code(differing[i])], year);
            }
            yearBefore = year;
        }

        /** Most cells repeat the year before. They are passed over with no branch that could be mispredicted. */
        private int findDiffering(TextColumn column, int[] systemOfCode) {
            int count = 0;
            for (int parcel = 0; parcel < shown.length; parcel++) {
                int difference = systemOfCode[column.code(parcel)] ^ shown[parcel];
                differing[count] = parcel;
                count += (difference | -difference) >>> 31;
            }
            return count;
        }

        private void see(int parcel, int system, int year) {
            if (shown[parcel] != UNSEEN) {
                lastSeen[parcel] = yearBefore;
            }
            shown[parcel] = system;
            if (system != UNSEEN && system != current[parcel]) {
                enter(parcel, system, year);
            }
        }

        private void enter(int parcel, int system, int year) {
            if (current[parcel] == UNSEEN) {
                opening[parcel] = system;
            } else {
                if (end == found.length) {
                    found = Arrays.copyOf(found, 2 * end);
                }
                found[end++] = parcel;
                found[end++] = timing.firstYear(lastSeen[parcel], year);
                found[end++] = timing.lastYear(lastSeen[parcel], year);
                found[end++] = system;
                firstChange[parcel + 1]++;
            }
            current[parcel] = system;
        }

        /** A counting sort, which keeps each parcel's changes in the order of their years. */
        int[] byParcel() {
            for (int parcel = 0; parcel < opening.length; parcel++) {
                firstChange[parcel + 1] += firstChange[parcel];
            }
            int[] next = firstChange.clone();
            int[] sorted = new int[FIELDS * firstChange[opening.length]];
            for (int at = 0; at < end; at += 1 + FIELDS) {
                System.arraycopy(found, at + 1, sorted, FIELDS * next[found[at]]++, FIELDS);
            }
            return sorted;
        }
    }

    int firstRecord() {
        return firstRecord;
    }

    int lastRecord() {
        return lastRecord;
    }

    boolean isEverSeen(int parcel) {
        return opening[parcel] != UNSEEN;
    }

    /** As an index into the systems. */
    int opening(int parcel) {
        return opening[parcel];
    }

    /** A parcel's changes run from its first up to the first of the next parcel. */
    int firstChange(int parcel) {
        return firstChange[parcel];
    }

    int firstYear(int change) {
        return changes[FIELDS * change];
    }

    int lastYear(int change) {
        return changes[FIELDS * change + 1];
    }

    int from(int parcel, int change) {
        return change == firstChange[parcel] ? opening[parcel] : to(change - 1);
    }

    int to(int change) {
        return changes[FIELDS * change + 2];
    }
}
