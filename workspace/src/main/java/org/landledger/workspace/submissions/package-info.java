/** Submissions: sealing one, what changed between two and why, and the reports and files of a run. */
@NullMarked
package org.landledger.workspace.submissions;

import org.jspecify.annotations.NullMarked;
