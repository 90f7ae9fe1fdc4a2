package org.landledger.workspace.view;

import org.landledger.workspace.api.Link;
import org.landledger.workspace.api.Paged;

/** The way from one page of a list to the others. */
public record Pager(Paged<?> page, Link address) {
    public long from() {
        return page.offset() + 1;
    }

    public long to() {
        return page.offset() + page.items().size();
    }

    public long total() {
        return page.total();
    }

    public boolean hasPrevious() {
        return page.offset() > 0;
    }

    public boolean hasNext() {
        return to() < total();
    }

    public Link first() {
        return at(0);
    }

    public Link previous() {
        return at(page.offset() - page.limit());
    }

    public Link next() {
        return at(to());
    }

    public Link last() {
        return at((total() - 1) / page.limit() * page.limit());
    }

    private Link at(long offset) {
        return address.with("offset", offset > 0 ? offset : null);
    }
}
