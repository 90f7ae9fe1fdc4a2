package org.landledger.system.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.landledger.events.Service;
import org.landledger.system.Country;
import org.landledger.system.Ledger;
import org.landledger.system.Platform;

/** Ploughing a hectare loses 1.215 t C a year, so 200 ha lose 243 t, and 400 ha lose 486 t. */
@ExtendWith({Chromium.Shared.class, Platform.Shared.class})
class ReviewIT {
    private static final String NAME = "proposed";
    private static final String REASON = "A better map";
    private static final String SOIL = "category=4.B.2.b&source=mineral_soil&quantity=carbon_change&year=2001";

    @Test
    void aProviderProposesAndACompilerApprovesWhileOpenPagesFollow(Chromium chromium, Platform platform) {
        Ledger ledger = Ledger.of(platform, Country.of(NAME, 2).replacing("settings.csv", "2030", "2003"));
        String mapper = ledger.admit(NAME + "-mapper", "mapping", "provider");
        String ministry = ledger.admit(NAME + "-compiler", "ministry", "compiler");
        Ledger.json(ledger.put("/assignments/mapping", Map.of("tables", List.of("transitions"), "strata", List.of())));
        awaitAccess(platform, ministry);

        try (Visitor provider = Visitor.signedIn(chromium, platform, mapper);
                Visitor compiler = Visitor.signedIn(chromium, platform, ministry);
                Visitor onlooker = Visitor.signedIn(chromium, platform, platform.adminToken())) {
            onlooker.page().navigate("/inventories/" + NAME + "/results?" + SOIL);
            Locator total = onlooker.lastCell("Mineral soil", "Total");
            assertThat(total).hasText("−243.0");
            onlooker.page().evaluate("window.wasNotReloaded = true");

            propose(provider);
            review(compiler);
            assertThat(provider.main()).containsText("Agrees with the sample plots");
            assertThat(provider.button("Approve")).hasCount(0);
            assertThat(total).hasText("−243.0");

            compiler.button("Approve").click();

            assertThat(total).hasText("−486.0");
            onlooker.awaitFiguresOf(ledger.head());
            assertThat(onlooker.page().evaluate("window.wasNotReloaded")).isEqualTo(true);
            assertThat(provider.main()).containsText("Approved by " + NAME + "-compiler");

            total.getByRole(AriaRole.LINK).click();
            traceToItsAuthor(onlooker);
        }
    }

    /** The reporting service learns of a role a moment after it is given. */
    private static void awaitAccess(Platform platform, String token) {
        Ledger.patiently()
                .until(() -> platform.bearing(token, Service.REPORTING)
                                .get("/inventories/{name}/runs", NAME)
                                .statusCode()
                        == 200);
    }

    private static void propose(Visitor provider) {
        provider.link(NAME).click();
        provider.open("Data");
        provider.link("Transitions").click();
        provider.link("s0").click();
        provider.main().getByLabel("Area").first().fill("300");
        provider.field("Reason").fill(REASON);
        provider.button("Propose").click();
        assertThat(provider.named(AriaRole.HEADING, "Proposal 1")).isVisible();
    }

    private static void review(Visitor compiler) {
        compiler.link(NAME).click();
        compiler.link("Proposal 1 by " + NAME + "-mapper").click();
        assertThat(compiler.main()).containsText(REASON);
        assertThat(compiler.main().getByRole(AriaRole.DELETION)).containsText("100");
        assertThat(compiler.main().getByRole(AriaRole.INSERTION)).containsText("300");

        compiler.main()
                .getByText("The whole series, and every figure that changes")
                .click();
        assertThat(compiler.table("Figures that change")).containsText(Pattern.compile("−243(\\.0+)?\\s*−486"));

        compiler.field("Your comment").fill("Agrees with the sample plots");
        compiler.button("Add comment").click();
    }

    private static void traceToItsAuthor(Visitor reader) {
        reader.page().waitForURL("**/explanation?*");
        reader.page().navigate(reader.page().url() + "&stratum=s0");
        assertThat(reader.main()).containsText("Table 5.5");
        reader.link("Transitions").scrollIntoViewIfNeeded();
        assertThat(reader.main()).containsText("Entered by " + NAME + "-mapper and approved by " + NAME + "-compiler");
    }
}
