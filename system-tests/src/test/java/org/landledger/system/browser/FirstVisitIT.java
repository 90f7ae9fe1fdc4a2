package org.landledger.system.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import com.microsoft.playwright.options.SelectOption;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.landledger.events.Service;
import org.landledger.system.Country;
import org.landledger.system.Ledger;
import org.landledger.system.Platform;

/** The first class on the shared platform, while that is still empty. */
@Order(1)
@ExtendWith({Chromium.Shared.class, Platform.Shared.class})
class FirstVisitIT {
    private static final Country TIDY = Country.of("newcomer", 2).replacing("settings.csv", "2030", "2003");

    @Test
    void aNewUserGoesFromAnEmptyInstallationToACrtWorkbook(Chromium chromium, Platform platform, @TempDir Path folder)
            throws IOException {
        assertThat(Ledger.json(platform.api().get("/inventories")).getInt("total"))
                .as("inventories")
                .isZero();

        try (Visitor user = Visitor.stranger(chromium, platform)) {
            user.page().navigate(signInLink(platform));
            assertThat(user.named(AriaRole.HEADING, "Welcome to landledger")).isVisible();
            assertThat(Inspection.faultsOf(user.page())).isEmpty();
            assertThat(entry(user.download("Download the template"), "xl/workbook.xml"))
                    .asString(StandardCharsets.UTF_8)
                    .contains("transitions");

            sendFilesWithForeignNames(user);
            mapTheNames(user);
            user.awaitFiguresOf(1);

            user.open("Submissions");
            user.field("Name").fill("2026");
            user.button("Seal revision 1").click();
            Download reports = user.download("CRT workbooks");

            Offline.run(
                    "report", Files.write(folder.resolve("tidy.zip"), TIDY.zip()), "--format", "crt", "--out", folder);
            assertThat(folder.resolve("crt-2001.xlsx")).hasBinaryContent(entry(reports, "crt-2001.xlsx"));
        }
    }

    /** The link that {@code landledger up} prints. */
    private static String signInLink(Platform platform) {
        return platform.api()
                .basePath("")
                .post(platform.address(Service.REPORTING) + "/sign-in/links")
                .then()
                .statusCode(200)
                .extract()
                .asString();
    }

    private static void sendFilesWithForeignNames(Visitor user) {
        Country foreign = TIDY.replacing("areas.csv", "area_ha", "Superficie")
                .replacing("transitions.csv", "cropland", "Seminativi");
        user.field("Name").fill(TIDY.name());
        user.field("Workbook, zip or CSV files")
                .setInputFiles(foreign.files().entrySet().stream()
                        .map(file -> new FilePayload(
                                file.getKey(), "text/csv", file.getValue().getBytes(StandardCharsets.UTF_8)))
                        .toArray(FilePayload[]::new));
        user.button("Create the inventory").click();

        assertThat(user.main().getByRole(AriaRole.ALERT)).containsText("nothing was stored");
        assertThat(user.main().getByRole(AriaRole.ALERT)).isFocused();
        assertThat(user.main())
                .containsText(Pattern.compile("transitions\\s+row 2\\s+column to", Pattern.CASE_INSENSITIVE));
        assertThat(user.field("Name")).hasValue(TIDY.name());
        assertThat(Inspection.faultsOf(user.page())).isEmpty();
        user.acceptRefusal(422);
    }

    private static void mapTheNames(Visitor user) {
        Locator mapping = user.named(AriaRole.GROUP, "Map unknown names");
        mapping.getByLabel("Superficie").selectOption(new SelectOption().setLabel("Read as area_ha"));
        mapping.getByLabel("Seminativi").selectOption(new SelectOption().setLabel("Read as cropland"));
        user.button("Send again with this mapping").click();
    }

    private static byte[] entry(Download download, String name) throws IOException {
        try (ZipFile zip = new ZipFile(download.path().toFile())) {
            assertThat(zip.getEntry(name))
                    .as("%s in %s", name, download.suggestedFilename())
                    .isNotNull();
            return zip.getInputStream(zip.getEntry(name)).readAllBytes();
        }
    }
}
