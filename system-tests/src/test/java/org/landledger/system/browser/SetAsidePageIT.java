package org.landledger.system.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.landledger.system.Country;
import org.landledger.system.Ledger;
import org.landledger.system.Obstacle;
import org.landledger.system.Platform;

@ExtendWith({Chromium.Shared.class, Platform.Shared.class})
class SetAsidePageIT {
    private static final String NAME = "aside-shown";

    @Test
    void anOperatorSeesAnEntryArriveRetriesItAndDiscardsIt(Chromium chromium, Platform platform) throws Exception {
        Ledger ledger = Ledger.of(platform, Country.of(NAME, 2));
        try (Visitor operator = Visitor.signedIn(chromium, platform, platform.adminToken());
                Obstacle unused = Obstacle.toEditsOf(ledger)) {
            operator.page().navigate("/services");
            Ledger.revision(ledger.upsert("transitions", Country.ploughing("s1", 222)));

            assertThat(operator.table("Set aside")).containsText(Obstacle.CAUSE);
            operator.link(NAME).click();
            operator.button("Retry").click();
            assertThat(operator.main()).containsText("cannot be applied");
            operator.acceptRefusal(409);

            operator.button("Discard").click();
            assertThat(operator.page().locator("body")).containsText("Discarded.");
            assertThat(operator.link(NAME)).hasCount(0);
        }
        ledger.awaitRun(Ledger.revision(ledger.upsert("transitions", Country.ploughing("s1", 333))));
    }
}
