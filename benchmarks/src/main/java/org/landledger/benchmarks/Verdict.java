package org.landledger.benchmarks;

import java.util.Locale;

/** What was measured for a row, and whether that meets its target. */
record Verdict(boolean isMet, String measured) {

    @SuppressWarnings("AnnotateFormatMethod") // The annotation is not among our libraries.
    static Verdict of(boolean isMet, String format, Object... values) {
        return new Verdict(isMet, String.format(Locale.ROOT, format, values));
    }
}
