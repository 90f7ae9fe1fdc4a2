/** The audits of the services that keep a log, held against each other. */
@NullMarked
package org.landledger.events.audit;

import org.jspecify.annotations.NullMarked;
