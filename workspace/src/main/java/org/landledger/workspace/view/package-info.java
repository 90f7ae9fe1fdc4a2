/** What pages are made of: templates, texts, numbers and tables. */
@NullMarked
package org.landledger.workspace.view;

import org.jspecify.annotations.NullMarked;
