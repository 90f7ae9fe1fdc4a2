package org.landledger.system.browser;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.microsoft.playwright.Page;
import java.util.ArrayList;
import java.util.List;

/** What every page must satisfy. */
final class Inspection {
    private static final int WIDE = 1280;
    private static final int NARROW = 380;
    private static final int HEIGHT = 800;

    /** {@link AxeBuilder#analyze} opens a second page for each analysis, which only pages with frames need. */
    private static final String AXE = AxeBuilder.getAxeScript();

    private static final String VIOLATIONS = """
            async () => (await axe.run({ resultTypes: ['violations'], preload: false })).violations
                .filter(violation => ['serious', 'critical'].includes(violation.impact))
                .map(violation => `${violation.id} (${violation.help}) at ${violation.nodes[0].html}`)
            """;

    /** Charts follow a new width a frame later. */
    private static final String OVERFLOW = """
            async () => {
                for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
                return document.documentElement.scrollWidth - document.documentElement.clientWidth;
            }
            """;

    private Inspection() {}

    /** The serious violations that axe-core finds, and any sideways scrolling on a telephone. */
    static List<String> faultsOf(Page page) {
        page.waitForLoadState();
        page.evaluate(AXE);
        List<String> faults = new ArrayList<>();
        ((List<?>) page.evaluate(VIOLATIONS)).forEach(violation -> faults.add(page.url() + ": " + violation));
        page.setViewportSize(NARROW, HEIGHT);
        int overflow = ((Number) page.evaluate(OVERFLOW)).intValue();
        if (overflow > 0) {
            faults.add(page.url() + ": scrolls " + overflow + " px sideways at " + NARROW + " px");
        }
        page.setViewportSize(WIDE, HEIGHT);
        return faults;
    }
}
