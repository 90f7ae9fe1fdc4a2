package org.landledger.workspace.uncertainty;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.landledger.methods.uncertainty.Analysis;
import org.landledger.reports.UncertaintyFile;
import org.landledger.workspace.api.Link;
import org.landledger.workspace.api.Refusal;
import org.landledger.workspace.api.Run;
import org.landledger.workspace.web.Download;
import org.landledger.workspace.web.Form;
import org.landledger.workspace.web.Page;
import org.landledger.workspace.web.Redirect;
import org.landledger.workspace.web.Reply;
import org.landledger.workspace.web.Routes;
import org.landledger.workspace.web.Section;
import org.landledger.workspace.web.Visit;

/** The analyses of a run. An address that names one names its run too, so it lasts when the inventory changes. */
public final class UncertaintyPage implements Section {
    private static final String PATH = "/inventories/:name/uncertainty";

    /**
     * What the page shows.
     *
     * @param isLatest whether the run is the newest complete one
     * @param chosen null if the run has no analysis
     */
    public record Model(
            Run run,
            boolean isLatest,
            Link address,
            List<Attempt> attempts,
            @Nullable Attempt chosen,
            @Nullable Outcome outcome) {
        public Link addressOf(Attempt attempt) {
            return address.with("run", run.id()).with("analysis", attempt.id());
        }

        public Link under(Attempt attempt, String segment) {
            return address.at(run.id(), attempt.id(), segment);
        }

        public String describing(String file) {
            return "uncertainty.file." + file;
        }

        public List<String> files() {
            return Stream.of(UncertaintyFile.values())
                    .map(UncertaintyFile::fileName)
                    .toList();
        }
    }

    private record Wanted(int draws, long seed) {}

    @Override
    public void addTo(Routes routes) {
        routes.get(PATH, visit -> visit.withRun(visit.text("uncertainty.title"), latest -> show(visit, latest)));
        routes.post(PATH, UncertaintyPage::start);
        routes.post(PATH + "/:run/:analysis/cancel", UncertaintyPage::cancel);
        routes.get(
                PATH + "/:run/:analysis/:file",
                visit -> Download.of(
                        visit.path("file"), visit.api().open(named(visit).at("files", visit.path("file")))));
    }

    private static Page show(Visit visit, Run latest) {
        Run run = visit.query("run").isEmpty()
                ? latest
                : visit.api().get(visit.home().at("runs", visit.query("run")), Run.class);
        Link analyses = analyses(visit, run.id());
        List<Attempt> attempts = visit.api().all(analyses, Attempt.class);
        Optional<Attempt> chosen = visit.query("analysis").isEmpty()
                ? attempts.stream()
                        .filter(attempt -> attempt.isRunning() || attempt.isComplete())
                        .findFirst()
                : Optional.of(visit.api().get(analyses.at(visit.query("analysis")), Attempt.class));
        Optional<Outcome> outcome = chosen.filter(Attempt::isComplete)
                .flatMap(attempt -> Outcome.read(visit, run, analyses.at(attempt.id())));
        Model model = new Model(
                run, run.id().equals(latest.id()), address(visit), attempts, chosen.orElse(null), outcome.orElse(null));
        return Page.of("uncertainty/uncertainty", visit.text("uncertainty.title"), model)
                .offering(outcome.map(Outcome::figures).orElse(List.of()));
    }

    private static Reply start(Visit visit) throws IOException {
        Run latest = visit.standing().run();
        if (latest == null) {
            return Redirect.to(address(visit));
        }
        return visit.attempt(
                sent -> {
                    Attempt started = sent.api().send("POST", analyses(sent, latest.id()), wanted(sent), Attempt.class);
                    return Redirect.to(address(sent).with("run", latest.id()).with("analysis", started.id()));
                },
                () -> show(visit, latest));
    }

    private static Wanted wanted(Visit visit) {
        Form form = visit.form();
        if (form.text("method").equals("propagation")) {
            return new Wanted(0, 0);
        }
        int draws = visit.wholeNumber(form.text("draws"));
        if (draws < Analysis.FEWEST_DRAWS || draws > Analysis.MOST_DRAWS) {
            throw new Refusal(400, visit.text("uncertainty.drawsAllowed", Analysis.FEWEST_DRAWS, Analysis.MOST_DRAWS));
        }
        return new Wanted(draws, visit.wholeNumber(form.text("seed")));
    }

    private static Reply cancel(Visit visit) {
        Attempt ended = visit.api().send("DELETE", named(visit), null, Attempt.class);
        return Redirect.to(address(visit).with("run", visit.path("run")).with("analysis", ended.id()));
    }

    private static Link address(Visit visit) {
        return visit.home().at("uncertainty");
    }

    private static Link analyses(Visit visit, String run) {
        return visit.home().at("runs", run, "analyses");
    }

    private static Link named(Visit visit) {
        return analyses(visit, visit.path("run")).at(visit.path("analysis"));
    }
}
