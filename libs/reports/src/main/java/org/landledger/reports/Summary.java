package org.landledger.reports;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.Reader;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.landledger.methods.figure.Quantity;
import org.landledger.methods.inventory.Category;

/** Net emissions by category in a few of the years, as a table for a terminal. */
public final class Summary {
    private static final int YEARS_SHOWN = 4;
    /** From this size of the largest figure on, kilotonnes are easier to read. */
    private static final double KILOTONNES_FROM = 100_000;

    private final NavigableSet<Integer> years = new TreeSet<>();
    private final Map<Category, Map<Integer, Sum>> sums = new EnumMap<>(Category.class);

    private Summary() {}

    /** Tonnes of CO2e, NaN if none was estimated, and whether something is missing from them. */
    private record Sum(double tonnes, boolean incomplete) {
        Sum plus(Sum other) {
            double both =
                    Double.isNaN(tonnes) ? other.tonnes : Double.isNaN(other.tonnes) ? tonnes : tonnes + other.tonnes;
            return new Sum(both, incomplete || other.incomplete);
        }

        String in(double unit) {
            if (Double.isNaN(tonnes)) {
                return "NE ";
            }
            BigDecimal rounded = new BigDecimal(tonnes / unit).setScale(1, RoundingMode.HALF_EVEN);
            return String.format(Locale.ROOT, "%,.1f", rounded) + (incomplete ? "*" : " ");
        }
    }

    /** The summary of an {@code estimates.csv}. Each line ends in a line feed. */
    public static String of(Reader estimatesCsv) {
        Summary summary = new Summary();
        CsvReader.builder().ofNamedCsvRecord(estimatesCsv).forEach(summary::add);
        return summary.sums.isEmpty() ? "There are no emissions or removals in the years reported.\n" : summary.text();
    }

    private void add(NamedCsvRecord row) {
        int year = Integer.parseInt(row.getField("year"));
        years.add(year);
        String value = row.getField("value");
        boolean isNe = row.getField("notation").contains("NE");
        if (row.getField("quantity").equals(Quantity.CO2E.id()) && (isNe || !value.isEmpty())) {
            Sum sum = new Sum(value.isEmpty() ? Double.NaN : Double.parseDouble(value), isNe);
            sums.computeIfAbsent(Category.ofCode(row.getField("category")).orElseThrow(), unused -> new HashMap<>())
                    .merge(year, sum, Sum::plus);
        }
    }

    private String text() {
        boolean isLarge = all().anyMatch(sum -> Math.abs(sum.tonnes()) >= KILOTONNES_FROM);
        double unit = isLarge ? 1000 : 1;
        TextTable table = new TextTable();
        table.row(
                (isLarge ? "kt" : "t") + " CO2e; a removal is negative",
                shownYears().map(year -> year + " "));
        addSection(table, "Cropland and grassland", Category::isCroplandOrGrassland, unit);
        addSection(table, "Other land uses, in part", category -> !category.isCroplandOrGrassland(), unit);
        boolean incomplete = all().anyMatch(Sum::incomplete);
        return table
                + (incomplete
                        ? "\n* or NE: not fully estimated. The notes of the estimates name the factors to supply.\n"
                        : "");
    }

    private void addSection(TextTable table, String title, Predicate<Category> belongs, double unit) {
        List<Category> categories = sums.keySet().stream().filter(belongs).toList();
        if (categories.isEmpty()) {
            return;
        }
        table.row("", Stream.empty());
        table.row(title, totals(categories, unit));
        for (Category category : categories) {
            table.row(
                    String.format(Locale.ROOT, "  %-8s%s", category.code(), category.title()),
                    totals(List.of(category), unit));
        }
    }

    private Stream<String> totals(List<Category> categories, double unit) {
        return shownYears()
                .map(year -> categories.stream()
                        .flatMap(category -> Stream.ofNullable(
                                sums.getOrDefault(category, Map.of()).get(year)))
                        .reduce(Sum::plus)
                        .map(sum -> sum.in(unit))
                        .orElse("- "));
    }

    /** The first year, the last, and evenly spaced ones between. */
    private Stream<Integer> shownYears() {
        List<Integer> all = List.copyOf(years);
        return IntStream.range(0, YEARS_SHOWN)
                .mapToObj(i -> all.get(Math.round((float) i * (all.size() - 1) / (YEARS_SHOWN - 1))))
                .distinct();
    }

    private Stream<Sum> all() {
        return sums.values().stream().flatMap(byYear -> byYear.values().stream());
    }
}
