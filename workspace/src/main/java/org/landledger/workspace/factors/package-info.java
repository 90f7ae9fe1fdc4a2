/** The pages of factors: an inventory's, the shared sets and the editions, and the questionnaire that classes a system. */
@NullMarked
package org.landledger.workspace.factors;

import org.jspecify.annotations.NullMarked;
