package org.landledger.workspace.web;

/** What a request is answered with. */
public sealed interface Reply permits Page, Redirect, Download {}
