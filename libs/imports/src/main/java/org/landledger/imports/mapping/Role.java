package org.landledger.imports.mapping;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.landledger.imports.source.Labels;

/** What a column of somebody's table holds, with the headings that say so beyond doubt. */
public enum Role {
    PARCEL("plot plotid parcelid id"),
    STRATUM(""),
    AREA_HA("hectares ha"),
    AREA_KHA("kha"),
    AREA_KM2("km2"),
    AREA_M2("m2"),
    COUNT("pixels pixelcount"),
    YEAR("endyear toyear"),
    START_YEAR("fromyear"),
    CLASS("system landuse"),
    FROM("fromclass"),
    TO("toclass"),
    /** A column of a cross table, whose heading is the class that the land entered. */
    TO_HEADING(""),
    WEATHER("station"),
    DATE(""),
    MONTH(""),
    DAY("julianday dayofyear doy"),
    TEMPERATURE_C("meandailyairtemperature meantemperaturec meantempc tmeanc"),
    PRECIPITATION_MM("meandailyprecipitation totalprecipmm"),
    PET_MM("meandailypet");

    private final String headings;

    Role(String headings) {
        this.headings = headings;
    }

    static Optional<Role> find(String id) {
        return Stream.of(values())
                .filter(role -> Labels.plain(role.id()).equals(Labels.plain(id)))
                .findFirst();
    }

    static Optional<Role> guess(String heading) {
        String plain = Labels.plain(heading);
        return find(heading)
                .or(() -> Stream.of(values())
                        .filter(role -> !plain.isEmpty()
                                && List.of(role.headings.split(" ", -1)).contains(plain))
                        .findFirst());
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The power of ten from this unit to hectares, if it is an area. */
    OptionalInt scale() {
        return switch (this) {
            case AREA_HA -> OptionalInt.of(0);
            case AREA_KHA -> OptionalInt.of(3);
            case AREA_KM2 -> OptionalInt.of(2);
            case AREA_M2 -> OptionalInt.of(-4);
            default -> OptionalInt.empty();
        };
    }
}
