package org.landledger.workspace.web;

/** A part of the site. */
public interface Section {
    void addTo(Routes routes);
}
