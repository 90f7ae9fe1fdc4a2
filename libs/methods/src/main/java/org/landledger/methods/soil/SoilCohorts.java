package org.landledger.methods.soil;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.landledger.methods.amount.Amount;
import org.landledger.methods.amount.Gap;
import org.landledger.methods.inventory.Category;
import org.landledger.methods.inventory.Settings;
import org.landledger.methods.land.Cohort;
import org.landledger.methods.land.History;
import org.landledger.methods.stratum.LandSystem;

/** Follows the land again to set out one figure, with a term for each year of change and pair of systems. */
final class SoilCohorts extends SoilFollower {
    private final Equilibria equilibria;
    private final Category category;
    private final int year;
    private final Map<Group, Members> groups = new LinkedHashMap<>();

    private record Group(int since, LandSystem from, LandSystem to, SoilPath path, List<Gap> gaps) {}

    private static final class Members {
        double hectares;
        Soil soil;

        Members(double hectares, Soil soil) {
            this.hectares = hectares;
            this.soil = soil;
        }
    }

    SoilCohorts(Equilibria equilibria, SoilPaths paths, Settings settings, Category category, int year) {
        super(equilibria, paths, settings);
        this.equilibria = equilibria;
        this.category = category;
        this.year = year;
    }

    /** Keeps land from different systems apart, which the figure alone has no need to. */
    @Override
    public boolean isSameCourse(Soil a, Soil b) {
        return a.from() == b.from() && super.isSameCourse(a, b);
    }

    @Override
    void step(Cohort<Soil> cohort, double hectares, int firstYear, int lastYear, double change) {
        if (year < firstYear || year > lastYear || cohort.category(year) != category) {
            return;
        }
        Soil soil = cohort.state();
        SoilPath path = requireNonNull(soil.route()).path;
        Group group = new Group(
                cohort.since(), soil.from(), cohort.system(), path, soil.basis().gaps());
        Members members = groups.putIfAbsent(group, new Members(hectares, soil));
        if (members != null) {
            members.soil = merge(members.soil, members.hectares, soil, hectares);
            members.hectares += hectares;
        }
    }

    List<Amount> terms(History history) {
        history.walk(this);
        return groups.entrySet().stream()
                .sorted(Map.Entry.comparingByKey(Comparator.comparingInt(Group::since)
                        .thenComparing(group -> group.from().name())
                        .thenComparing(group -> group.to().name())))
                .map(entry -> term(entry.getKey(), entry.getValue(), history))
                .toList();
    }

    private Amount term(Group group, Members members, History history) {
        Amount area = Amount.landArea(
                members.hectares,
                () -> "area that is still in this cohort",
                () -> history.rowsOf(group.from(), group.to(), group.since()));
        Amount step = group.path().step(opening(group, members.soil), year - group.since() + 1);
        return area.times(step.named("yearly change", "t C/ha"))
                .named(() -> group.from() + " to " + group.to() + " in " + group.since(), "t C", Equilibria.EQUATION);
    }

    private Amount opening(Group group, Soil soil) {
        Amount equilibrium = equilibria.of(group.from());
        String text = "stock on leaving " + group.from() + ", part of the way through earlier changes (Box 2.2)";
        if (Double.compare(equilibrium.value(), soil.stock()) == 0) {
            return equilibrium;
        }
        return Double.isNaN(soil.stock())
                ? Amount.missing(text, group.gaps().get(0))
                : Amount.constant(soil.stock(), text, "t C/ha");
    }
}
