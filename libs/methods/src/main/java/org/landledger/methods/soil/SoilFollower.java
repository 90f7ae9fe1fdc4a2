package org.landledger.methods.soil;

import org.landledger.methods.amount.Amount;
import org.landledger.methods.inventory.LandUse;
import org.landledger.methods.inventory.Setting;
import org.landledger.methods.inventory.Settings;
import org.landledger.methods.land.Cohort;
import org.landledger.methods.land.Follower;
import org.landledger.methods.stratum.BySystem;
import org.landledger.methods.stratum.LandSystem;

/** Carries each cohort's stock from system to system: it moves from the stock it has, not from its old equilibrium. */
abstract class SoilFollower implements Follower<Soil> {
    private final Equilibria equilibria;
    private final BySystem<Soil> atRest = new BySystem<>(this::atRest);
    private final SoilPaths paths;
    /** For how many years cropland that becomes grassland counts as set-aside. */
    private final int setAsideYears;

    SoilFollower(Equilibria equilibria, SoilPaths paths, Settings settings) {
        this.equilibria = equilibria;
        this.paths = paths;
        this.setAsideYears =
                settings.is(Setting.SET_ASIDE_ON_CONVERSION, "yes") ? settings.whole(Setting.TRANSITION_YEARS) : 0;
    }

    @Override
    public Soil open(LandSystem system) {
        return atRest.of(system);
    }

    private Soil atRest(LandSystem system) {
        Amount equilibrium = equilibria.of(system);
        return new Soil(equilibrium.value(), equilibrium.basis(), null, system, Soil.NEVER);
    }

    @Override
    public Soil leave(Cohort<Soil> cohort, int year) {
        Soil soil = cohort.state();
        SoilPaths.Route route = soil.route();
        if (route == null) {
            return soil;
        }
        if (isAtRest(cohort, year)) {
            return open(cohort.system());
        }
        double stock = route.path.stock(soil.stock(), year - cohort.since());
        return new Soil(
                stock,
                Double.isNaN(stock) ? soil.basis() : soil.basis().withoutGaps(),
                null,
                cohort.system(),
                soil.setAsideUntil() >= year ? soil.setAsideUntil() : Soil.NEVER);
    }

    @Override
    public Soil enter(Soil left, LandSystem from, LandSystem to, int year) {
        int until = setAsideUntil(left, from, to, year);
        SoilPaths.Route route = paths.between(from, to, Math.max(0, until - year + 1));
        return new Soil(left.stock(), left.basis().times(route.basis), route, from, until);
    }

    private int setAsideUntil(Soil left, LandSystem from, LandSystem to, int year) {
        if (setAsideYears == 0 || to.use() != LandUse.GRASSLAND) {
            return Soil.NEVER;
        }
        return from.isCropland("long_term_cultivated") ? year + setAsideYears - 1 : left.setAsideUntil();
    }

    @Override
    public boolean isSameCourse(Soil a, Soil b) {
        return a.route() == b.route()
                && a.setAsideUntil() == b.setAsideUntil()
                && a.basis().gaps().equals(b.basis().gaps());
    }

    @Override
    public Soil merge(Soil a, double hectaresOfA, Soil b, double hectaresOfB) {
        double stock = a.stock() + (b.stock() - a.stock()) * (hectaresOfB / (hectaresOfA + hectaresOfB));
        return new Soil(stock, a.basis().plus(b.basis()), a.route(), a.from(), a.setAsideUntil());
    }

    @Override
    public boolean isAtRest(Cohort<Soil> cohort, int year) {
        SoilPaths.Route route = cohort.state().route();
        return route == null || year - cohort.since() >= route.length;
    }

    @Override
    public void hold(Cohort<Soil> cohort, double hectares, int firstYear, int lastYear) {
        SoilPaths.Route route = cohort.state().route();
        if (route != null && counts(cohort.system())) {
            int last = Math.min(lastYear, cohort.since() + route.length - 1);
            for (int year = firstYear, until; year <= last; year = until + 1) {
                int age = year - cohort.since() + 1;
                int lastInCategory = cohort.isConverted(year) ? Math.min(last, cohort.convertedUntil()) : last;
                until = year + Math.min(lastInCategory - year, route.path.steadyUntil(age) - age);
                step(
                        cohort,
                        hectares,
                        year,
                        until,
                        route.path.step(cohort.state().stock(), age));
            }
        }
    }

    private boolean counts(LandSystem system) {
        return system.use().isCroplandOrGrassland()
                || equilibria.beyondScope(system).isEmpty();
    }

    /** Tells of a cohort's change in each of some years in one category, in t C/ha; NaN if it cannot be estimated. */
    abstract void step(Cohort<Soil> cohort, double hectares, int firstYear, int lastYear, double change);
}
