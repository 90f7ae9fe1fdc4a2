package org.landledger.workspace.proposals;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.landledger.workspace.api.Link;
import org.landledger.workspace.api.Paged;
import org.landledger.workspace.api.Refusal;
import org.landledger.workspace.view.Cell;
import org.landledger.workspace.view.DataTable;
import org.landledger.workspace.view.Digits;
import org.landledger.workspace.view.Option;
import org.landledger.workspace.web.Page;
import org.landledger.workspace.web.Routes;
import org.landledger.workspace.web.Section;
import org.landledger.workspace.web.Visit;

/** The proposals of an inventory or a factor set, by state. */
public final class ProposalList implements Section {
    static final List<String> PATHS = List.of("/inventories/:name/proposals", "/factor-sets/:name/proposals");

    private static final String PENDING = "pending";
    private static final String ALL = "all";
    private static final List<String> STATES = List.of(PENDING, "approved", "rejected", "withdrawn", ALL);
    private static final int SHOWN = 50;

    /** The tabs, and the proposals under the chosen one. */
    public record Model(List<Option> states, DataTable table) {}

    @Override
    public void addTo(Routes routes) {
        PATHS.forEach(path -> routes.get(path, ProposalList::show));
    }

    private static Page show(Visit visit) {
        String state = visit.query("state").isEmpty() ? PENDING : visit.query("state");
        if (!STATES.contains(state)) {
            throw new Refusal(400, visit.text("proposals.unknownState", state, String.join(", ", STATES)));
        }
        Link list = visit.home().at("proposals");
        List<Option> tabs = STATES.stream()
                .map(each -> new Option(
                        list.with("state", each).toString(), visit.text("proposals.state." + each), each.equals(state)))
                .toList();
        DataTable table = table(visit, list, state);
        return Page.of("proposals/list", visit.text("proposals.title"), new Model(tabs, table), table);
    }

    private static DataTable table(Visit visit, Link list, String state) {
        DataTable table = new DataTable("proposals", visit.text("proposals.list." + state))
                .orElse(visit.text(state.equals(PENDING) ? "proposals.nonePending" : "proposals.none"));
        Stream.of("proposal", "state", "reason", "author", "opened", "closedBy")
                .forEach(column -> table.textColumn(visit.text("proposals.column." + column)));
        Paged<Proposal> page = read(visit, list, state);
        for (Proposal proposal : page.items()) {
            Proposal.Closing closing = proposal.closing();
            Link address = list.at(proposal.id());
            table.row(
                    Cell.text(visit.text("proposals.one", proposal.id()))
                            .linkedTo(address)
                            .styled("nowrap"),
                    Cell.badge(
                            visit.text(proposal.state().textKey()),
                            proposal.state().tone()),
                    Cell.text(proposal.reason()).styled("wide typed"),
                    Cell.text(proposal.byline()).styled("nowrap"),
                    Cell.text(Digits.time(proposal.time())).styled("nowrap"),
                    Cell.text(closing == null ? Digits.NONE : closing.actor()).styled("nowrap"));
        }
        return table.paged(page, visit.here());
    }

    private static Paged<Proposal> read(Visit visit, Link list, String state) {
        int offset = visit.query("offset", 0);
        Link asked = list.with("state", state.equals(ALL) ? null : state);
        if (!state.equals(PENDING) && !visit.isDownload()) {
            return visit.api().page(asked.with("offset", offset).with("limit", SHOWN), Proposal.class);
        }
        List<Proposal> all = (state.equals(PENDING)
                        ? Stream.of(list.with("state", "open"), list.with("state", "conflicting"))
                        : Stream.of(asked))
                .flatMap(link -> visit.api().all(link, Proposal.class).stream())
                .sorted(Comparator.comparingInt(Proposal::id).reversed())
                .toList();
        return visit.isDownload() ? Paged.of(all, 0, all.size()) : Paged.of(all, offset, SHOWN);
    }
}
