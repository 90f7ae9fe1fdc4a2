/** From a browser's request to a page, a redirect or a download. */
@NullMarked
package org.landledger.workspace.web;

import org.jspecify.annotations.NullMarked;
