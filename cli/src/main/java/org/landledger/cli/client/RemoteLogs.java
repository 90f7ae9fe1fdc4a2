package org.landledger.cli.client;

import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.file.Path;
import java.util.List;
import org.landledger.events.Service;

/** The operator's requests about the logs of a platform. */
public record RemoteLogs(Api api) {
    /** The read models that a service has made anew, and from how many entries. */
    public record Rebuilt(List<String> tables, long entries) {}

    private record Republication(long entries) {}

    static String path(Service service, String action) {
        return "/operations/" + service.id() + "/log/" + action;
    }

    /** Fetches a service's part of a backup. */
    public void download(Service service, Path file) throws IOException {
        api.download(path(service, "backup"), file);
    }

    public Rebuilt rebuild(Service service) {
        return api.send(post(service, "rebuild"), Rebuilt.class);
    }

    /** Returns how many entries the service will publish. */
    public long republish(Service service) {
        return api.send(post(service, "republication"), Republication.class).entries();
    }

    private HttpRequest.Builder post(Service service, String action) {
        return api.request(path(service, action)).POST(HttpRequest.BodyPublishers.noBody());
    }
}
