package org.landledger.editing.http;

import java.io.IOException;
import java.nio.file.Path;
import org.landledger.methods.finding.Wording;
import org.landledger.platform.http.ProblemException;
import org.landledger.tables.TableBytes;

/** Keeps out tables that would exhaust a heap. The service would stop, and its caller would send them again. */
record HeapRoom(long heapBytes) {
    /** Measured: tables of parcels and sites of this size are read, checked and calculated. */
    private static final double TABLES_PER_HEAP = 0.8;

    /** A collector keeps part of the heap that it is given for itself. */
    private static final double HEAP_PER_TABLES = 1.5;

    private static final double MEGABYTE = 1 << 20;

    void require(Path upload) throws IOException {
        double megabytes = TableBytes.of(upload) / MEGABYTE;
        double room = heapBytes * TABLES_PER_HEAP / MEGABYTE;
        if (megabytes > room) {
            throw ProblemException.tooLarge("These tables come to " + Wording.number(Math.ceil(megabytes))
                    + " MB, and this service has memory for " + Wording.number(Math.floor(room))
                    + " MB. Ask the operator for a heap of " + Wording.number(Math.ceil(megabytes * HEAP_PER_TABLES))
                    + " MB: LANDLEDGER_SERVICE_HEAP_MB sets it for up and run.");
        }
    }
}
