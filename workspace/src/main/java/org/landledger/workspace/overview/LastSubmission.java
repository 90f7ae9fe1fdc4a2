package org.landledger.workspace.overview;

import java.util.Optional;
import org.landledger.workspace.results.Selection;
import org.landledger.workspace.results.Split;
import org.landledger.workspace.results.Totals;
import org.landledger.workspace.submissions.Submission;
import org.landledger.workspace.web.Visit;

/** The newest submission, with its sums by category. */
record LastSubmission(String name, String run, Totals totals) {
    static Optional<LastSubmission> fetch(Visit visit, Selection selection) {
        return Submission.allOf(visit).stream()
                .findFirst()
                .map(last -> new LastSubmission(
                        last.name(), last.run(), selection.totals(visit, last.run(), Split.CATEGORY)));
    }
}
