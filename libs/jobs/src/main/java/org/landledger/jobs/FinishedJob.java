package org.landledger.jobs;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;

/** A job that this calculator has done, and the blob that holds its outcome. */
@Entity
class FinishedJob {
    @Id
    String inputHash;

    String outcome;

    FinishedJob() {}
}
