package org.landledger.platform.access;

import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.UUID;
import org.landledger.platform.identity.Caller;
import org.landledger.platform.identity.Callers;

/** What the caller of the current request is in an inventory, for decisions that {@link Needs} cannot state. */
@Singleton
public final class Access {
    private final Callers callers;
    private final Roster roster;

    Access(Callers callers, Roster roster) {
        this.callers = callers;
        this.roster = roster;
    }

    /** Empty for a stranger. The operator is an admin of every inventory. */
    public Optional<Membership> membership(UUID inventory) {
        return roster.membership(callers.current(), inventory);
    }

    public boolean mayRead(UUID inventory) {
        return membership(inventory).isPresent();
    }

    public HeldRights rightsInInventory(String name) {
        Caller caller = callers.current();
        if (caller.isOperator()) {
            return HeldRights.OPERATOR;
        }
        Optional<Rules.Standing> standing = roster.standing(caller, name);
        return HeldRights.of(
                standing.map(held -> held.role().id()).orElse(""),
                right -> Rules.inInventory(name, right, standing).isEmpty());
    }

    public HeldRights rightsInFactorSet(String name) {
        Caller caller = callers.current();
        if (caller.isOperator()) {
            return HeldRights.OPERATOR;
        }
        Optional<String> owner = roster.ownerOf(name);
        return HeldRights.of(
                "", right -> Rules.inFactorSet(name, right, caller, owner).isEmpty());
    }

    public boolean isSingleCompiler(UUID inventory) {
        return roster.isSingleCompiler(inventory);
    }
}
