package org.landledger.workspace.web;

import io.vertx.ext.web.RoutingContext;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** What a form sent. A field that it lacks is blank. */
public final class Form {
    private final RoutingContext context;

    Form(RoutingContext context) {
        this.context = context;
    }

    /** A chosen file. It is deleted when the request has been answered. */
    public record Upload(String fileName, Path path) {}

    public String text(String name) {
        return typed(name, "").strip();
    }

    /** What was typed into a field, or the given value if the form was not sent with it. */
    public String typed(String name, Object otherwise) {
        return Objects.requireNonNullElse(context.request().getFormAttribute(name), otherwise.toString());
    }

    public List<String> all(String name) {
        return context.request().formAttributes().getAll(name);
    }

    public Set<String> names() {
        return context.request().formAttributes().names();
    }

    public List<Upload> files(String name) {
        return context.fileUploads().stream()
                .filter(file -> file.name().equals(name) && !file.fileName().isEmpty())
                .map(file -> new Upload(file.fileName(), Path.of(file.uploadedFileName())))
                .toList();
    }
}
