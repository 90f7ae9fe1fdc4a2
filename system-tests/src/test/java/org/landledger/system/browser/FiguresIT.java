package org.landledger.system.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.landledger.system.Platform;

@ExtendWith({Chromium.Shared.class, Platform.Shared.class})
class FiguresIT {
    private static final Path EXAMPLE = Path.of(System.getProperty("landledger.root"), "examples", "synthetic-country");
    private static final String YEAR = "2024";
    private static final Map<String, String> NET = Map.of("year", YEAR, "quantity", "CO2e");
    private static final Map<String, String> CROPLAND_SOIL =
            Map.of("year", YEAR, "quantity", "CO2e", "category", "4.B.1", "source", "mineral_soil");
    private static final Pattern AMOUNT = Pattern.compile("([−\\d,]+(?:\\.(\\d+))?)\\*?\\s+(k?)t CO₂e");

    @Test
    void theExampleShowsTheNumbersOfCalcFromTheNationDownToAStratum(
            Chromium chromium, Platform platform, @TempDir Path out) throws IOException {
        Offline.run("calc", EXAMPLE, "--out", out);
        Map<String, Double> categories = Offline.sums(out.resolve("estimates.csv"), "category", NET);
        Map<String, Double> strata = Offline.sums(out.resolve("estimates-by-stratum.csv"), "stratum", CROPLAND_SOIL);
        double nation =
                categories.values().stream().mapToDouble(Double::doubleValue).sum();

        try (Visitor user = Visitor.signedIn(chromium, platform, platform.adminToken())) {
            user.button("Load the example").click();
            user.awaitFiguresOf(1);
            user.link("All that is estimated").click();
            user.page().waitForURL("**scope=total*");
            assertShows(user.main().getByRole(AriaRole.DEFINITION).first().innerText(), nation);

            user.open("Results");
            user.field("Years").selectOption(YEAR);
            user.button("Apply").click();
            assertRows(user, "All that is estimated", categories);
            assertRows(user, "All that is estimated", Map.of("Total", nation));

            user.row("All that is estimated", "4.B.1")
                    .getByRole(AriaRole.LINK)
                    .first()
                    .click();
            user.link("Mineral soil").click();
            assertRows(user, "Mineral soil", strata);

            user.lastCell("Mineral soil", "River delta")
                    .getByRole(AriaRole.LINK)
                    .click();
            assertThat(user.named(AriaRole.HEADING, "How it came about")).isVisible();
            assertShows(user.main().innerText(), strata.get("River delta"));
        }
    }

    /** Holds the last column of a table against amounts by the start of a row's heading. */
    private static void assertRows(Visitor user, String caption, Map<String, Double> tonnes) {
        Locator heading = user.table(caption).getByRole(AriaRole.COLUMNHEADER).last();
        assertThat(heading).containsText(YEAR);
        String unit = heading.innerText().replace(YEAR, " ");
        assertThat(tonnes)
                .isNotEmpty()
                .allSatisfy(
                        (row, amount) -> assertShows(user.lastCell(caption, row).innerText() + unit, amount));
    }

    /** The first amount in the text must be this one, rounded to the digits that it shows. */
    private static void assertShows(String text, double tonnes) {
        Matcher amount = AMOUNT.matcher(text);
        assertThat(amount.find()).as("an amount in %s", text).isTrue();
        double shown = Double.parseDouble(amount.group(1).replace(",", "").replace('−', '-'));
        int decimals = Objects.requireNonNullElse(amount.group(2), "").length();
        assertThat(shown)
                .as(amount.group())
                .isCloseTo(amount.group(3).isEmpty() ? tonnes : tonnes / 1000, within(0.501 * Math.pow(10, -decimals)));
    }
}
