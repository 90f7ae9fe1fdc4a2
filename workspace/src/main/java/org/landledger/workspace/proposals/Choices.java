package org.landledger.workspace.proposals;

import java.util.function.BooleanSupplier;
import org.landledger.workspace.api.Identity;
import org.landledger.workspace.api.Rights;

/**
 * What one user is offered on a proposal. The API decides again when they act.
 *
 * @param mayAmend to attach evidence, and to withdraw it
 * @param needsAnother whether they could approve it, were it not their own
 */
public record Choices(boolean mayApprove, boolean mayReject, boolean mayAmend, boolean needsAnother) {
    static Choices of(Proposal proposal, Identity me, Rights rights, BooleanSupplier isSingleCompiler) {
        boolean isOwn = proposal.author().equals(me.caller());
        boolean decides = proposal.isPending() && rights.has(Rights.Right.APPROVE);
        boolean needsAnother = decides && isOwn && !isSingleCompiler.getAsBoolean();
        return new Choices(
                decides && proposal.isOpen() && !needsAnother,
                decides && !isOwn,
                proposal.isPending() && rights.has(Rights.Right.PROPOSE) && (isOwn || me.isOperator()),
                needsAnother);
    }
}
