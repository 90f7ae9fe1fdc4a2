package org.landledger.reporting.gateway;

import io.vertx.core.Vertx;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.core.http.PoolOptions;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.landledger.events.Service;
import org.landledger.platform.http.Answers;
import org.landledger.platform.http.EarlyRefusal;
import org.landledger.platform.http.Problem;

/** Hands each request that another service owns to that service, with the caller's token. */
@Singleton
final class Gateway {
    private static final Logger LOG = Logger.getLogger(Gateway.class);

    /** After the token is checked, and before Quarkus applies this service's own limit on bodies. */
    private static final int ROUTE_ORDER = -100;

    private static final int CONNECTIONS_PER_SERVICE = 200;

    private final Map<Service, Upstream> upstreams;
    private final EarlyRefusal refusal;

    Gateway(
            Vertx vertx,
            EarlyRefusal refusal,
            @ConfigProperty(name = "landledger.activity-url") URI activity,
            @ConfigProperty(name = "landledger.factor-url") URI factors,
            @ConfigProperty(name = "landledger.soil-carbon-url") URI soilCarbon,
            @ConfigProperty(name = "landledger.biomass-fire-url") URI biomassFire) {
        HttpClient client = vertx.createHttpClient(
                new HttpClientOptions(), new PoolOptions().setHttp1MaxSize(CONNECTIONS_PER_SERVICE));
        this.refusal = refusal;
        this.upstreams = Map.of(
                Service.ACTIVITY,
                new Upstream(Service.ACTIVITY, activity, client),
                Service.FACTOR,
                new Upstream(Service.FACTOR, factors, client),
                Service.SOIL_CARBON,
                new Upstream(Service.SOIL_CARBON, soilCarbon, client),
                Service.BIOMASS_FIRE,
                new Upstream(Service.BIOMASS_FIRE, biomassFire, client));
    }

    /** The services with routes of their own. The calculators have only those that every service has. */
    List<Upstream> owners() {
        return Stream.of(Service.ACTIVITY, Service.FACTOR).map(upstreams::get).toList();
    }

    static Problem silence(Service service, Throwable cause) {
        LOG.warnf("%s did not answer: %s", service.id(), cause);
        return Problem.of(
                503,
                service.id()
                        + " did not answer. Send the request again; a change with the same Idempotency-Key is made only once.");
    }

    void register(@Observes Router router) {
        router.route().order(ROUTE_ORDER).handler(this::route);
    }

    private void route(RoutingContext context) {
        String path = context.normalizedPath();
        Upstream owner = upstreams.get(Owners.of(path));
        if (owner == null) {
            context.next();
        } else {
            owner.forward(context.request(), path).onFailure(cause -> giveUp(context, owner, cause));
        }
    }

    private void giveUp(RoutingContext context, Upstream owner, Throwable cause) {
        HttpServerResponse response = context.response();
        if (response.closed() || response.ended()) {
            return;
        }
        if (response.headWritten()) {
            Answers.cutShort(context.request());
            return;
        }
        response.headers().clear();
        response.setChunked(false);
        refusal.send(context, silence(owner.service(), cause));
    }
}
