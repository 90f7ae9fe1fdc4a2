package org.landledger.system;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Who may use each route, written from docs/access.md and not from the annotations. A star stands for a parameter. */
enum RouteRules {
    ANYONE("""
            GET /status
            GET /services
            GET /openapi
            GET /template.xlsx
            GET /template.zip
            POST /imports
            POST /imports/mapping
            POST /imports/unknown-names
            GET /editions
            GET /editions/*
            GET /editions/*/factors/*
            GET /inventories
            GET /factor-sets
            GET /factor-sets/*
            GET /factor-sets/*/owner
            GET /factor-sets/*/rights
            GET /factor-sets/*/factors
            GET /factor-sets/*/factors/rows
            GET /factor-sets/*/revisions
            GET /factor-sets/*/revisions/*
            GET /factor-sets/*/revisions/*/upload
            GET /factor-sets/*/history
            GET /factor-sets/*/changes
            GET /factor-sets/*/factors/history
            GET /factor-sets/*/proposals
            GET /factor-sets/*/proposals/*
            GET /factor-sets/*/proposals/*/changes
            GET /factor-sets/*/proposals/*/evidence/*
            GET /factor-sets/*/proposals/*/preview
            POST /factor-sets/*/proposals/*/comments
            """),
    OWNING_AGENCY("""
            PUT /factor-sets/*/factors
            PATCH /factor-sets/*/factors/rows
            POST /factor-sets/*/revisions
            POST /factor-sets/*/proposals
            PUT /factor-sets/*/proposals/*/evidence/*
            POST /factor-sets/*/proposals/*/withdrawal
            POST /factor-sets/*/proposals/*/approval
            POST /factor-sets/*/proposals/*/rejection
            """),
    MEMBERS("""
            GET /inventories/*
            GET /inventories/*/files
            GET /inventories/*/files.xlsx
            GET /inventories/*/tables
            GET /inventories/*/tables/*
            GET /inventories/*/tables/*/rows
            GET /inventories/*/revisions
            GET /inventories/*/revisions/*
            GET /inventories/*/revisions/*/upload
            GET /inventories/*/history
            GET /inventories/*/changes
            GET /inventories/*/members
            GET /inventories/*/rights
            GET /inventories/*/assignments
            GET /inventories/*/policy
            GET /inventories/*/results
            GET /inventories/*/runs
            GET /inventories/*/runs/events
            GET /inventories/*/runs/*
            GET /inventories/*/runs/*/estimates
            GET /inventories/*/runs/*/totals
            GET /inventories/*/runs/*/factors
            GET /inventories/*/runs/*/land
            GET /inventories/*/runs/*/findings
            GET /inventories/*/runs/*/files
            GET /inventories/*/runs/*/files/*
            GET /inventories/*/runs/*/explanation
            GET /inventories/*/runs/*/explanation.txt
            GET /inventories/*/runs/*/reports/*
            GET /inventories/*/runs/*/analyses
            GET /inventories/*/runs/*/analyses/*
            GET /inventories/*/runs/*/analyses/*/intervals
            GET /inventories/*/runs/*/analyses/*/trends
            GET /inventories/*/runs/*/analyses/*/shares
            GET /inventories/*/runs/*/analyses/*/unstated
            GET /inventories/*/runs/*/analyses/*/summary
            GET /inventories/*/runs/*/analyses/*/files/*
            GET /inventories/*/tables/*/history
            GET /inventories/*/submissions
            GET /inventories/*/submissions/*
            GET /inventories/*/submissions/*/archive
            GET /inventories/*/account
            GET /inventories/*/account/recalculation.csv
            GET /inventories/*/account/table8.xlsx
            GET /inventories/*/proposals
            GET /inventories/*/proposals/*
            GET /inventories/*/proposals/*/changes
            GET /inventories/*/proposals/*/evidence/*
            GET /inventories/*/proposals/*/preview
            POST /inventories/*/proposals/*/comments
            """),
    PROVIDERS_AND_ABOVE("""
            POST /inventories/*/runs
            POST /inventories/*/runs/*/analyses
            DELETE /inventories/*/runs/*/analyses/*
            POST /inventories/*/proposals
            PUT /inventories/*/proposals/*/evidence/*
            POST /inventories/*/proposals/*/withdrawal
            """),
    COMPILERS_AND_ABOVE("""
            POST /inventories/*/proposals/*/approval
            POST /inventories/*/proposals/*/rejection
            POST /inventories/*/submissions
            """),
    ADMINS_OR_A_SINGLE_COMPILER("""
            PUT /inventories/*/files
            PUT /inventories/*/tables/*
            DELETE /inventories/*/tables/*
            PATCH /inventories/*/tables/*/rows
            POST /inventories/*/revisions
            """),
    ADMINS("""
            PUT /inventories/*/members/*
            DELETE /inventories/*/members/*
            PUT /inventories/*/assignments/*
            PUT /inventories/*/policy
            """),
    OPERATOR("""
            POST /inventories
            POST /factor-sets
            PUT /factor-sets/*/owner
            GET /operations/*/set-aside
            GET /operations/*/set-aside/*
            DELETE /operations/*/set-aside/*
            POST /operations/*/set-aside/*/retry
            GET /tokens
            POST /tokens
            DELETE /tokens/*
            GET /operations/*/log/audit
            GET /operations/*/log/backup
            POST /operations/*/log/rebuild
            POST /operations/*/log/republication
            GET /operations/*/retention
            POST /operations/*/retention/clearings
            """);

    private final String routes;

    RouteRules(String routes) {
        this.routes = routes;
    }

    static Set<String> keys() {
        return Stream.of(values()).flatMap(rule -> rule.routes.lines()).collect(Collectors.toSet());
    }

    static Optional<RouteRules> of(Route route) {
        return Stream.of(values())
                .filter(rule -> rule.routes.lines().anyMatch(route.key()::equals))
                .findFirst();
    }
}
