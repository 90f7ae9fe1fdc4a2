package org.landledger.methods.calculation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.landledger.methods.amount.Gap;
import org.landledger.methods.figure.Figures;
import org.landledger.methods.finding.Finding;
import org.landledger.methods.finding.Findings;
import org.landledger.methods.inventory.Inventory;
import org.landledger.methods.inventory.Lines;
import org.landledger.methods.lookup.Usage;
import org.landledger.methods.quality.Acceptances;
import org.landledger.methods.quality.KeyCategories;
import org.landledger.methods.quality.NationalReview;
import org.landledger.methods.quality.TierAdvice;
import org.landledger.methods.table.Table;
import org.landledger.methods.table.TableSpec;

/**
 * The figures and findings of a whole inventory. If any finding is an error, there are no figures.
 *
 * @param byStratum the blank name stands for the rows that have no stratum
 * @param annexes the further outputs that the inventory calls for, then the key categories and the advice on tiers
 */
public record Results(
        Figures national, NavigableMap<String, Figures> byStratum, List<Table> annexes, List<Finding> findings) {

    /**
     * Puts the outcomes of all jobs together, in whatever order they come.
     *
     * @param earlier what reading and checking the inventory found
     */
    public static Results of(Inventory inventory, List<Finding> earlier, List<Outcome> outcomes) {
        List<Outcome> ordered = outcomes.stream()
                .sorted(Comparator.comparing(Outcome::stratum).thenComparing(Outcome::calculator))
                .toList();
        Findings findings = new Findings();
        findings.addAll(earlier);
        ordered.forEach(outcome -> findings.addAll(outcome.findings()));
        NavigableMap<String, Figures> byStratum = new TreeMap<>();

        if (!findings.hasErrors()) {
            UsageReview.review(
                    inventory, Usage.union(ordered.stream().map(Outcome::usage).toList()), findings);
            byStratum.putAll(Outcome.byStratum(ordered));
        }
        Figures national = Figures.sum(List.copyOf(byStratum.values()));
        List<Table> annexes = new ArrayList<>();
        if (!findings.hasErrors()) {
            annexes.addAll(Annexes.join(inventory, ordered, national, findings));
        }
        if (findings.hasErrors()) {
            return new Results(
                    national,
                    Collections.unmodifiableNavigableMap(byStratum),
                    List.of(),
                    new Lines(inventory).place(Acceptances.ofSome(inventory, findings.list())));
        }
        Figures keyed = Notations.apply(inventory, national, findings);
        findings.addAll(NationalReview.of(inventory, keyed, byStratum));
        KeyCategories key = KeyCategories.bySize(inventory, keyed, findings);
        annexes.add(key.table());
        annexes.add(TierAdvice.table(keyed, key));
        return new Results(
                keyed,
                Collections.unmodifiableNavigableMap(byStratum),
                List.copyOf(annexes),
                new Lines(inventory).place(Acceptances.ofAll(inventory, findings.list())));
    }

    /** By Approach 1. Only results without errors have them. */
    public Table keyCategories() {
        return annex(KeyCategories.TABLE);
    }

    /** Only results without errors have it. */
    public Table tierAdvice() {
        return annex(TierAdvice.TABLE);
    }

    private Table annex(TableSpec spec) {
        return annexes.stream()
                .filter(annex -> annex.spec().equals(spec))
                .findFirst()
                .orElseThrow();
    }

    public boolean hasErrors() {
        return findings.stream().anyMatch(Finding::isError);
    }

    /** Whether some figure is not estimated because a factor table has no row for it. */
    public boolean isIncomplete() {
        return national.gaps().stream().anyMatch(Gap::lacksFactor);
    }
}
