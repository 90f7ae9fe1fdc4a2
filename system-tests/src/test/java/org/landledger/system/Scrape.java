package org.landledger.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.landledger.events.Service;

/** What services answer at /q/metrics: each series, with its labels as written, and its value. */
record Scrape(Map<String, Double> series) {
    static Scrape of(Platform platform, Service... services) {
        Map<String, Double> series = new HashMap<>();
        for (Service service : services) {
            platform.bearing(Platform.METRICS_TOKEN, service)
                    .basePath("")
                    .accept("text/plain")
                    .get("/q/metrics")
                    .then()
                    .statusCode(200)
                    .extract()
                    .asString()
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .forEach(line -> {
                        int gap = line.lastIndexOf(' ');
                        series.put(
                                line.substring(0, gap),
                                Double.valueOf(line.substring(gap + 1).replace("Inf", "Infinity")));
                    });
        }
        return new Scrape(series);
    }

    /** The values of a metric's series that have all the labels, each given as {@code name="value"}. */
    List<Double> values(String metric, String... labels) {
        return series.entrySet().stream()
                .filter(found -> found.getKey().startsWith(metric + "{"))
                .filter(found -> Arrays.stream(labels).allMatch(found.getKey()::contains))
                .map(Map.Entry::getValue)
                .toList();
    }

    double value(String metric, String... labels) {
        List<Double> values = values(metric, labels);
        assertThat(values).as(metric + List.of(labels)).hasSize(1);
        return values.get(0);
    }
}
