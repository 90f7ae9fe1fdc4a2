package org.landledger.workspace.services;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.landledger.events.Service;
import org.landledger.workspace.api.Link;
import org.landledger.workspace.api.Refusal;
import org.landledger.workspace.view.Cell;
import org.landledger.workspace.view.DataTable;
import org.landledger.workspace.view.Digits;
import org.landledger.workspace.web.Page;
import org.landledger.workspace.web.Redirect;
import org.landledger.workspace.web.Reply;
import org.landledger.workspace.web.Routes;
import org.landledger.workspace.web.Section;
import org.landledger.workspace.web.Visit;

/** What the services could not handle: a table for the page of services, and a page on which to retry or discard. */
public final class SetAside implements Section {
    private static final Link SERVICES = Link.to("services");
    private static final int MOST_SHOWN = 20;

    /** A message or a log entry, as the API gives it. */
    public record Item(
            long id,
            String kind,
            String subject,
            String content,
            String cause,
            int failures,
            Instant firstFailedAt,
            long waiting) {}

    /** One item, with its texts. */
    public record View(String service, Item item, String since, String retrying, String discarding) {}

    @Override
    public void addTo(Routes routes) {
        routes.get("/services/set-aside/:service/:id", this::show);
        routes.post("/services/set-aside/:service/:id", visit -> visit.attempt(this::decide, () -> show(visit)));
    }

    /** Asks only the services that are running, since the page must not wait for one that is not. */
    static DataTable table(Visit visit, List<Service> running) {
        DataTable table = new DataTable("set-aside", visit.text("services.aside"))
                .noting(visit.text("services.aside.note", MOST_SHOWN));
        Stream.of("service", "aside.subject", "aside.cause", "aside.since")
                .forEach(column -> table.textColumn(visit.text("services." + column)));
        table.numberColumn(visit.text("services.aside.waiting"), visit.text("services.entries"));
        List<Service> answered = new ArrayList<>();
        for (Service service : running) {
            try {
                visit.api()
                        .page(listOf(service.id()).with("limit", MOST_SHOWN), Item.class)
                        .items()
                        .forEach(item -> table.row(
                                Cell.text(service.id()).styled("nowrap"),
                                Cell.text(item.subject()).linkedTo(SERVICES.at("set-aside", service.id(), item.id())),
                                Cell.text(item.cause()).styled("muted wide"),
                                Cell.text(Digits.time(item.firstFailedAt())).styled("nowrap"),
                                Cell.number((double) item.waiting(), 0)));
                answered.add(service);
            } catch (Refusal refusal) {
                if (refusal.status() != 503) {
                    throw refusal;
                }
            }
        }
        return table.orElse(visit.text(
                answered.size() == Service.values().length ? "services.aside.none" : "services.aside.unknown"));
    }

    private Page show(Visit visit) {
        Item item = visit.api().get(chosen(visit), Item.class);
        View view = new View(
                visit.path("service"),
                item,
                Digits.time(item.firstFailedAt()),
                visit.text("services.aside.retrying." + item.kind()),
                visit.text("services.aside.discarding." + item.kind()));
        return Page.of("services/set-aside", visit.text("services.aside.title." + item.kind()), view);
    }

    private Reply decide(Visit visit) {
        if (visit.form().text("decision").equals("discard")) {
            visit.api().send("DELETE", chosen(visit), null, Item.class);
            return Redirect.to(SERVICES, visit.text("services.aside.discarded"));
        }
        Item item = visit.api().send("POST", chosen(visit).at("retry"), null, Item.class);
        return Redirect.to(SERVICES, visit.text("services.aside.retried." + item.kind()));
    }

    private static Link chosen(Visit visit) {
        return listOf(visit.path("service")).at(visit.path("id"));
    }

    private static Link listOf(String service) {
        return Link.to("operations", service, "set-aside");
    }
}
