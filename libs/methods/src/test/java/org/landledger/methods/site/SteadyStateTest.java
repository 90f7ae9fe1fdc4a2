package org.landledger.methods.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.landledger.methods.site.Fields.INPUT;
import static org.landledger.methods.site.Fields.SITES;
import static org.landledger.methods.site.Fields.WITH_POOLS;
import static org.landledger.methods.site.Fields.change;
import static org.landledger.methods.site.Fields.given;
import static org.landledger.methods.site.Fields.runIn;
import static org.landledger.methods.site.Fields.weather;
import static org.landledger.methods.site.Fields.years;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.landledger.methods.Calculated;
import org.landledger.methods.Sample;
import org.landledger.methods.amount.Amount;
import org.landledger.methods.amount.Derivation;
import org.landledger.methods.amount.Memo;
import org.landledger.methods.calculation.Calculator;
import org.landledger.methods.figure.Estimate;
import org.landledger.methods.figure.Line;
import org.landledger.methods.figure.Source;
import org.landledger.methods.finding.Check;
import org.landledger.methods.inventory.Category;
import org.landledger.methods.inventory.LandUse;
import org.landledger.methods.quality.KeyCategories;
import org.landledger.methods.quality.TierAdvice;
import org.landledger.methods.stratum.StratumJob;
import org.landledger.methods.table.Table;

class SteadyStateTest {
    private static final double RAIN_FED = 0.2129 + 1.331 * 0.5 - 0.2413 * 0.25;
    private static final double[] OPENING = {0.4, 4, 50};
    private static final String IRRIGATED = INPUT + ",irrigation_first_month,irrigation_last_month";

    /** Equations 5.0B to 5.0G with the values of Table 5.5A, for the sand and input of {@link Fields}. */
    private record Book(double temperature, double water, double tillage, double carbon, double f2) {
        static final Book USUAL = new Book(15, RAIN_FED, 3.036, 3, 0.368);

        double[] rates() {
            double x = (45 - temperature) / (45 - 33.69);
            double climate = Math.pow(x, 0.2) * Math.exp(0.076 * (1 - Math.pow(x, 2.63))) * 1.5 * water;
            return new double[] {7.4 * climate * 0.4375 * tillage, 0.209 * climate * tillage, 0.00689 * climate};
        }

        double[] steady() {
            double beta = carbon * (0.85 - 0.018 * 5);
            double f4 = 1 - 0.0855 - 0.34;
            double alpha = (beta * 0.378 + (carbon * 0.9 - beta) * f2 + carbon * 0.1 * 0.455 * (0.42 + 0.0504 * 0.45))
                    / (1 - f4 * 0.42 - 0.0855 * 0.45 - f4 * 0.0504 * 0.45);
            double[] k = rates();
            double active = alpha / k[0];
            double slow = (carbon * 0.1 * 0.455 + active * k[0] * f4) / k[1];
            return new double[] {active, slow, (active * k[0] * 0.0855 + slow * k[1] * 0.0504) / k[2]};
        }

        double changeFrom(double[] pools) {
            return IntStream.range(0, 3)
                    .mapToDouble(i -> Math.min(1, rates()[i]) * (steady()[i] - pools[i]))
                    .sum();
        }
    }

