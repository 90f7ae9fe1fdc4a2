package org.landledger.methods.calculation;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.landledger.methods.amount.Amount;
import org.landledger.methods.factor.Factor;
import org.landledger.methods.figure.Line;
import org.landledger.methods.figure.Quantity;
import org.landledger.methods.figure.Worksheet;
import org.landledger.methods.inventory.Inventory;
import org.landledger.methods.inventory.Setting;
import org.landledger.methods.lookup.Context;
import org.landledger.methods.stratum.StratumJob;
import org.landledger.methods.table.Cut;

/** Turns changes of carbon into CO2, and gases into CO2 equivalents. */
public final class Gases {
    private static final Amount CO2_PER_CARBON = Amount.constant(-44.0 / 12, "-44/12", "t CO2/t C");

    private Gases() {}

    static void derive(StratumJob job) {
        Worksheet sheet = job.sheet();
        List<Line> lines = sheet.lines();
        derive(sheet, lines, Quantity.CARBON_CHANGE, Quantity.CO2, carbon -> carbon.times(CO2_PER_CARBON));
        derive(sheet, sheet.lines(), Quantity.CO2, Quantity.CO2E, co2 -> co2);
        for (Quantity gas : List.of(Quantity.CH4, Quantity.N2O)) {
            if (lines.stream().anyMatch(line -> line.quantity() == gas)) {
                Amount potential = potential(gas, job);
                String text = gas.id() + " as CO2e";
                derive(
                        sheet,
                        lines,
                        gas,
                        Quantity.CO2E,
                        tonnes -> tonnes.times(potential).named(text, "t"));
            }
        }
    }

    private static void derive(
            Worksheet sheet, List<Line> lines, Quantity from, Quantity to, UnaryOperator<Amount> convert) {
        String id = from.id();
        Supplier<String> text = () -> id;
        for (Line line : lines) {
            if (line.quantity() == from) {
                sheet.derive(line, line.as(to), figure -> convert.apply(figure.named(text, from.unit(), "")));
            }
        }
    }

    /** The quantities that a figure counts in, with what one unit of it is in each. */
    public static Map<Quantity, Double> equivalents(Quantity quantity, StratumJob job) {
        return switch (quantity) {
            case CARBON_CHANGE ->
                Map.of(quantity, 1.0, Quantity.CO2, CO2_PER_CARBON.value(), Quantity.CO2E, CO2_PER_CARBON.value());
            case CO2 -> Map.of(quantity, 1.0, Quantity.CO2E, 1.0);
            case CH4, N2O ->
                Map.of(quantity, 1.0, Quantity.CO2E, potential(quantity, job).value());
            default -> Map.of(quantity, 1.0);
        };
    }

    /** The tonnes of CO2e that a tonne of CO2, CH4 or N2O counts as in an inventory. */
    public static double potential(Quantity gas, Inventory inventory) {
        return gas == Quantity.CO2
                ? 1
                : potential(gas, new StratumJob(inventory, Cut.UNNAMED)).value();
    }

    /** The same in every stratum. */
    private static Amount potential(Quantity gas, StratumJob job) {
        return job.factors()
                .get(
                        Factor.GWP,
                        Context.NONE
                                .with("report", job.settings().text(Setting.GWP))
                                .with("gas", gas.id()))
                .asConversion();
    }
}
