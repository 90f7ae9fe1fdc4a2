package org.landledger.platform.access;

import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.landledger.platform.database.Database;
import org.landledger.platform.http.ProblemException;
import org.landledger.platform.identity.Caller;

/** Reads this service's copy of the members, assignments, policies and owners. Nothing is cached. */
@Singleton
public final class Roster {
    private final Database database;

    Roster(Database database) {
        this.database = database;
    }

    /** Empty for a stranger. The operator is an admin of every inventory. */
    public Optional<Membership> membership(Caller caller, UUID inventory) {
        if (caller.isOperator()) {
            return Optional.of(new Membership(Role.ADMIN, caller.agency(), List.of(), List.of()));
        }
        String sql = """
                select m.role, coalesce(a.tables, '{}'), coalesce(a.strata, '{}')
                from access_member m left join access_assignment a on a.inventory = m.inventory and a.agency = ?
                where m.inventory = ? and m.name = ?""";
        return one(
                sql,
                row -> new Membership(role(row), caller.agency(), texts(row, 2), texts(row, 3)),
                caller.agency(),
                inventory,
                caller.name());
    }

    public boolean isSingleCompiler(UUID inventory) {
        return database.number("select count(*) from access_inventory where id = ? and single_compiler", inventory) > 0;
    }

    /** The names of the inventories in which a caller has been given a role, in order. */
    public List<String> inventoriesOf(Caller caller) {
        String sql = """
                select i.name from access_inventory i join access_member m on m.inventory = i.id
                where m.name = ? order by i.name""";
        return database.query(sql, row -> row.getString(1), caller.name());
    }

    public List<Member> members(UUID inventory) {
        return database.query(
                "select name, role from access_member where inventory = ? order by name",
                row -> new Member(row.getString(1), row.getString(2)),
                inventory);
    }

    public List<Assignment> assignments(UUID inventory) {
        return database.query(
                "select agency, tables, strata from access_assignment where inventory = ? order by agency",
                row -> new Assignment(row.getString(1), texts(row, 2), texts(row, 3)),
                inventory);
    }

    /** The agency of a shared factor set: blank if it has none, and empty if there is no such set. */
    public Optional<String> ownerOf(String set) {
        return canBeStored(set)
                ? one("select agency from access_factor_set where name = ?", row -> row.getString(1), set)
                : Optional.empty();
    }

    /** Empty, from one and the same query, for a stranger and where there is no such inventory. */
    Optional<Rules.Standing> standing(Caller caller, String inventory) {
        String sql = """
                select m.role, i.single_compiler,
                    exists (select from set_aside where source = 'activity-service' and stream = i.id) as is_held
                from access_inventory i join access_member m on m.inventory = i.id
                where i.name = ? and m.name = ?""";
        return canBeStored(inventory) ? one(sql, Roster::standing, inventory, caller.name()) : Optional.empty();
    }

    private <T> Optional<T> one(String sql, Database.RowReader<T> reader, Object... parameters) {
        return database.query(sql, reader, parameters).stream().findFirst();
    }

    /** While a change to the inventory is set aside, the role may have ended, and the results be out of date. */
    private static Rules.Standing standing(ResultSet row) throws SQLException {
        if (row.getBoolean("is_held")) {
            throw ProblemException.unavailable("A change to this inventory has been set aside, so its results and roles"
                    + " cannot be vouched for. Nothing is lost. Tell your operator.");
        }
        return new Rules.Standing(role(row), row.getBoolean("single_compiler"));
    }

    private static boolean canBeStored(String name) {
        return name.indexOf(0) < 0;
    }

    private static Role role(ResultSet row) throws SQLException {
        return Role.named(row.getString("role")).orElseThrow();
    }

    private static List<String> texts(ResultSet row, int column) throws SQLException {
        return List.of((String[]) row.getArray(column).getArray());
    }
}
