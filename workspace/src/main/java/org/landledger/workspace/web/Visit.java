package org.landledger.workspace.web;

import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.LanguageHeader;
import io.vertx.ext.web.RoutingContext;
import java.io.IOException;
import java.net.URI;
import java.util.HashMap;
import java.util.IllformedLocaleException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.landledger.workspace.api.Api;
import org.landledger.workspace.api.Head;
import org.landledger.workspace.api.Identity;
import org.landledger.workspace.api.Link;
import org.landledger.workspace.api.Refusal;
import org.landledger.workspace.api.Rights;
import org.landledger.workspace.api.Run;
import org.landledger.workspace.api.Standing;
import org.landledger.workspace.session.Session;
import org.landledger.workspace.view.Texts;

/** One request of a browser. What it learns from the API it asks once, so the frame and the page agree. */
public final class Visit {
    static final String DOWNLOAD = "download";

    private final RoutingContext context;
    private final URI apiAddress;
    private final Optional<Session> session;
    private final Texts texts;
    private final Map<Class<?>, Object> known = new HashMap<>();

    Visit(RoutingContext context, URI apiAddress, Optional<Session> session) {
        this.context = context;
        this.apiAddress = apiAddress;
        this.session = session;
        this.texts = Texts.nearest(language(context.preferredLanguage()));
    }

    public HttpServerRequest request() {
        return context.request();
    }

    /** A part of the path, decoded. */
    public String path(String name) {
        return Objects.requireNonNullElse(context.pathParam(name), "");
    }

    /** A parameter of the query; blank if it is absent. */
    public String query(String name) {
        return Objects.requireNonNullElse(context.queryParams().get(name), "");
    }

    public int query(String name, int otherwise) {
        return query(name).isEmpty() ? otherwise : wholeNumber(query(name));
    }

    /** Reads a number from the address or a form, and refuses anything else. */
    public int wholeNumber(String text) {
        if (!text.matches("[0-9]{1,9}")) {
            throw new Refusal(400, text("common.notANumber", text));
        }
        return Integer.parseInt(text);
    }

    /** The address of this view. */
    public Link here() {
        List<Map.Entry<String, String>> parameters = context.queryParams().entries().stream()
                .map(parameter -> Map.entry(parameter.getKey(), parameter.getValue()))
                .toList();
        return new Link(context.normalizedPath().replaceFirst("/$", ""), parameters).without(DOWNLOAD);
    }

    /** Whether a figure's data are asked for, in which case a paged table should hold all its rows. */
    public boolean isDownload() {
        return !query(DOWNLOAD).isEmpty();
    }

    public Form form() {
        return new Form(context);
    }

    /** Makes the change that a form asks for, or shows the form again with the reason why not. */
    public Reply attempt(Action change, Supplier<Page> form) throws IOException {
        try {
            return change.on(this);
        } catch (Refusal refusal) {
            if (refusal.status() == 401) {
                throw refusal;
            }
            return form.get().refused(refusal);
        }
    }

    public Texts texts() {
        return texts;
    }

    public String text(String key, Object... arguments) {
        return texts.get(key, arguments);
    }

    public Api api() {
        return apiWith(session.orElseThrow(() -> new Refusal(401, "")).token());
    }

    public Api apiWith(String token) {
        return new Api(apiAddress, token, form().text("form-id"));
    }

    public boolean isSignedIn() {
        return session.isPresent();
    }

    public String csrf() {
        return session.map(Session::csrf).orElse("");
    }

    /** Tells one filling-in of a form from the next. */
    public String newFormId() {
        return UUID.randomUUID().toString();
    }

    public Identity me() {
        return once(Identity.class, Link.to("status"));
    }

    /** The name of the inventory or factor set in the path. */
    public String name() {
        return path("name");
    }

    public boolean isInInventory() {
        return !name().isEmpty() && context.normalizedPath().startsWith("/inventories/");
    }

    /** The inventory or factor set in the path. Its pages and its routes in the API both lie under this link. */
    public Link home() {
        return Link.to(isInInventory() ? "inventories" : "factor-sets", name());
    }

    public Head head() {
        return once(Head.class, home());
    }

    public Rights rights() {
        return once(Rights.class, home().at("rights"));
    }

    public boolean may(Rights.Right right) {
        return rights().has(right);
    }

    /** For templates: {@code {#if visit.can('write')}}. */
    public boolean can(String right) {
        return may(Rights.Right.valueOf(right.toUpperCase(Locale.ROOT)));
    }

    public Standing standing() {
        return once(Standing.class, home().at("results").with("limit", 1));
    }

    /** The page of the newest complete run, or one that says why there is none yet. */
    public Reply withRun(String title, Function<Run, Reply> page) {
        Run run = standing().run();
        return run == null ? Page.of("frame/no-figures", title, title) : page.apply(run);
    }

    private <T> T once(Class<T> type, Link link) {
        return type.cast(known.computeIfAbsent(type, unknown -> api().get(link, type)));
    }

    private static Locale language(@Nullable LanguageHeader wanted) {
        try {
            return wanted == null
                    ? Locale.ENGLISH
                    : new Locale.Builder().setLanguage(wanted.tag()).build();
        } catch (IllformedLocaleException noLanguage) {
            return Locale.ENGLISH;
        }
    }
}
