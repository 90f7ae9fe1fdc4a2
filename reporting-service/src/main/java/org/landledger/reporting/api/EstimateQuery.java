package org.landledger.reporting.api;

import jakarta.ws.rs.QueryParam;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.landledger.methods.figure.Estimate;
import org.landledger.methods.figure.Figures;
import org.landledger.methods.figure.Quantity;
import org.landledger.methods.figure.Source;
import org.landledger.methods.finding.Wording;
import org.landledger.methods.inventory.Category;
import org.landledger.platform.http.Page;
import org.landledger.platform.http.Paging;
import org.landledger.platform.http.Parameters;
import org.landledger.platform.http.ProblemException;
import org.landledger.reporting.results.RunResult;

/** Which estimates are wanted. With no stratum, they are the national ones. */
public record EstimateQuery(
        @QueryParam("year") @Nullable String year,
        @QueryParam("category") @Nullable String category,
        @QueryParam("source") @Nullable String source,
        @QueryParam("quantity") @Nullable String quantity,
        @QueryParam("stratum") @Nullable String stratum) {

    static final int LAST_YEAR = 9999;

    Page<EstimateView> select(RunResult result, Paging paging) {
        Predicate<Estimate> wanted = filter();
        return paging.slice(
                        figuresOf(result, stratum).estimates().filter(wanted).toList())
                .map(EstimateView::of);
    }

    /** A misspelt word is refused, since an empty list would read as no emissions. */
    Predicate<Estimate> filter() {
        OptionalInt wantedYear = Parameters.wholeNumber("year", year, 0, LAST_YEAR);
        Predicate<Category> categories = choice("category", category, Category.values(), Category::code);
        Predicate<Source> sources = choice("source", source, Source.values(), Source::id);
        Predicate<Quantity> quantities = choice("quantity", quantity, Quantity.values(), Quantity::id);
        return estimate -> wantedYear.orElse(estimate.year()) == estimate.year()
                && categories.test(estimate.category())
                && sources.test(estimate.source())
                && quantities.test(estimate.quantity());
    }

    /** The figures of the named stratum, or else the national ones. */
    static Figures figuresOf(RunResult result, @Nullable String name) {
        return name == null
                ? result.national()
                : result.ofStratum(name)
                        .orElseThrow(() -> ProblemException.notFound(
                                "The run has no figures for a stratum " + Wording.quote(name) + ". "
                                        + Wording.suggest(name, result.strata().tailSet("", false))));
    }

    static <T> Predicate<T> choice(String parameter, @Nullable String given, T[] values, Function<T, String> word) {
        List<String> words = Arrays.stream(values).map(word).toList();
        if (given != null && !words.contains(given)) {
            throw ProblemException.badRequest(
                    parameter + " " + Wording.quote(given) + " is not known. " + Wording.suggest(given, words));
        }
        return value -> given == null || word.apply(value).equals(given);
    }
}
