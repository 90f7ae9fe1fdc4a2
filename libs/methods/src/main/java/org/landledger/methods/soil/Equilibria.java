package org.landledger.methods.soil;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.landledger.methods.amount.Amount;
import org.landledger.methods.amount.Gap;
import org.landledger.methods.factor.Factor;
import org.landledger.methods.finding.Check;
import org.landledger.methods.finding.Wording;
import org.landledger.methods.inventory.LandUse;
import org.landledger.methods.inventory.Row;
import org.landledger.methods.lookup.Context;
import org.landledger.methods.stratum.BySystem;
import org.landledger.methods.stratum.LandSystem;
import org.landledger.methods.stratum.StratumJob;

/** The stocks that the systems of one stratum tend to, in t C/ha. Each is made once, so identity is equality. */
final class Equilibria {
    static final List<Factor> STOCK_CHANGE_FACTORS = List.of(Factor.F_LU, Factor.F_MG, Factor.F_I);
    static final String EQUATION = "Equation 2.25";

    private final StratumJob job;
    private final Map<Blend, Amount> stocks = new LinkedHashMap<>();
    private final Map<LandSystem, Amount> references = new HashMap<>();
    private final BySystem<Amount> own = new BySystem<>(system -> of(system, false));
    private final BySystem<Optional<Gap>> beyondScope = new BySystem<>(this::findScope);

    /** The stock with the first {@code changed} factors of one system, and the rest of another. */
    private record Blend(LandSystem from, LandSystem to, int changed, boolean setAside) {}

    Equilibria(StratumJob job) {
        this.job = job;
    }

    /** Those made so far that lack no factor. */
    List<Amount> known() {
        return stocks.values().stream().filter(Amount::hasValue).toList();
    }

    /** The same equilibria, of which one is 1 and the other known ones are 0. */
    Equilibria withOnly(Amount one) {
        Equilibria unit = new Equilibria(job);
        stocks.forEach((blend, stock) ->
                unit.stocks.put(blend, stock.hasValue() ? Amount.constant(stock == one ? 1 : 0, "", "") : stock));
        return unit;
    }

    Amount of(LandSystem system) {
        return own.of(system);
    }

    /** With the f_lu of set-aside land in place of its own, if asked. */
    Amount of(LandSystem system, boolean setAside) {
        return partWay(system, system, STOCK_CHANGE_FACTORS.size(), setAside);
    }

    /** The stock once the first few of f_lu, f_mg and f_i have changed. */
    Amount partWay(LandSystem from, LandSystem to, int changed, boolean setAside) {
        return stocks.computeIfAbsent(new Blend(from, to, changed, setAside), this::stock);
    }

    private Amount stock(Blend blend) {
        Context to = blend.setAside()
                ? blend.to().context().with("regime", "set_aside")
                : blend.to().context();
        Amount[] factors = {
            reference(blend.to()),
            job.factors().get(Factor.F_LU, to),
            job.factors().get(Factor.F_MG, (blend.changed() > 1 ? blend.to() : blend.from()).context()),
            job.factors().get(Factor.F_I, (blend.changed() > 2 ? blend.to() : blend.from()).context())
        };
        checkDepth(job.factors().get(Factor.SOC_REF, blend.to().context()), List.of(factors));
        return Amount.product(factors).named(() -> title(blend), "t C/ha", EQUATION);
    }

    private static String title(Blend blend) {
        String stock = "equilibrium of " + blend.to() + (blend.setAside() ? " as set-aside" : "");
        return blend.from() == blend.to()
                ? stock
                : stock + ", with the " + (blend.changed() > 1 ? "f_i" : "f_mg and f_i") + " of " + blend.from();
    }

    /** The reference stock, over the whole area: exposed bedrock holds none. */
    Amount reference(LandSystem system) {
        return references.computeIfAbsent(system, unused -> {
            Amount reference = job.factors().get(Factor.SOC_REF, system.context());
            Row stratum = job.stratum().row();
            if (stratum == null || !stratum.has("bedrock_share")) {
                return reference;
            }
            Amount soil =
                    Amount.ONE.minus(Amount.input(stratum, "bedrock_share", "")).named("share with soil", "");
            return reference.times(soil).named("reference stock without bedrock", "t C/ha");
        });
    }

    /** The method of wetlands, settlements and other land is in other chapters, unless a country gives their f_lu. */
    Optional<Gap> beyondScope(LandSystem system) {
        return beyondScope.of(system);
    }

    private Optional<Gap> findScope(LandSystem system) {
        boolean covered = system.use().isCroplandOrGrassland()
                || system.use() == LandUse.FOREST
                || job.factors().get(Factor.F_LU, system.context()).basis().hasNationalFactors();
        return covered
                ? Optional.empty()
                : Optional.of(Gap.beyondScope("Mineral soil in " + system.use().title()
                        + " is outside Chapters 5 and 6. To estimate it, add its f_lu to factors."));
    }

    private void checkDepth(Amount reference, List<Amount> factors) {
        reference
                .factorRow()
                .ifPresent(stock -> factors.stream()
                        .flatMap(factor -> factor.factorRow().stream())
                        .filter(factor -> factor.depthCm() != stock.depthCm())
                        .findFirst()
                        .ifPresent(factor -> job.warn(
                                Check.SOIL_REFERENCE,
                                "its soc_ref is for " + Wording.number(stock.depthCm()) + " cm of soil, but "
                                        + factor.factor() + " for " + Wording.number(factor.depthCm())
                                        + " cm. Give the stock and its factors for one depth.")));
    }

    /** A reference stock belongs to a climate and a soil: one that varies with the land use counts that twice. */
    void checkReferences() {
        Map<LandUse, Set<Double>> byUse = new EnumMap<>(LandUse.class);
        references.forEach((system, stock) -> {
            if (stock.hasValue()) {
                byUse.computeIfAbsent(system.use(), unused -> new HashSet<>()).add(stock.value());
            }
        });
        if (new HashSet<>(byUse.values()).size() > 1) {
            job.warn(
                    Check.SOIL_REFERENCE,
                    "its soc_ref differs between land uses, which f_lu accounts for already. Give one soc_ref for the stratum.");
        }
    }
}
