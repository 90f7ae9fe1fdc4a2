package org.landledger.methods.soil;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.landledger.methods.amount.Amount;
import org.landledger.methods.amount.Basis;
import org.landledger.methods.factor.Factor;
import org.landledger.methods.inventory.LandTables;
import org.landledger.methods.inventory.Row;
import org.landledger.methods.inventory.Setting;
import org.landledger.methods.stratum.BySystem;
import org.landledger.methods.stratum.LandSystem;
import org.landledger.methods.stratum.StratumJob;

/** Chooses the path for each change of system in one stratum, from the soil periods and the settings. */
final class SoilPaths {
    private final StratumJob job;
    private final Equilibria equilibria;
    private final List<Row> periods;
    private final Period usual;
    private final Map<Turn, Route> bySetAside = new HashMap<>();
    private final Map<SoilPath, Route> distinct = new HashMap<>();

    private final BySystem<BySystem<Route>> direct =
            new BySystem<>(from -> new BySystem<>(to -> route(new Turn(from, to, 0))));

    private record Turn(LandSystem from, LandSystem to, int setAsideYears) {}

    /** A path with what is asked of it for every parcel. There is one for all equal paths, so identity is equality. */
    static final class Route {
        final SoilPath path;
        final int length;
        final Basis basis;

        private Route(SoilPath path, Basis basis) {
            this.path = path;
            this.length = path.length();
            this.basis = basis;
        }
    }

    SoilPaths(StratumJob job, Equilibria equilibria) {
        this.job = job;
        this.equilibria = equilibria;
        this.periods = job.inventory().rows(LandTables.SOIL_PERIODS);
        this.usual = new Period(job.settings().whole(Setting.SOIL_YEARS), Curve.LINEAR);
    }

    /** The way for land that will count as set-aside for so many years, or for none. */
    Route between(LandSystem from, LandSystem to, int setAsideYears) {
        return setAsideYears == 0
                ? direct.of(from).of(to)
                : bySetAside.computeIfAbsent(new Turn(from, to, setAsideYears), this::route);
    }

    private Route route(Turn turn) {
        return distinct.computeIfAbsent(path(turn), path -> new Route(path, basis(path)));
    }

    /** A country's own periods make the method one of Tier 2. */
    private Basis basis(SoilPath path) {
        boolean isUsual = path.legs().stream().allMatch(leg -> leg.period().equals(usual));
        return isUsual ? path.basis() : path.basis().times(Basis.tier(2));
    }

    private SoilPath path(Turn turn) {
        boolean setAside = turn.setAsideYears() > 0;
        List<Period> byFactor = Equilibria.STOCK_CHANGE_FACTORS.stream()
                .map(factor -> period(turn, factor))
                .toList();
        List<SoilPath.Leg> legs = new ArrayList<>();
        for (int changed = 1; changed < byFactor.size(); changed++) {
            if (!byFactor.get(changed - 1).equals(byFactor.get(changed))) {
                Amount partWay = equilibria.partWay(turn.from(), turn.to(), changed, setAside);
                legs.add(new SoilPath.Leg(partWay, byFactor.get(changed - 1)));
            }
        }
        legs.add(new SoilPath.Leg(equilibria.of(turn.to(), setAside), byFactor.get(byFactor.size() - 1)));
        return setAside
                ? new SoilPath(legs, turn.setAsideYears(), new SoilPath.Leg(equilibria.of(turn.to()), usual))
                : new SoilPath(legs, SoilPath.NO_HANDOVER, null);
    }

    private Period period(Turn turn, Factor factor) {
        for (Row row : periods) {
            if (names(row.text("from"), turn.from())
                    && names(row.text("to"), turn.to())
                    && (!row.has("factor") || row.text("factor").equals(factor.id()))) {
                job.usage().use(row.id());
                return new Period(row.whole("years"), Curve.named(row.text("curve")));
            }
        }
        return usual;
    }

    private static boolean names(String cell, LandSystem system) {
        return cell.isEmpty()
                || cell.equals(system.name())
                || cell.equals(system.use().id());
    }
}
