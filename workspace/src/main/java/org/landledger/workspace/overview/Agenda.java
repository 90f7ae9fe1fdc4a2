package org.landledger.workspace.overview;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.landledger.workspace.api.Link;
import org.landledger.workspace.api.Rights;
import org.landledger.workspace.api.Run;
import org.landledger.workspace.view.Texts;
import org.landledger.workspace.web.Visit;

/**
 * What is left for one user to do.
 *
 * @param isSingleCompiler whether they may approve their own proposals
 */
public record Agenda(Texts texts, Link inventory, String user, Rights rights, boolean isSingleCompiler) {
    /** One thing to do; the tone is that of its badge. */
    public record Task(String badge, String tone, String text, String note, Link link) {}

    record Pending(int id, String state, String author, String reason) {}

    private record Policy(boolean singleCompiler) {}

    static List<Task> fetch(Visit visit, Run run, Optional<LastSubmission> submission) {
        Link home = visit.home();
        List<Pending> pending = Stream.of("conflicting", "open")
                .flatMap(state -> visit.api().all(home.at("proposals").with("state", state), Pending.class).stream())
                .toList();
        boolean isSingle = !pending.isEmpty()
                && visit.api().get(home.at("policy"), Policy.class).singleCompiler();
        return new Agenda(visit.texts(), home, visit.me().caller(), visit.rights(), isSingle)
                .tasks(pending, run, submission);
    }

    List<Task> tasks(List<Pending> pending, Run run, Optional<LastSubmission> submission) {
        List<Task> tasks = new ArrayList<>();
        pending.forEach(proposal -> about(proposal).ifPresent(tasks::add));
        if (run.incomplete() && rights.has(Rights.Right.PROPOSE)) {
            tasks.add(task("factors", "warn", "", inventory.at("findings")));
        }
        if (rights.has(Rights.Right.SEAL)
                && submission.filter(last -> last.run().equals(run.id())).isEmpty()) {
            String note = submission
                    .map(last -> texts.get("overview.task.seal.since", last.name()))
                    .orElseGet(() -> texts.get("overview.task.seal.first"));
            tasks.add(task("seal", "plain", note, inventory.at("submissions"), run.revision()));
        }
        return tasks;
    }

    private Optional<Task> about(Pending proposal) {
        boolean isMine = proposal.author().equals(user);
        Link link = inventory.at("proposals", proposal.id());
        if (!proposal.state().equals("open")) {
            return isMine
                    ? Optional.of(task("conflict", "bad", proposal.reason(), link, proposal.id()))
                    : Optional.empty();
        }
        if (rights.has(Rights.Right.APPROVE) && (!isMine || isSingleCompiler)) {
            return Optional.of(task("review", "info", proposal.reason(), link, proposal.id(), proposal.author()));
        }
        return isMine
                ? Optional.of(task("waiting", "plain", proposal.reason(), link, proposal.id()))
                : Optional.empty();
    }

    private Task task(String kind, String tone, String note, Link link, Object... arguments) {
        String key = "overview.task." + kind;
        return new Task(texts.get(key + ".badge"), tone, texts.get(key, arguments), note, link);
    }
}
