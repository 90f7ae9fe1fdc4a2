package org.landledger.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class MessagesTest {
    private static final UUID A = UUID.fromString("00000000-0000-0000-0000-00000000000a");
    private static final UUID B = UUID.fromString("00000000-0000-0000-0000-00000000000b");

    static Stream<Message> samples() {
        return Stream.of(
                new ActivityEvent.InventoryCreated(A, "Côte d'Ivoire"),
                new ActivityEvent.RevisionCommitted(A, 3, 2, "aa", 1, "national"),
                new ActivityEvent.HeadMoved(A, 3),
                new ActivityEvent.RoleGiven(A, "mapper", "provider"),
                new ActivityEvent.MemberRemoved(A, "mapper"),
                new ActivityEvent.AgencyAssigned(A, "mapping", List.of("areas"), List.of("Highlands")),
                new ActivityEvent.PolicySet(A, true),
                new FactorEvent.OwnerSet(B, "soils"),
                new FactorEvent.SetCreated(B, null),
                new FactorEvent.RevisionStaged(B, 2, 1, "bb"),
                new FactorEvent.HeadMoved(B, 2),
                new RunEvent.RunOpened(A, B, 3, 2, "1", 4, 2, List.of("Highlands")),
                new RunEvent.RunRequested(A, B),
                new RunEvent.RunCompleted(A, B, "cc", true),
                new RunEvent.RunFailed(A, B, "out of memory", null),
                new RunEvent.RunSuperseded(A, B),
                new RunEvent.RunCleared(A, B),
                new SubmissionSealed(A, "2026", B, "aa", "bb", 512),
                new LogEntry(
                        Service.ACTIVITY,
                        7,
                        A,
                        "{}",
                        "admin",
                        Instant.ofEpochSecond(86_400),
                        "survey",
                        "k",
                        "dd",
                        "ee"),
                new ProposalEvent.ProposalOpened(A, 2, "ana", "maps", "survey", 3, 4),
                new ProposalEvent.ProposalStaged(A, 2, 3, 4),
                new ProposalEvent.ProposalConflicted(A, 2, 5, "same rows"),
                new ProposalEvent.EvidenceAttached(A, 2, "map.pdf", "aa", "bb", 9),
                new ProposalEvent.ProposalCommented(A, 2, "Which year?"),
                new ProposalEvent.ProposalApproved(A, 2, 6, "ana", "ben", "survey"),
                new ProposalEvent.ProposalRejected(A, 2),
                new ProposalEvent.ProposalWithdrawn(A, 2),
                new Heartbeat(Service.FACTOR, 7),
                new TokenEvent.TokenIssued("mapper", "mapping", "aa", Instant.ofEpochSecond(86_400)),
                new TokenEvent.TokenRevoked("mapper"),
                new Request.RightsWanted(Service.REPORTING, Instant.ofEpochSecond(86_400)),
                new Request.RightsTold(Instant.ofEpochSecond(86_400), 7),
                new Request.ReplayWanted(Service.REPORTING, 5),
                new Request.BlocksWanted(Service.BIOMASS_FIRE, List.of("aa", "bb")),
                new Request.StageFactors(A, 1, "bb", List.of("bb", "cc"), "admin", "survey"),
                new Job.CalculateStratum("ff", "1", "Highlands", "aa"),
                new JobAnswer.JobDone("ff", Service.SOIL_CARBON, "cc", List.of("cc")),
                new JobAnswer.JobFailed("ff", "out of memory"),
                new AnalysisEvent.AnalysisOpened(A, B, A, 1000, 7, "1", "aa"),
                new AnalysisEvent.AnalysisCompleted(A, B, "cc", true),
                new AnalysisEvent.AnalysisFailed(A, B, "out of memory"),
                new AnalysisEvent.AnalysisCancelled(A, B),
                new Job.Draw("ff", "1", "aa", 7, 256, 512),
                new Job.Differentiate("ff", "1", "aa"),
                new JobAnswer.Piece("ff", 0, 1, "AQI="));
    }

    @ParameterizedTest
    @MethodSource("samples")
    void aMessageIsWrittenAsItsSnapshotAndReadBackFromIt(Message message) throws IOException {
        String snapshot = snapshotOf(Messages.typeOf(message));

        assertThat(Messages.write(message)).isEqualTo(snapshot);
        assertThat(Messages.read(snapshot, Message.class)).isEqualTo(message);
    }

    @Test
    void everyKindOfMessageHasASnapshot() {
        assertThat(samples().<Class<?>>map(Message::getClass))
                .containsExactlyInAnyOrderElementsOf(
                        Messages.kinds(Message.class).toList());
    }

    @Test
    void aFieldAddedByALaterVersionIsSkipped() {
        String text = """
                {"format":1,"type":"log.heartbeat","source":"factor-service","position":7,"replica":2}""";

        assertThat(Messages.read(text, Message.class)).isEqualTo(new Heartbeat(Service.FACTOR, 7));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "not json", "{\"format\":2,\"type\":\"log.heartbeat\"}", "{\"format\":1,\"type\":\"other\"}"
            })
    void anotherFormatOrAnUnknownTypeIsRefused(String text) {
        assertThatThrownBy(() -> Messages.read(text, Message.class)).isInstanceOf(UnreadableMessageException.class);
    }

    private static String snapshotOf(String type) throws IOException {
        try (InputStream in = MessagesTest.class.getResourceAsStream("format-1.jsonl")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> line.contains("\"type\":\"" + type + "\""))
                    .collect(Collectors.joining("\n"));
        }
    }
}
