package org.landledger.system.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.landledger.events.Service;

class ScheduleTest {
    @Test
    void theSeedDecidesTheSchedule() {
        assertThat(Schedule.weighted(7, 54, 2))
                .isEqualTo(Schedule.weighted(7, 54, 2))
                .isNotEqualTo(Schedule.weighted(8, 54, 2));
    }

    @Test
    void aLongRunHasEveryKindOfFault() {
        assertThat(Schedule.weighted(7, 54, 2).faults())
                .hasSize(54)
                .extracting(Fault::kind)
                .contains(Fault.Kind.values());
    }

    @Test
    void aCalculatorIsNotWipedWhileItsReplicaIsPausedButMayBeWhileItsLinkIsCut() {
        Fault wipe = fault(Fault.Kind.WIPE_CALCULATOR, Service.SOIL_CARBON.id());

        assertThat(fault(Fault.Kind.PAUSE_SERVICE, Rig.replica(Service.SOIL_CARBON, 2))
                        .clashesWith(wipe))
                .isTrue();
        assertThat(fault(Fault.Kind.CUT_CONNECTIONS, Rig.databaseLink(Service.SOIL_CARBON))
                        .clashesWith(wipe))
                .isFalse();
    }

    private static Fault fault(Fault.Kind kind, String target) {
        return new Fault(kind, target, Duration.ZERO, Duration.ZERO);
    }
}
