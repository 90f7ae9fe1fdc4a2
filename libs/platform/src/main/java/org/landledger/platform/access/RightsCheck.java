package org.landledger.platform.access;

import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.UriInfo;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.landledger.events.Service;
import org.landledger.platform.http.Answers;
import org.landledger.platform.http.Problem;
import org.landledger.platform.http.ProblemException;
import org.landledger.platform.identity.Caller;
import org.landledger.platform.identity.Callers;

/**
 * Holds every request to a resource against the {@link Needs} of its method, before its parameters are read. A request
 * that the gateway forwards is checked by the service that answers it.
 */
@Singleton
public class RightsCheck {
    private static final String INVENTORIES = "/api/v1/inventories/";
    private static final String FACTOR_SETS = "/api/v1/factor-sets/";

    /** With {@link #LOOKS_FOR_NEWS}, the two seconds that a role given a moment ago may take over Kafka. */
    private static final Duration LOOK_AGAIN_AFTER = Duration.ofMillis(200);

    private static final int LOOKS_FOR_NEWS = 10;
    private static final Duration WATCH_EVERY = Duration.ofMillis(500);

    private final Roster roster;
    private final int furtherLooks;

    RightsCheck(Roster roster, Service self) {
        this.roster = roster;
        this.furtherLooks = self == Service.REPORTING ? LOOKS_FOR_NEWS : 0;
    }

    @ServerRequestFilter(priority = Priorities.AUTHORIZATION)
    public Uni<Void> check(ResourceInfo resource, UriInfo uri, RoutingContext context) {
        Needs needs = resource.getResourceMethod().getAnnotation(Needs.class);
        Uni<Optional<Problem>> verdict = needs == null ? refused(Rules.NO_RULE) : judge(needs.value(), uri, context);
        return verdict.invoke(refusal -> refusal.ifPresent(problem -> refuse(context, problem)))
                .replaceWithVoid();
    }

    private Uni<Optional<Problem>> judge(Right right, UriInfo uri, RoutingContext context) {
        Caller caller = Callers.of(context);
        if (caller.isOperator() || right == Right.SIGNED_IN) {
            return Uni.createFrom().item(Optional.empty());
        }
        if (right == Right.OPERATOR) {
            return refused(Rules.OPERATOR_ONLY);
        }
        String name = uri.getPathParameters().getFirst("name");
        if (name != null && uri.getPath().startsWith(FACTOR_SETS)) {
            return offTheEventLoop(() -> Rules.inFactorSet(name, right, caller, roster.ownerOf(name)));
        }
        if (name == null || !uri.getPath().startsWith(INVENTORIES)) {
            return refused(Rules.NO_RULE);
        }
        Uni<Optional<Problem>> look =
                offTheEventLoop(() -> Rules.inInventory(name, right, roster.standing(caller, name)));
        return patiently(look, furtherLooks).invoke(refusal -> {
            if (refusal.isEmpty() && context.request().method().equals(HttpMethod.GET)) {
                watch(context.request(), look);
            }
        });
    }

    /** A stranger waits as long as a caller who names no inventory, so the time tells nothing. */
    private static Uni<Optional<Problem>> patiently(Uni<Optional<Problem>> look, int furtherLooks) {
        return look.chain(refusal -> furtherLooks > 0 && isUnknown(refusal)
                ? pause(LOOK_AGAIN_AFTER).chain(() -> patiently(look, furtherLooks - 1))
                : Uni.createFrom().item(refusal));
    }

    /** Cuts an event stream, a long poll or a download when its right has ended, or can no longer be checked. */
    private static void watch(HttpServerRequest request, Uni<Optional<Problem>> look) {
        pause(WATCH_EVERY).subscribe().with(due -> {
            if (!request.response().ended() && !request.response().closed()) {
                look.map(Optional::isEmpty)
                        .onFailure()
                        .recoverWithItem(false)
                        .subscribe()
                        .with(isAllowed -> {
                            if (isAllowed) {
                                watch(request, look);
                            } else {
                                Answers.cutShort(request);
                            }
                        });
            }
        });
    }

    private static void refuse(RoutingContext context, Problem problem) {
        // The body is dropped as it comes, or a caller in mid-upload would never read the answer.
        if (!context.request().isEnded()) {
            context.request().resume();
        }
        throw new ProblemException(problem);
    }

    private static boolean isUnknown(Optional<Problem> refusal) {
        return refusal.isPresent() && refusal.get().status() == Rules.NOT_FOUND;
    }

    /** The filter of a method that returns a {@code Uni} runs on the event loop, which must not wait for a query. */
    private static Uni<Optional<Problem>> offTheEventLoop(Supplier<Optional<Problem>> decision) {
        return Uni.createFrom().item(decision).runSubscriptionOn(Infrastructure.getDefaultWorkerPool());
    }

    private static Uni<Optional<Problem>> refused(Problem problem) {
        return Uni.createFrom().item(Optional.of(problem));
    }

    private static Uni<Void> pause(Duration length) {
        return Uni.createFrom().voidItem().onItem().delayIt().by(length);
    }
}
