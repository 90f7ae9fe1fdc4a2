package org.landledger.methods.stratum;

import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A value for each system of one job, made when it is first asked for, and found again without hashing. */
public final class BySystem<T> {
    private final Function<LandSystem, T> maker;
    private @Nullable Object[] values = new Object[0];

    public BySystem(Function<LandSystem, T> maker) {
        this.maker = maker;
    }

    @SuppressWarnings("unchecked") // Holds only what the maker made.
    public T of(LandSystem system) {
        Object known = system.index() < values.length ? values[system.index()] : null;
        return known == null ? make(system) : (T) known;
    }

    private T make(LandSystem system) {
        T made = maker.apply(system);
        if (system.index() >= values.length) {
            values = Arrays.copyOf(values, 2 * system.index() + 1);
        }
        values[system.index()] = made;
        return made;
    }
}
