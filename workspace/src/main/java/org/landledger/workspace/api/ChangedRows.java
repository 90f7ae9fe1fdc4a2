package org.landledger.workspace.api;

import java.util.List;
import java.util.Map;

/** The rows of one key before and after a change. A side is empty where there were none. */
public record ChangedRows(
        String table, Map<String, String> key, List<Map<String, String>> before, List<Map<String, String>> after) {}
