package org.landledger.workspace.signin;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URLEncoder;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SignInTest {
    private static final String TOKEN = "secret-of-mapper";

    @AutoClose
    private final Site site = new Site();

    private final Browser browser = new Browser(site.address);

    @Test
    void aStrangerSignsInAndComesToThePageTheyAskedFor() {
        String form = Browser.location(browser.get("/whoami?year=2004"));

        assertThat(Browser.location(browser.post(form, "token=" + TOKEN))).isEqualTo("/whoami?year=2004");
        assertThat(browser.user()).isEqualTo("mapper");
    }

    @Test
    void theCookieIsHiddenFromScriptsAndDoesNotShowTheToken() {
        assertThat(signIn().headers().allValues("Set-Cookie"))
                .singleElement()
                .asString()
                .containsIgnoringCase("HttpOnly")
                .contains("SameSite=Lax")
                .doesNotContain(TOKEN);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "wrong", "two+words", "line%0Abreak"})
    void aWrongTokenIsRefusedAndBeginsNoSession(String token) {
        HttpResponse<String> answer = browser.post("/sign-in", "token=" + token);

        assertThat(answer.statusCode()).isEqualTo(403);
        assertThat(answer.body()).contains("wrong, expired or revoked");
        assertThat(browser.cookies).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"//example.org", "/\\example.org", "https://example.org", "/\t/example.org", "/a\r\nX: y"})
    void signingInNeverLeadsToAnotherSite(String next) {
        String form = "/sign-in?next=" + URLEncoder.encode(next, StandardCharsets.UTF_8);

        assertThat(Browser.location(browser.post(form, "token=" + TOKEN))).isEqualTo("/");
    }

    @Test
    void anAlteredCookieIsNoSession() {
        signIn();
        browser.cookies.replaceAll((name, value) -> (value.startsWith("A") ? "B" : "A") + value.substring(1));

        assertThat(browser.user()).isEmpty();
    }

    @Test
    void aSessionLastsTwelveHours() {
        signIn();
        site.pass(Duration.ofMinutes(12 * 60 - 1));
        assertThat(browser.user()).isEqualTo("mapper");

        site.pass(Duration.ofMinutes(1));
        assertThat(browser.user()).isEmpty();
    }

    @Test
    void aSessionEndsWithItsToken() {
        signIn();
        site.callers.clear();

        assertThat(browser.user()).isEmpty();
        assertThat(browser.cookies).isEmpty();
    }

    @Test
    void aFormCountsOnlyWithTheCsrfTokenOfItsOwnSession() {
        signIn();
        String ofFormerSession = browser.csrf();
        signIn();

        assertThat(browser.post("/sign-out", "").statusCode()).isEqualTo(403);
        assertThat(browser.post("/sign-out", "csrf=" + ofFormerSession).statusCode())
                .isEqualTo(403);
        assertThat(browser.user()).isEqualTo("mapper");

        browser.post("/sign-out", "csrf=" + browser.csrf());
        assertThat(browser.user()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Sec-Fetch-Site cross-site",
                "Sec-Fetch-Site same-site",
                "Origin https://example.org",
                "Origin null"
            })
    void anotherSitesFormSignsNobodyIn(String header) {
        assertThat(browser.post("/sign-in", "token=" + TOKEN, header.split(" ", 2))
                        .statusCode())
                .isEqualTo(403);
        assertThat(browser.user()).isEmpty();
    }

    @Test
    void aLinkSignsInForAnHourAndDoesNotShowTheToken() {
        String link = link(TOKEN).body();
        assertThat(link).doesNotContain(TOKEN);
        browser.get(link);
        assertThat(browser.user()).isEqualTo("mapper");

        site.pass(Duration.ofHours(1));
        assertThat(new Browser(site.address).get(link).body()).contains("no longer valid");
    }

    @Test
    void aWrongTokenGetsNoLink() {
        assertThat(link("wrong").statusCode()).isEqualTo(403);
    }

    @Test
    void aSessionsCookieIsNoLink() {
        signIn();
        String cookie = browser.cookies.values().iterator().next();

        assertThat(new Browser(site.address).get("/sign-in?ticket=" + cookie).statusCode())
                .isEqualTo(403);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/sign-in", "/whoami", "/no-such-page"})
    void pagesRedirectsAndErrorsAllForbidInlineCodeAndFraming(String path) {
        assertThat(browser.get(path)
                        .headers()
                        .firstValue("Content-Security-Policy")
                        .orElseThrow())
                .contains("default-src 'none'", "script-src 'self';", "frame-ancestors 'none'")
                .doesNotContain("unsafe");
    }

    private HttpResponse<String> signIn() {
        return browser.post("/sign-in", "token=" + TOKEN);
    }

    private HttpResponse<String> link(String token) {
        return browser.post("/sign-in/links", "", "Authorization", "Bearer " + token);
    }
}
