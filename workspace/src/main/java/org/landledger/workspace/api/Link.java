package org.landledger.workspace.api;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A path with a query, of a page or of the API. Names and values are encoded, so users' text stays text. */
public record Link(String path, List<Map.Entry<String, String>> parameters) {
    public static final Link HOME = new Link("", List.of());

    public static Link to(Object... segments) {
        return HOME.at(segments);
    }

    /** This path with further segments, and no query. */
    public Link at(Object... segments) {
        return new Link(
                Stream.of(segments)
                        .map(segment -> "/" + encode(segment.toString()))
                        .collect(Collectors.joining("", path, "")),
                List.of());
    }

    /** With this value in place of any that the parameter had. Null or blank leaves the parameter out. */
    public Link with(String name, @Nullable Object value) {
        Link others = without(name);
        return value == null || value.toString().isEmpty() ? others : others.adding(name, value.toString());
    }

    public Link withAll(Map<String, String> values) {
        Link link = this;
        for (Map.Entry<String, String> value : values.entrySet()) {
            link = link.with(value.getKey(), value.getValue());
        }
        return link;
    }

    /** With one more value of the parameter, even a blank one. */
    public Link adding(String name, String value) {
        return new Link(
                path,
                Stream.concat(parameters.stream(), Stream.of(Map.entry(name, value)))
                        .toList());
    }

    public Link without(String name) {
        return new Link(
                path,
                parameters.stream()
                        .filter(parameter -> !parameter.getKey().equals(name))
                        .toList());
    }

    @Override
    public String toString() {
        String query = parameters.stream()
                .map(parameter -> encode(parameter.getKey()) + "=" + encode(parameter.getValue()))
                .collect(Collectors.joining("&"));
        return (path.isEmpty() ? "/" : path) + (query.isEmpty() ? "" : "?" + query);
    }

    public static String encode(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8)
                .replace("+", "%20")
                .replace("*", "%2A");
    }
}
