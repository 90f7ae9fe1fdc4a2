package org.landledger.methods.stratum;

import java.util.Map;
import org.landledger.methods.inventory.CoreTables;
import org.landledger.methods.inventory.Inventory;
import org.landledger.methods.inventory.LandUse;
import org.landledger.methods.lookup.Context;

/** A land use with its management, in one stratum. There is one instance for each, so identity is equality. */
public final class LandSystem {
    private static final Map<LandUse, Map<String, String>> BLANK_MEANS = Map.of(
            LandUse.CROPLAND,
            Map.of("regime", "long_term_cultivated", "management", "full_tillage", "input", "medium"),
            LandUse.GRASSLAND,
            Map.of("regime", "permanent", "management", "nominal", "input", "medium", "drainage", "deep"));

    private static final int OF_NO_JOB = -1;

    private final int index;
    private final String name;
    private final LandUse use;
    private final Context context;
    private final boolean perennial;

    private LandSystem(int index, String name, LandUse use, Context context) {
        this.index = index;
        this.name = name;
        this.use = use;
        this.context = context;
        this.perennial = isCropland("perennial");
    }

    /** A system of the inventory, or else the ready-made one of a land use. */
    public static LandSystem named(String name, Inventory inventory, Context stratum) {
        return numbered(OF_NO_JOB, name, inventory, stratum);
    }

    static LandSystem numbered(int index, String name, Inventory inventory, Context stratum) {
        Context context = inventory.rows(CoreTables.SYSTEMS, name).stream()
                .findFirst()
                .map(stratum::with)
                .orElseGet(() -> stratum.with("system", name).with("land_use", name));
        LandUse use = LandUse.find(context.get("land_use")).orElseThrow();
        for (Map.Entry<String, String> blank :
                BLANK_MEANS.getOrDefault(use, Map.of()).entrySet()) {
            context = context.withDefault(blank.getKey(), blank.getValue());
        }
        return new LandSystem(index, name, use, context);
    }

    /** Its place among the systems of its job, in the order in which they were met. */
    int index() {
        return index;
    }

    public String name() {
        return name;
    }

    public LandUse use() {
        return use;
    }

    /** Its own cells and those of its stratum. */
    public Context context() {
        return context;
    }

    public boolean isCropland(String regime) {
        return use == LandUse.CROPLAND && context.get("regime").equals(regime);
    }

    public boolean isPerennial() {
        return perennial;
    }

    @Override
    public String toString() {
        return name;
    }
}
