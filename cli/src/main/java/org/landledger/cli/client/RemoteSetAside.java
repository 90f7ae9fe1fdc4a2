package org.landledger.cli.client;

import java.util.List;
import java.util.Map;
import org.landledger.events.Service;

/** What one service of a platform has set aside. */
public record RemoteSetAside(Api api, Service service) {
    public List<Item> list() {
        return api.list(path(), Item.class);
    }

    public Item retry(long id) {
        return api.send(api.post(path() + "/" + id + "/retry", Map.of()), Item.class);
    }

    public Item discard(long id) {
        return api.send(api.write(path() + "/" + id, "application/json").DELETE(), Item.class);
    }

    private String path() {
        return "/operations/" + service.id() + "/set-aside";
    }

    /** A message or a log entry, and why it failed. */
    public record Item(
            long id,
            String kind,
            String subject,
            String content,
            String cause,
            int failures,
            Time firstFailedAt,
            long waiting) {
        public boolean isEntry() {
            return kind.equals("entry");
        }
    }
}
