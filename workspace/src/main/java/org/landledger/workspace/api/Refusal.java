package org.landledger.workspace.api;

import java.util.List;

/** The API's no, or a page's own. Unless a handler catches it, it becomes an error page. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int status;
    private final transient List<Remark> findings;
    private final transient List<ChangedRows> conflicts;

    public Refusal(int status, String detail) {
        this(status, detail, List.of(), List.of());
    }

    Refusal(int status, String detail, List<Remark> findings, List<ChangedRows> conflicts) {
        super(detail);
        this.status = status;
        this.findings = findings;
        this.conflicts = conflicts;
    }

    public int status() {
        return status;
    }

    /** The cause and the cure; blank if the status is all that is known. */
    public String detail() {
        return String.valueOf(getMessage());
    }

    public List<Remark> findings() {
        return findings;
    }

    public List<ChangedRows> conflicts() {
        return conflicts;
    }
}