    @Test
    void aYearMovesEachPoolTowardItsSteadyStateAtTierTwo() {
        Estimate estimate = given().calculate().estimate(2000, "4.B.1", "mineral_soil", "carbon_change");

        assertThat(estimate.value()).isCloseTo(Book.USUAL.changeFrom(OPENING), within(1e-12));
        assertThat(estimate.basis().tiers()).containsExactly(2);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-12.5, 30, 21.123456})
    void theCapOnTheRateAppliesToTheStepAloneAtAnyTemperature(double temperature) {
        assertThat(change(given().table("weather", weather(temperature + ",40,80"))))
                .isCloseTo(new Book(temperature, RAIN_FED, 3.036, 3, 0.368).changeFrom(OPENING), within(1e-12));
    }

    @Test
    void whereNothingDecaysThePoolsGainTheirInflows() {
        double[] steady = Book.USUAL.steady();
        double inflows = IntStream.range(0, 3)
                .mapToDouble(i -> steady[i] * Book.USUAL.rates()[i])
                .sum();

        assertThat(change(given().table("weather", weather("46,40,80")))).isCloseTo(inflows, within(1e-12));
    }

    @Test
    void aRunInOpensAtTheSteadyStateOfItsMeans() {
        Sample sample = runIn().table(
                        "site_years", years(INPUT + ",tillage", 1996, "a,3,0.1,0.02,"), "1995,a,8,0.1,0.02,no_till");
        double[] opening = new Book(15, RAIN_FED, (4 * 3.036 + 1) / 5, 4, 0.368).steady();

        assertThat(change(runIn())).isCloseTo(0, within(1e-12));
        assertThat(change(sample)).isCloseTo(Book.USUAL.changeFrom(opening), within(1e-12));
        assertThat(sample.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"5,9,5", "11,2,4", "7,7,1", "1,12,12", "2,1,12"})
    void irrigationMayWrapAroundTheNewYear(int first, int last, int months) {
        double water = (months * 0.775 + (12 - months) * RAIN_FED) / 12;

        assertThat(change(given().table("site_years", years(IRRIGATED, 2000, "a,3,0.1,0.02," + first + "," + last))))
                .isCloseTo(new Book(15, water, 3.036, 3, 0.368).changeFrom(OPENING), within(1e-12));
    }

    @Test
    void grasslandIsUntilledUnlessItsRowSaysOtherwise() {
        assertThat(given().inPlain("sites", WITH_POOLS, "a,grassland,1,0.25,w,0.4,4,50")
                        .calculate()
                        .soil(2000, "4.C.1"))
                .isCloseTo(new Book(15, RAIN_FED, 1, 3, 0.368).changeFrom(OPENING), within(1e-12));
    }

    @Test
    void twoHalvesOfASiteEqualTheWholeAndTheirAreaIsTheLand() {
        Calculated halves = given().inPlain(
                        "sites", WITH_POOLS, "a,cropland,25,0.25,w,0.4,4,50", "b,cropland,25,0.25,w,0.4,4,50")
                .table("site_years", years(INPUT, 2000, "a,3,0.1,0.02", "b,3,0.1,0.02"))
                .calculate();

        assertThat(halves.soil(2000, "4.B.1")).isCloseTo(50 * Book.USUAL.changeFrom(OPENING), within(1e-10));
        assertThat(halves.area(2002, "4.B.1")).isEqualTo(50);
    }

    @Test
    void withLandTablesTheMeanOfTheSitesReplacesTierOneOnRemainingLandAlone() {
        UnaryOperator<Sample> withLand = sample ->
                sample.areas("1999,cropland,1000", "1999,grassland,500").transitions("2000,grassland,cropland,100");
        Calculated both = withLand.apply(given()).calculate();

        assertThat(both.soil(2000, "4.B.1")).isCloseTo(1000 * Book.USUAL.changeFrom(OPENING), within(1e-9));
        assertThat(both.area(2000, "4.B.1")).isEqualTo(1000);
        assertThat(both.soil(2000, "4.B.2.b"))
                .isNegative()
                .isEqualTo(withLand.apply(Sample.years(2000, 2002)).calculate().soil(2000, "4.B.2.b"));
    }

    @Test
    void sitesThatCoverMoreThanTheirLandAreAWarning() {
        assertThat(given().areas("1999,cropland,1000").warnings(Check.AREA_FIT)).isEmpty();
        assertThat(given().areas("1999,cropland,0.5").warnings(Check.AREA_FIT))
                .singleElement()
                .asString()
                .contains("at most 0.5 ha of 4.B.1");
    }

    @Test
    void exposedBedrockHasNoSoilToChange() {
        assertThat(change(given().table(
                                "strata",
                                "stratum,climate,soil,bedrock_share",
                                "plain,cool_temperate_moist,sandy,0.25")))
                .isCloseTo(0.75 * Book.USUAL.changeFrom(OPENING), within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({
        "management,full_tillage",
        "tillage,full_tillage",
        "site,a",
        "year,2000",
        "weather,w",
        "land_use,cropland",
        "stratum,plain",
        "soil,high_activity_clay"
    })
    void aNationalParameterMayHaveAnyKey(String key, String value) {
        Sample sample = given().table(
                        "factors", "factor,parameter,value,source," + key, "steady_state,f2,0.455,synthetic," + value);

        assertThat(change(sample))
                .isCloseTo(new Book(15, RAIN_FED, 3.036, 3, 0.455).changeFrom(OPENING), within(1e-12));
        assertThat(sample.warnings()).isEmpty();
    }

    @Test
    void aNationalParameterHoldsOnlyForTheSiteAndYearThatItNames() {
        Sample sample = runIn().inPlain("sites", SITES, "a,cropland,1,0.25,w", "b,cropland,10,0.25,w")
                .table("site_years", years(INPUT, 1995, "a,3,0.1,0.02", "b,3,0.1,0.02"))
                .table("factors", "factor,parameter,value,source,site,year", "steady_state,f2,0.5,synthetic,b,2001");

        assertThat(change(sample)).isCloseTo(0, within(1e-11));
        assertThat(sample.calculate().soil(2001, "4.B.1"))
                .isCloseTo(10 * new Book(15, RAIN_FED, 3.036, 3, 0.5).changeFrom(Book.USUAL.steady()), within(1e-11));
    }

    @Test
    void aTillageOfOnesOwnIsAcceptedOnceAFactorNamesIt() {
        Sample sample = given().table("site_years", years(INPUT + ",tillage", 2000, "a,3,0.1,0.02,strip_till"));
        assertThat(sample.errors()).singleElement().asString().contains("tillage: 'strip_till' is not a known");

        sample.table(
                "factors",
                "factor,parameter,management,value,source",
                "steady_state,till_fac,strip_till,1.5,synthetic");
        assertThat(change(sample)).isCloseTo(new Book(15, RAIN_FED, 1.5, 3, 0.368).changeFrom(OPENING), within(1e-12));
    }

    @Test
    void yieldsAndManureGiveTheInputOfEquation50H() {
        double wheat = (4 * 0.89 * 1.3 * (1 - 0.3 - 0.2 * 0.9) + 4 * 0.89 * 2.3 * 0.23) * 0.42 * 0.6;
        double grass = (5 * 0.3 + 5 * 1.3 * 0.8) * 0.42 * 0.4 / 4;
        double manure = 0.050 * 16;
        double carbon = wheat + grass + manure;
        double lignin = (wheat * 0.053 + grass * 0.049 + manure * 0.13) / carbon;
        double nitrogen = (wheat * 0.0069 + grass * 0.0126 + manure * 0.029) / carbon;

        assertThat(change(farmed(given(), 2000)))
                .isCloseTo(
                        change(given().table(
                                        "site_years",
                                        years(INPUT, 2000, "a," + carbon + "," + lignin + "," + nitrogen))),
                        within(1e-12));
    }

    private static Sample farmed(Sample sample, int from) {
        return sample.table(
                        "site_years",
                        years("irrigation_first_month,irrigation_last_month", from, "a,,")
                                .replace("2001,a,,", "2001,a,11,3"))
                .table(
                        "site_crops",
                        years(
                                "crop,yield_t_ha,dry_yield_t_ha,area_share,removed_share,burnt_share,renewal_years",
                                from,
                                "a,winter_wheat,4,,0.6,0.3,0.2,",
                                "a,perennial_grasses,,5,0.4,,,4"))
                .table("site_manure", years("livestock,nitrogen_kg_ha", from, "a,dairy_cattle,50"));
    }

    @Test
    void aSiteThatLacksAFactorIsNotEstimatedFromThatYearOnAndTheOthersStillCount() {
        Calculated result = given().inPlain(
                        "sites", WITH_POOLS, "a,cropland,1,0.25,w,0.4,4,50", "b,cropland,1,0.25,w,0.4,4,50")
                .table(
                        "site_years",
                        years(INPUT, 2000, "a,3,0.1,0.02", "b,3,0.1,0.02").replace("2001,b,3,0.1,0.02", "2001,b,,,"))
                .table("site_crops", "site,year,crop,yield_t_ha", "b,2001,rye,3")
                .calculate();
        Estimate last = result.estimate(2002, "4.B.1", "mineral_soil", "carbon_change");

        assertThat(result.estimate(2000, "4.B.1", "mineral_soil", "carbon_change")
                        .notation())
                .isEmpty();
        assertThat(last.notation()).isEqualTo("NE");
        assertThat(last.note()).contains("crop_root_shoot for crop=rye");
        assertThat(last.value()).isEqualTo(given().calculate().soil(2002, "4.B.1"));
    }

    @Test
    void theKernelWithOtherValuesEqualsAnInventoryWithThoseAsNationalFactors() {
        SiteModel model = SiteModel.of(new StratumJob(farmed(given(), 2000).inventory(), "plain"))
                .orElseThrow();
        Map<String, Double> others = Map.of(
                "steady_state (parameter=t_opt)", 31.0, "steady_state (parameter=w_s)", 1.1, "residue_carbon", 0.5);
        double[] values = model.factors().stream()
                .mapToDouble(factor ->
                        others.getOrDefault(factor.factorRow().orElseThrow().title(), factor.value()))
                .toArray();
        double usual = model.changes(model.values())[LandUse.CROPLAND.index()][1];
        Sample national = farmed(given(), 2000)
                .table(
                        "factors",
                        "factor,parameter,value,source",
                        "steady_state,t_opt,31,s",
                        "steady_state,w_s,1.1,s",
                        "residue_carbon,,0.5,s");

        assertThat(model.changes(values)[LandUse.CROPLAND.index()][1])
                .isNotEqualTo(usual)
                .isEqualTo(national.calculate().soil(2001, "4.B.1"));
    }

    @Test
    void aRunGivesTheSameDigitsWhateverRanBeforeOrBesideIt() {
        IntFunction<double[]> warmer = draw -> fresh().factors().stream()
                .mapToDouble(factor -> factor.value() + (factor.label().unit().equals("degC") ? draw / 50.0 : 0))
                .toArray();
        SiteModel shared = fresh();
        ToDoubleFunction<double[][]> last = changes -> changes[LandUse.CROPLAND.index()][2];
        double[] alone = IntStream.range(0, 70)
                .mapToDouble(draw -> last.applyAsDouble(fresh().changes(warmer.apply(draw))))
                .toArray();

        assertThat(IntStream.range(0, 70)
                        .parallel()
                        .mapToDouble(draw -> last.applyAsDouble(shared.changes(warmer.apply(draw))))
                        .toArray())
                .doesNotHaveDuplicates()
                .containsExactly(alone);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void eachLaneOfABatchHasTheDigitsThatItHasAlone(boolean fromCrops) {
        Sample sample = fromCrops
                ? farmed(runIn(), 1995)
                : runIn().inPlain("sites", WITH_POOLS, "a,cropland,1,0.25,w,,,", "b,grassland,7,0.6,w,0.4,4,50")
                        .table(
                                "site_years",
                                years(INPUT + ",tillage", 1995, "a,3,0.1,0.02,", "b,2,0.2,0.01,")
                                        .replaceAll("(1997|2001),a,3,0.1,0.02,", "$1,a,5,0.1,0.02,no_till"));
        SiteModel model =
                SiteModel.of(new StratumJob(sample.inventory(), "plain")).orElseThrow();
        double[][] lanes = IntStream.of(0, 1, 2, 1, 3)
                .mapToObj(percent -> Arrays.stream(model.values())
                        .map(value -> value * (1 + percent / 100.0))
                        .toArray())
                .toArray(double[][]::new);

        double[][][] together = model.changes(lanes, new Memo());

        assertThat(together[1]).isNotEqualTo(together[0]);
        for (int lane = 0; lane < lanes.length; lane++) {
            assertThat(together[lane]).isDeepEqualTo(model.changes(lanes[lane]));
        }
    }

    @Test
    void aNationalParameterOfOneSiteMarksTheFigureFromItsYearOn() {
        Sample sample = given().inPlain(
                        "sites", WITH_POOLS, "a,cropland,1,0.25,w,0.4,4,50", "b,cropland,1,0.25,w,0.4,4,50")
                .table("site_years", years(INPUT, 2000, "a,3,0.1,0.02", "b,3,0.1,0.02"))
                .table("factors", "factor,parameter,value,source,site,year", "steady_state,f2,0.5,synthetic,b,2001");
        Calculated result = sample.calculate();

        assertThat(result.estimate(2000, "4.B.1", "mineral_soil", "carbon_change")
                        .basis()
                        .hasNationalFactors())
                .isFalse();
        assertThat(result.estimate(2002, "4.B.1", "mineral_soil", "carbon_change")
                        .basis()
                        .hasNationalFactors())
                .isTrue();
    }

    private static SiteModel fresh() {
        return SiteModel.of(new StratumJob(given().inventory(), "plain")).orElseThrow();
    }

    @Test
    void theExplanationOpensDownToEveryEquationAndTableAndAddsUpOnTheWay() {
        Sample sample = farmed(runIn(), 1995)
                .table("site_manure", "site,year,livestock,nitrogen_kg_ha", "a,1996,swine,80", "a,2001,sheep,30");
        Amount figure = Calculator.SOIL_CARBON
                .work(sample.inventory(), "plain")
                .sheet()
                .figure(2001, Line.carbon(Category.remaining(LandUse.CROPLAND), Source.MINERAL_SOIL))
                .orElseThrow();
        Set<String> seen = new HashSet<>();

        walk(figure, seen);

        assertThat(seen)
                .contains("sites", "weather", "site_years", "site_crops", "site_manure", "steady_state", "combustion")
                .containsAll("ABCDEFGH"
                        .chars()
                        .mapToObj(letter -> "Equation 5.0" + (char) letter)
                        .toList());
    }

    private static void walk(Amount amount, Set<String> seen) {
        List<Amount> operands = amount.derivation().operands();
        seen.add(amount.label().equation());
        amount.factorRow().ifPresent(row -> seen.add(row.factor()));
        if (amount.derivation() instanceof Derivation.Input input) {
            seen.add(input.row().table().spec().name());
        } else if (amount.derivation() instanceof Derivation.Tally) {
            assertThat(Amount.total(operands).value()).as(amount.toString()).isCloseTo(amount.value(), within(1e-11));
        }
        operands.forEach(operand -> walk(operand, seen));
    }

    @Test
    void eachSitesPoolsAreListedWhenTheSettingAsks() {
        Table pools = given().setting("site_pools", "yes").attempt().annexes().get(0);

        assertThat(given().attempt().annexes())
                .extracting(Table::spec)
                .containsExactly(KeyCategories.TABLE, TierAdvice.TABLE);
        assertThat(pools.size()).isEqualTo(4);
        assertThat(pools.cells(0).values()).containsExactly("plain", "a", "1999", "0.4", "4", "50");
        assertThat(pools.numbers("active_t_ha").get(1)).isCloseTo(Book.USUAL.steady()[0], within(1e-12));
    }
}
