package org.landledger.system.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Download;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.landledger.events.Service;
import org.landledger.system.Platform;

/** Somebody at a browser. Closing it fails the test if a page wrote an error to the console, or called another host. */
final class Visitor implements AutoCloseable {
    private static final double PATIENCE_MS = 30_000;

    private final BrowserContext profile;
    private final Page page;
    private final List<String> faults = new ArrayList<>();

    private Visitor(Chromium chromium, URI site) {
        profile = chromium.newProfile(site);
        profile.setDefaultTimeout(PATIENCE_MS);
        PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MS);
        page = profile.newPage();
        page.onPageError(this::note);
        page.onConsoleMessage(message -> {
            if (message.type().equals("error")) {
                note(message.text() + " from " + message.location());
            }
        });
        page.onRequest(request -> {
            if (request.url().startsWith("http") && !request.url().startsWith(site + "/")) {
                note("a request to " + request.url());
            }
        });
    }

    static Visitor stranger(Chromium chromium, Platform platform) {
        return new Visitor(chromium, platform.address(Service.REPORTING));
    }

    static Visitor signedIn(Chromium chromium, Platform platform, String token) {
        Visitor visitor = stranger(chromium, platform);
        visitor.page.navigate("/");
        visitor.signIn(token);
        return visitor;
    }

    /** Fills in the form that a stranger is sent to, by keyboard. */
    void signIn(String token) {
        field("Token").fill(token);
        field("Token").press("Enter");
        button("Sign out").waitFor();
    }

    Page page() {
        return page;
    }

    Locator main() {
        return page.getByRole(AriaRole.MAIN);
    }

    Locator link(String name) {
        return named(AriaRole.LINK, name);
    }

    Locator button(String name) {
        return named(AriaRole.BUTTON, name);
    }

    Locator field(String label) {
        return page.getByLabel(label, new Page.GetByLabelOptions().setExact(true));
    }

    Locator named(AriaRole role, String name) {
        return page.getByRole(role, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    /** The table whose caption has these words. */
    Locator table(String words) {
        return page.getByRole(AriaRole.TABLE, new Page.GetByRoleOptions().setName(words));
    }

    Download download(String link) {
        return page.waitForDownload(link(link)::click);
    }

    /** The row of a table whose heading begins with these words. */
    Locator row(String caption, String words) {
        Pattern start = Pattern.compile("^" + words.replace(".", "\\.") + "( |$)");
        Locator heading = page.getByRole(AriaRole.ROWHEADER, new Page.GetByRoleOptions().setName(start));
        return table(caption).getByRole(AriaRole.ROW).filter(new Locator.FilterOptions().setHas(heading));
    }

    Locator lastCell(String caption, String row) {
        return row(caption, row).getByRole(AriaRole.CELL).last();
    }

    /** Follows a link in the menu of the inventory. */
    void open(String item) {
        named(AriaRole.NAVIGATION, "Inventory").locator(link(item)).click();
        page.waitForLoadState();
    }

    void awaitFiguresOf(int revision) {
        main().getByText("Up to date with revision " + revision).waitFor();
    }

    /** Chromium writes an error for each answer with such a status, even to a form that is rightly refused. */
    void acceptRefusal(int status) {
        assertThat(faults).last().asString().contains("status of " + status);
        faults.remove(faults.size() - 1);
    }

    private void note(String fault) {
        faults.add(page.url() + ": " + fault);
    }

    @Override
    public void close() {
        profile.close();
        assertThat(faults).as("console errors and requests to other hosts").isEmpty();
    }
}
