package org.landledger.reporting.gateway;

import java.util.regex.Pattern;
import org.landledger.events.Service;

/** Which service answers which path. */
final class Owners {
    private static final String OPERATIONS = "/api/v1/operations/";
    private static final Pattern RUNS =
            Pattern.compile("/api/v1/inventories/[^/]+/(runs|results|submissions|account)(/.*)?");
    private static final Pattern INVENTORIES =
            Pattern.compile("/api/v1/((inventories|tokens|imports)(/.*)?|template\\.(xlsx|zip))");
    private static final Pattern FACTORS = Pattern.compile("/api/v1/(editions|factor-sets)(/.*)?");

    private static final Pattern PREVIEWS =
            Pattern.compile("/api/v1/(inventories|factor-sets)/[^/]+/proposals/[^/]+/preview/?");

    private Owners() {}

    /** The owner of a path that is normalised and still percent-encoded. */
    static Service of(String path) {
        for (Service service : Service.values()) {
            if (path.startsWith(OPERATIONS + service.id() + "/")) {
                return service;
            }
        }
        if (PREVIEWS.matcher(path).matches()) {
            return Service.REPORTING;
        }
        if (FACTORS.matcher(path).matches()) {
            return Service.FACTOR;
        }
        boolean isActivity =
                INVENTORIES.matcher(path).matches() && !RUNS.matcher(path).matches();
        return isActivity ? Service.ACTIVITY : Service.REPORTING;
    }
}
