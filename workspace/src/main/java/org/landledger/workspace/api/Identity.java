package org.landledger.workspace.api;

/** Who the API takes the user for. */
public record Identity(String caller, String agency, String engine) {
    public boolean isOperator() {
        return caller.equals("admin");
    }
}
