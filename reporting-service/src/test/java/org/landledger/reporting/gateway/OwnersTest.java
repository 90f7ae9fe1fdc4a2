package org.landledger.reporting.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.landledger.events.Service;

class OwnersTest {
    @ParameterizedTest
    @CsvSource({
        "/api/v1/inventories, ACTIVITY",
        "/api/v1/inventories/runs, ACTIVITY",
        "/api/v1/inventories/results/tables/runs, ACTIVITY",
        "/api/v1/inventories/C%C3%B4te%20d'Ivoire/files, ACTIVITY",
        "/api/v1/inventories/Italy/runs, REPORTING",
        "/api/v1/inventories/Italy/runs/events, REPORTING",
        "/api/v1/inventories/Italy/results, REPORTING",
        "/api/v1/inventories/Italy/submissions/2026/archive, REPORTING",
        "/api/v1/inventories/Italy/account, REPORTING",
        "/api/v1/inventories/Italy/proposals/1/preview, REPORTING",
        "/api/v1/inventories/Italy/proposals/1/evidence/preview, ACTIVITY",
        "/api/v1/factor-sets/soils/proposals/1/preview, REPORTING",
        "/api/v1/editions/ipcc-2019, FACTOR",
        "/api/v1/imports, ACTIVITY",
        "/api/v1/imports/mapping, ACTIVITY",
        "/api/v1/factor-sets, FACTOR",
        "/api/v1/factor-setsx, REPORTING",
        "/api/v1/template.xlsx, ACTIVITY",
        "/api/v1/template.zip, ACTIVITY",
        "/api/v1/operations/soil-carbon-service/set-aside, SOIL_CARBON",
        "/api/v1/operations/factor-service/set-aside/3/retry, FACTOR",
        "/api/v1/operations/factor-servicex/set-aside, REPORTING",
        "/api/v1/status, REPORTING",
        "/q/health/ready, REPORTING"
    })
    void aPathGoesToTheServiceThatOwnsIt(String path, Service owner) {
        assertThat(Owners.of(path)).isEqualTo(owner);
    }
}
