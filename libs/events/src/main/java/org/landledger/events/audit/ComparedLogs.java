package org.landledger.events.audit;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.landledger.events.Service;

/** The hash chains of a platform, recomputed by each service that keeps a log, with each copy beside its original. */
public record ComparedLogs(List<Held> logs) {
    /** What is known of a log, or of a copy, once it has been compared. */
    public enum Verdict {
        HOLDS,
        /** The copy is sound but shorter than the original, so the two cannot be compared. */
        BEHIND,
        ALTERED,
        /** The copy is longer than the original. */
        LOST,
        DIFFERS;

        public boolean isFault() {
            return this != HOLDS && this != BEHIND;
        }
    }

    /** An entry that is not as it was written. */
    public record Alteration(long position, String cause) {}

    /** What one service found in one log. */
    public record Log(
            String log,
            long entries,
            String digest,
            @Nullable Alteration firstAltered) {}

    /** A log, or a copy of it, at one service. */
    public record Held(String service, Log found) {
        public boolean isCopy() {
            return !service.equals(found.log());
        }
    }

    /** What a service answers when it is asked for its audit. */
    public record Answer(String service, List<Log> logs) {}

    /** A copy can be ahead only of an older look at its original, so the originals are asked again if one is. */
    public static ComparedLogs asking(Function<Service, Answer> audit) {
        ComparedLogs first = ask(audit);
        if (first.logs.stream()
                .noneMatch(
                        held -> held.found().entries() > first.originalOf(held).entries())) {
            return first;
        }
        return new ComparedLogs(Stream.concat(
                        ask(audit).logs.stream().filter(held -> !held.isCopy()),
                        first.logs.stream().filter(Held::isCopy))
                .toList());
    }

    private static ComparedLogs ask(Function<Service, Answer> audit) {
        return new ComparedLogs(Service.WITH_LOGS.stream()
                .map(audit)
                .flatMap(answer -> answer.logs().stream().map(log -> new Held(answer.service(), log)))
                .toList());
    }

    public boolean isIntact() {
        return logs.stream().noneMatch(held -> verdictOn(held).isFault());
    }

    public Verdict verdictOn(Held held) {
        Log found = held.found();
        Log original = originalOf(held);
        if (found.firstAltered() != null) {
            return Verdict.ALTERED;
        } else if (found.entries() < original.entries()) {
            return Verdict.BEHIND;
        } else if (found.entries() > original.entries()) {
            return original.firstAltered() == null ? Verdict.LOST : Verdict.HOLDS;
        }
        return found.digest().equals(original.digest()) ? Verdict.HOLDS : Verdict.DIFFERS;
    }

    public Log originalOf(Held held) {
        String log = held.found().log();
        return logs.stream()
                .filter(other -> !other.isCopy() && other.service().equals(log))
                .map(Held::found)
                .findFirst()
                .orElseGet(() -> new Log(log, 0, "", null));
    }
}
