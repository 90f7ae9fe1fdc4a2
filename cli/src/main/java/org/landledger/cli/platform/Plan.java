package org.landledger.cli.platform;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Pattern;

/**
 * How a platform is to be started.
 *
 * @param port of the public address; a free one if empty
 * @param expectsBulk whether tables may be large enough to repay the slower start of the optimising compiler
 * @param recordsClassData whether the stop may take longer once, to make later starts quicker
 * @param provider the variables that name an OpenID provider for the services to trust, if there is one
 * @param monitoring the variables for metrics, traces, health and logs
 * @param heapMegabytes of each service; if empty, as the environment says
 */
public record Plan(
        ExistingServers servers,
        OptionalInt port,
        boolean expectsBulk,
        boolean recordsClassData,
        Map<String, String> provider,
        Map<String, String> monitoring,
        OptionalInt heapMegabytes) {
    private static final String PROVIDER_PREFIX = "LANDLEDGER_OIDC_";
    private static final Pattern MONITORING =
            Pattern.compile("OTEL_.*|LANDLEDGER_(METRICS_TOKEN|LOG_JSON|STALL_LIMIT|WORK_LIMIT)");

    /** Embedded servers and free ports, for small inventories, with a quick stop. */
    public static final Plan DEFAULT = new Plan(ExistingServers.NONE, OptionalInt.empty(), false, false);

    public Plan(ExistingServers servers, OptionalInt port, boolean expectsBulk, boolean recordsClassData) {
        this(servers, port, expectsBulk, recordsClassData, Map.of(), Map.of(), OptionalInt.empty());
    }

    /** This plan with the provider that an environment names, if it names one. */
    public Plan trusting(Map<String, String> environment) {
        Map<String, String> settings = new HashMap<>(environment);
        settings.keySet().removeIf(name -> !name.startsWith(PROVIDER_PREFIX));
        return new Plan(servers, port, expectsBulk, recordsClassData, Map.copyOf(settings), monitoring, heapMegabytes);
    }

    /** This plan with whatever an environment says about monitoring. */
    public Plan monitoredAsIn(Map<String, String> environment) {
        Map<String, String> settings = new HashMap<>(environment);
        settings.keySet().removeIf(MONITORING.asMatchPredicate().negate());
        return new Plan(servers, port, expectsBulk, recordsClassData, provider, Map.copyOf(settings), heapMegabytes);
    }

    public Plan withHeap(OptionalInt megabytes) {
        return new Plan(servers, port, expectsBulk, recordsClassData, provider, monitoring, megabytes);
    }
}
