package org.landledger.workspace.services;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.landledger.events.Service;
import org.landledger.workspace.api.Link;
import org.landledger.workspace.api.Refusal;
import org.landledger.workspace.view.Cell;
import org.landledger.workspace.view.DataTable;
import org.landledger.workspace.web.Page;
import org.landledger.workspace.web.Routes;
import org.landledger.workspace.web.Section;
import org.landledger.workspace.web.Visit;

/** Whether each service is at work, and how much waits for it. */
public final class ServiceStates implements Section {
    private record State(Service service, int replicas, long waiting) {}

    private record Answer(List<State> services) {}

    /**
     * The table, with the names of the services that are down. It has no rows while Kafka is away.
     *
     * @param setAside for the operator alone
     */
    public record View(
            DataTable table, String down, @Nullable DataTable setAside) {}

    @Override
    public void addTo(Routes routes) {
        routes.get("/services", this::show);
    }

    private Page show(Visit visit) {
        DataTable table = new DataTable("services", visit.text("services.state"))
                .noting(visit.text("services.state.note"))
                .orElse(visit.text("services.unknown"))
                .textColumn(visit.text("services.service"))
                .textColumn(visit.text("services.state"))
                .numberColumn(visit.text("services.replicas"), "")
                .numberColumn(visit.text("services.waiting"), visit.text("services.messages"))
                .textColumn(visit.text("services.does"));
        List<State> states = ask(visit);
        for (State state : states) {
            table.row(
                    Cell.text(state.service().id()).styled("nowrap"),
                    state.replicas() == 0
                            ? Cell.badge(visit.text("services.down"), "bad")
                            : Cell.badge(visit.text("services.up"), "good"),
                    Cell.number(state.replicas(), 0),
                    Cell.number((double) state.waiting(), 0),
                    Cell.text(visit.text("services.does." + state.service().id()))
                            .styled("muted wide"));
        }
        String down = states.stream()
                .filter(state -> state.replicas() == 0)
                .map(state -> state.service().id())
                .collect(Collectors.joining(", "));
        if (!visit.me().isOperator()) {
            return Page.of("services/services", visit.text("services.title"), new View(table, down, null), table);
        }
        DataTable setAside = SetAside.table(
                visit,
                states.stream()
                        .filter(state -> state.replicas() > 0)
                        .map(State::service)
                        .toList());
        return Page.of(
                "services/services", visit.text("services.title"), new View(table, down, setAside), table, setAside);
    }

    /** An error page would not go on asking. */
    private static List<State> ask(Visit visit) {
        try {
            return visit.api().get(Link.to("services"), Answer.class).services();
        } catch (Refusal refusal) {
            if (refusal.status() == 503) {
                return List.of();
            }
            throw refusal;
        }
    }
}
