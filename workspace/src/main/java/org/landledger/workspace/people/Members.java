package org.landledger.workspace.people;

import java.util.List;
import org.landledger.workspace.api.Link;
import org.landledger.workspace.api.Rights;
import org.landledger.workspace.view.Cell;
import org.landledger.workspace.view.DataTable;
import org.landledger.workspace.view.Option;
import org.landledger.workspace.web.Page;
import org.landledger.workspace.web.Redirect;
import org.landledger.workspace.web.Reply;
import org.landledger.workspace.web.Routes;
import org.landledger.workspace.web.Section;
import org.landledger.workspace.web.Visit;

/** The members of an inventory with their roles, and its policy. */
public final class Members implements Section {
    private static final String PATH = "/inventories/:name/members";
    private static final List<String> ROLES = List.of("reviewer", "provider", "compiler", "admin");

    private record Member(String user, String role) {}

    private record NewRole(String role) {}

    private record Policy(boolean singleCompiler) {}

    /** The page of all members. */
    public record Overview(DataTable members, DataTable assignments, boolean isSingleCompiler) {}

    /** The form of one member, whose name is blank if they are to be added. */
    public record Editor(String user, List<Option> roles) {
        public String meaningKey(Option role) {
            return "people.may." + role.value();
        }
    }

    @Override
    public void addTo(Routes routes) {
        routes.get(PATH, this::overview);
        routes.post(PATH, visit -> visit.attempt(this::setPolicy, () -> overview(visit)));
        routes.get(PATH + "/member", this::editor);
        routes.post(PATH + "/member", visit -> visit.attempt(this::change, () -> editor(visit)));
    }

    private Page overview(Visit visit) {
        DataTable members = table(visit);
        DataTable assignments = Assignments.table(visit);
        Policy policy = visit.api().get(visit.home().at("policy"), Policy.class);
        Overview overview = new Overview(members, assignments, policy.singleCompiler());
        return Page.of("people/members", visit.text("people.members"), overview, members, assignments);
    }

    private static DataTable table(Visit visit) {
        boolean mayChange = visit.may(Rights.Right.ADMINISTER);
        DataTable table = new DataTable("members", visit.text("people.roles"))
                .noting(visit.text(mayChange ? "people.roles.choose" : "people.roles.ask"))
                .orElse(visit.text("people.roles.none"))
                .textColumn(visit.text("people.user"))
                .textColumn(visit.text("people.role"))
                .textColumn(visit.text("people.may"));
        for (Member member : members(visit)) {
            Cell name = Cell.text(member.user());
            table.row(
                    mayChange
                            ? name.linkedTo(visit.home().at("members", "member").with("user", member.user()))
                            : name,
                    Cell.badge(visit.text("people.role." + member.role()), "plain"),
                    Cell.text(visit.text("people.may." + member.role())).styled("muted"));
        }
        return table;
    }

    private Page editor(Visit visit) {
        String user = visit.query("user");
        String held = members(visit).stream()
                .filter(member -> member.user().equals(user))
                .map(Member::role)
                .findFirst()
                .orElse(ROLES.get(0));
        return Page.of(
                "people/member",
                user.isEmpty() ? visit.text("people.member.add") : visit.text("people.member.change", user),
                new Editor(
                        user,
                        Option.of(
                                ROLES,
                                role -> visit.text("people.role." + role),
                                visit.form().typed("role", held))));
    }

    private Reply change(Visit visit) {
        String user = Names.forPath(visit, "user");
        Link member =
                visit.home().at("members", user).with("reason", visit.form().text("reason"));
        Link overview = visit.home().at("members");
        if (visit.form().names().contains("remove")) {
            visit.api().send("DELETE", member, null, Member.class);
            boolean hasLeft = user.equals(visit.me().caller());
            return Redirect.to(hasLeft ? Link.HOME : overview, visit.text("people.member.removed", user));
        }
        Member given = visit.api().send("PUT", member, new NewRole(visit.form().text("role")), Member.class);
        return Redirect.to(
                overview, visit.text("people.member.saved", user, visit.text("people.role." + given.role())));
    }

    private Reply setPolicy(Visit visit) {
        Policy wanted = new Policy(visit.form().text("single").equals("true"));
        visit.api().send("PUT", visit.home().at("policy"), wanted, Policy.class);
        return Redirect.to(visit.home().at("members"), visit.text("people.policy.saved"));
    }

    private static List<Member> members(Visit visit) {
        return visit.api().all(visit.home().at("members"), Member.class);
    }
}
