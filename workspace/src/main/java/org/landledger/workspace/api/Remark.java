package org.landledger.workspace.api;

/** A finding, as the API gives it. Whatever does not apply is blank. */
public record Remark(String severity, String table, String row, String column, String message) {
    public boolean isError() {
        return severity.equals("error");
    }
}
