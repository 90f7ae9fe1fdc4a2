package org.landledger.platform.log;

import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.util.List;
import org.landledger.events.Service;

/** The service's projections. They are looked up late, so that one of them may itself use the log. */
@Singleton
final class Projections {
    private final Instance<Projection> beans;

    Projections(Instance<Projection> beans) {
        this.beans = beans;
    }

    /** The tables of all read models. */
    List<String> tables() {
        return beans.stream()
                .flatMap(projection -> projection.tables().stream())
                .distinct()
                .sorted()
                .toList();
    }

    List<Projection> of(Service source) {
        return beans.stream()
                .filter(projection -> projection.source() == source)
                .toList();
    }
}
