package org.landledger.workspace.submissions;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.landledger.reports.account.Approved;
import org.landledger.workspace.api.Link;

class ChangePlaceTest {

    @Test
    void aChangeToTheInventoryLinksToItsRevisionOrProposal() {
        assertThat(link("revision 7", "inventory factor set x")).hasToString("/inventories/demo/history/7");
        assertThat(link("proposal 3", "inventory demo")).hasToString("/inventories/demo/proposals/3");
    }

    @Test
    void aChangeToTheSharedSetLinksIntoThatSet() {
        assertThat(link("revision 7", "factor set Soil survey")).hasToString("/factor-sets/Soil%20survey/history/7");
        assertThat(link("factor proposal 3", "factor set soils")).hasToString("/factor-sets/soils/proposals/3");
    }

    private static Link link(String id, String subject) {
        return ChangePlace.of(new Approved(id, subject, "", "", "", "", "")).link(Link.to("inventories", "demo"));
    }
}
