package org.landledger.workspace.signin;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class ProviderSignInTest {
    @AutoClose
    private final Site site = new Site();

    private final Browser browser = new Browser(site.address);

    @Test
    void aPersonComesBackSignedInToThePageTheyAskedFor() {
        assertThat(browser.get("/sign-in?next=/whoami").body()).contains("/sign-in/provider?next=%2Fwhoami");

        assertThat(Browser.location(browser.get(callbackFor(browser)))).isEqualTo("/whoami");
        assertThat(browser.user()).isEqualTo(CodeProvider.USER);
    }

    @Test
    void theAnswerToAnotherBrowserSignsNobodyIn() {
        String foreign = callbackFor(new Browser(site.address));
        assertRefused(browser.get(foreign), 403, "began in another window");

        callbackFor(browser);
        assertRefused(browser.get(foreign), 403, "began in another window");
    }

    @Test
    void anotherBrowsersCodeIsUselessWithoutItsVerifier() {
        String foreignCode = callbackFor(new Browser(site.address)).replaceFirst(".*&", "&");

        assertRefused(browser.get(callbackFor(browser).replaceFirst("&.*", foreignCode)), 403, "did not sign you in");
    }

    @Test
    void aPersonWhoIsTurnedAwayIsToldSo() {
        String denial = callbackFor(browser).replaceFirst("&.*", "&error=access_denied");

        assertRefused(browser.get(denial), 403, "did not sign you in");
    }

    @Test
    void aTokenThatTheApiRefusesBeginsNoSession() {
        site.provider.namesTheAudience = false;

        assertRefused(browser.get(callbackFor(browser)), 403, "check its audience");
    }

    @Test
    void aProviderThatIsAwayIsNamedAsTheCause() {
        site.provider.isAway = true;

        assertRefused(browser.get(callbackFor(browser)), 503, "is not answering");
    }

    @Test
    void aSessionAndItsOpenFormsOutliveTheAccessTokens() {
        browser.get(callbackFor(browser));
        String csrf = browser.csrf();

        for (int renewal = 0; renewal < 2; renewal++) {
            expireTokens();
            assertThat(browser.user()).isEqualTo(CodeProvider.USER);
        }
        assertThat(browser.csrf()).isEqualTo(csrf);
    }

    @Test
    void aSessionEndsWhenTheProviderWillNotRenewIt() {
        browser.get(callbackFor(browser));
        site.provider.refreshTokens.clear();
        expireTokens();

        assertThat(browser.user()).isEmpty();
        assertThat(browser.cookies).isEmpty();
    }

    @Test
    void signingOutLeavesNothingToRenew() {
        browser.get(callbackFor(browser));
        String form = "csrf=" + browser.csrf();
        expireTokens();
        browser.post("/sign-out", form);

        assertThat(browser.cookies.keySet()).allMatch(name -> name.contains("notice"));
    }

    @Test
    void aLaterSignInWithATokenIsNotTurnedBackIntoTheProvidersUser() {
        browser.get(callbackFor(browser));
        browser.post("/sign-in", "token=secret-of-mapper");
        expireTokens();

        assertThat(browser.user()).isEqualTo("mapper");
    }

    private void expireTokens() {
        site.pass(CodeProvider.TOKEN_LIFE);
        site.callers.values().removeIf(CodeProvider.USER::equals);
    }

    private static String callbackFor(Browser person) {
        return Browser.location(person.get(Browser.location(person.get("/sign-in/provider?next=/whoami"))));
    }

    private void assertRefused(HttpResponse<String> answer, int status, String words) {
        assertThat(answer.statusCode()).isEqualTo(status);
        assertThat(answer.body()).contains(words);
        assertThat(browser.user()).isEmpty();
    }
}
