package org.landledger.methods.finding;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The checks whose warnings a compiler can accept. Inventories name them, so a name never changes. */
public enum Check {
    LAND_BASE,
    COUNTRY_AREA,
    MAPPED_AREA,
    SHORT_HISTORY,
    AREA_FIT,
    DOUBLE_COUNT,
    JUMP,
    FAR_FACTOR,
    MISSING_SOURCES,
    MISSING_FACTOR,
    WIDE_FACTOR,
    UNUSED,
    NOTATION_CONFLICT,
    UNFILLED_GAP,
    UNEVEN_YEARS,
    SOIL_REFERENCE,
    SHORT_RUN_IN,
    SINGLE_SURVEY,
    ZONE_SPELLING,
    FIRE_CO2,
    WILDFIRE_RECORD,
    MIXED_TIERS,
    MODEL_AREA,
    MODEL_DESCRIPTION,
    MODEL_EVALUATION,
    MASS_BALANCE;

    public static Check ofId(String id) {
        return valueOf(id.toUpperCase(Locale.ROOT));
    }

    public static List<String> ids() {
        return Arrays.stream(values()).map(Check::id).toList();
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
