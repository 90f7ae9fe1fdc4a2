package org.landledger.methods.land;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import org.landledger.methods.stratum.LandSystem;

/** Land that left one system for another in one year. */
public record Change(int year, LandSystem from, LandSystem to, double hectares) {

    public boolean isConversion() {
        return from.use() != to.use();
    }

    /** The changes must be in the order of their years. */
    static Map<Integer, List<Change>> byYear(List<Change> changes) {
        Map<Integer, List<Change>> byYear = new HashMap<>();
        runs(changes, (a, b) -> a.year == b.year).forEach(run -> byYear.put(run.get(0).year, run));
        return byYear;
    }

    /** The changes must be of one year, and in the order of the systems left. */
    static List<List<Change>> bySystemLeft(List<Change> changes) {
        return runs(changes, (a, b) -> a.from == b.from);
    }

    private static List<List<Change>> runs(List<Change> changes, BiPredicate<Change, Change> together) {
        List<List<Change>> runs = new ArrayList<>();
        for (int start = 0, end = 1; end <= changes.size(); end++) {
            if (end == changes.size() || !together.test(changes.get(start), changes.get(end))) {
                runs.add(changes.subList(start, end));
                start = end;
            }
        }
        return runs;
    }
}
