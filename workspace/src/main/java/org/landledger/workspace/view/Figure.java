package org.landledger.workspace.view;

import java.io.IOException;
import java.io.OutputStream;

/** A table or a chart. The page's own address with {@code ?download=ID} gives its data. */
public interface Figure {
    /** Unique on its page; it also names the file. */
    String id();

    void writeCsv(OutputStream out) throws IOException;
}
