package org.landledger.cli.client;

import java.util.List;
import java.util.Objects;
import org.landledger.events.audit.ComparedLogs;
import org.landledger.events.audit.ComparedLogs.Alteration;
import org.landledger.events.audit.ComparedLogs.Held;

/** The audit of a platform's hash chains, in the words of the command. */
public record RemoteAudit(ComparedLogs compared) {

    public static RemoteAudit of(Api api) {
        return new RemoteAudit(
                ComparedLogs.asking(service -> api.get(RemoteLogs.path(service, "audit"), ComparedLogs.Answer.class)));
    }

    public boolean isIntact() {
        return compared.isIntact();
    }

    /** A line for each log and copy. */
    public List<String> lines() {
        return compared.logs().stream()
                .map(held -> title(held) + ": " + verdict(held))
                .sorted()
                .toList();
    }

    private static String title(Held held) {
        return held.service()
                + (held.isCopy() ? ", its copy of the log of " + held.found().log() : ", its own log");
    }

    private String verdict(Held held) {
        String sound = held.found().entries() + " entries hold.";
        return switch (compared.verdictOn(held)) {
            case HOLDS -> sound;
            case BEHIND -> sound + " It is behind the original, and was not compared with it.";
            case ALTERED -> altered(Objects.requireNonNull(held.found().firstAltered()));
            case LOST ->
                "the original has LOST its entries from "
                        + (compared.originalOf(held).entries() + 1) + " on.";
            case DIFFERS -> "it DIFFERS from the original. One of the two was rewritten, with new hashes.";
        };
    }

    private static String altered(Alteration first) {
        return "entry " + first.position() + " is ALTERED. " + first.cause();
    }
}
