package org.landledger.system.browser;

import com.microsoft.playwright.APIResponse;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Follows the links of the site to one page or download of each kind, and inspects it. */
final class Crawl {
    /** Would leave an attribute, add an element, and run a script, if a page took it for markup. */
    static final String MARKUP = "\"'><b class=injected>Hills</b> &amp; <img src=x onerror=alert(1)>";

    private static final Pattern OWNER = Pattern.compile("^/(inventories|factor-sets)/([^/]+)");
    private static final Pattern VARIABLE =
            Pattern.compile("(?<=^/inventories/|^/factor-sets/|/data/)[^/]+|(?<=/)[0-9][^/]*|(?<=/)[0-9a-f-]{16,}");
    private static final Pattern DOWNLOAD = Pattern.compile("(?:^|&)download=([^&]*)");

    private final Page page;
    private final String owner;
    private final Set<String> kinds = new HashSet<>();
    private final Deque<URI> ahead = new ArrayDeque<>();
    private final Map<String, String> texts = new TreeMap<>();
    private final List<String> faults = new ArrayList<>();

    /** Of the inventories and factor sets, only those named {@code owner} are entered. */
    Crawl(Page page, String owner) {
        this.page = page;
        this.owner = owner;
    }

    /** Starts at the open page, and at views that only a form leads to. */
    void fromHere(List<String> views) {
        URI here = URI.create(page.url());
        plan(here);
        views.forEach(view -> plan(here.resolve(view)));
        while (!ahead.isEmpty()) {
            follow(ahead.remove());
        }
    }

    /** What was read on each kind of page: its path, with a star for each name or number. */
    Map<String, String> texts() {
        return texts;
    }

    List<String> faults() {
        return faults;
    }

    private void follow(URI address) {
        APIResponse answer = page.request().get(address.toString());
        boolean isDownload = answer.headers().containsKey("content-disposition");
        if (answer.status() != 200 || answer.body().length == 0) {
            faults.add(address + ": status " + answer.status() + ", with " + answer.body().length + " bytes");
        } else if (!isDownload) {
            inspect(address);
        }
        answer.dispose();
    }

    private void inspect(URI address) {
        page.navigate(address.toString());
        for (Locator chart : page.locator("[data-chart]:visible").all()) {
            chart.locator("svg, canvas").first().waitFor();
        }
        texts.merge(kindOfPath(address), page.getByRole(AriaRole.MAIN).textContent(), String::concat);
        if (page.locator(".injected").count() > 0) {
            faults.add(address + ": a user's text became markup");
        }
        faults.addAll(Inspection.faultsOf(page));
        for (Object link : (List<?>) page.locator("a[href]").evaluateAll("links => links.map(link => link.href)")) {
            plan(URI.create(link.toString()));
        }
    }

    private void plan(URI address) {
        Matcher named = OWNER.matcher(address.getRawPath());
        boolean isOurs = address.getAuthority().equals(URI.create(page.url()).getAuthority())
                && (!named.find() || named.group(2).equals(owner));
        if (isOurs && kinds.add(kind(address))) {
            ahead.add(address);
        }
    }

    /** A view of the marked stratum is a kind of its own, and so is each download of a page. */
    private static String kind(URI address) {
        String query = Objects.requireNonNullElse(address.getRawQuery(), "");
        Matcher download = DOWNLOAD.matcher(query);
        if (download.find()) {
            return kindOfPath(address) + " " + download.group(1);
        }
        return kindOfPath(address)
                + (URLDecoder.decode(query, StandardCharsets.UTF_8).contains(MARKUP) ? " marked" : "");
    }

    private static String kindOfPath(URI address) {
        return VARIABLE.matcher(address.getRawPath()).replaceAll("*");
    }
}
