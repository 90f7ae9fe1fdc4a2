package org.landledger.workspace.web;

import java.io.IOException;

/** Answers one kind of request. It runs on a worker thread, and may wait for the API. */
@FunctionalInterface
public interface Action {
    Reply on(Visit visit) throws IOException;
}
