package org.landledger.methods.land;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.landledger.methods.inventory.LandUse;
import org.landledger.methods.inventory.Years;
import org.landledger.methods.table.Table;

/**
 * What follows from a stratum's parcels whatever the factors are. It is kept for as long as their table is in use, so
 * both calculators share it, and so do the jobs after a change of factors. Several threads may use it.
 */
final class ParcelSurvey {
    private static final Map<Table, ParcelSurvey> KEPT = Collections.synchronizedMap(new WeakHashMap<>());

    private final Terms terms;
    private final ParcelChanges changes;
    private final ChangeTally changed;
    private @Nullable Hectares hectares;

    /** All that it depends on besides the table. Systems are in the order of their names. */
    record Terms(List<String> systems, List<LandUse> uses, Timing timing, Years years, int transitionYears) {}

    private ParcelSurvey(Table parcels, Terms terms) {
        this.terms = terms;
        this.changes = new ParcelChanges(parcels, terms.systems(), terms.timing());
        this.changed = ChangeTally.of(
                changes, parcels.numbers("area_ha"), terms.systems().size());
    }

    static ParcelSurvey of(Table parcels, Terms terms) {
        ParcelSurvey survey = KEPT.get(parcels);
        if (survey == null || !survey.terms.equals(terms)) {
            survey = new ParcelSurvey(parcels, terms);
            KEPT.put(parcels, survey);
        }
        return survey;
    }

    ParcelChanges changes() {
        return changes;
    }

    ChangeTally changed() {
        return changed;
    }

    /** Walks the land the first time only. */
    synchronized Hectares hectares(Supplier<Hectares> walk) {
        if (hectares == null) {
            hectares = walk.get();
        }
        return hectares;
    }
}
