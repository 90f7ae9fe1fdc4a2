package org.landledger.system.faults;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.landledger.events.Service;

/** Faults in bursts, within which they overlap. It depends on the seed alone; where each meets the clients does not. */
record Schedule(List<List<Fault>> bursts) {
    static final Schedule CALM = new Schedule(List.of());

    private static final int BURST = 5;
    private static final int SPREAD_MILLIS = 3000;

    /** The longest outlasts a consumer's session of 6 seconds, so that a paused replica wakes to find itself replaced. */
    private static final int LONGEST_MILLIS = 9000;

    private static final int LONGEST_DOWN_MILLIS = 1500;

    private static final List<Service> SERVICES = List.of(Service.values());
    private static final List<Service> CALCULATORS = List.of(Service.SOIL_CARBON, Service.BIOMASS_FIRE);
    private static final List<String> LINKS = Stream.of(
                    Stream.of(Service.REPORTING, Service.ACTIVITY, Service.FACTOR)
                            .map(Rig::httpLink),
                    SERVICES.stream().map(Rig::databaseLink),
                    Stream.of(Rig.kafkaLink(), Rig.kafkaLink()))
            .flatMap(names -> names)
            .toList();

    /** Deals the kinds from shuffled decks, so that a long run has them all, in the proportions of their weights. */
    static Schedule weighted(long seed, int faults, int replicas) {
        Random random = new Random(seed);
        List<Fault.Kind> kinds = new ArrayList<>();
        while (kinds.size() < faults) {
            List<Fault.Kind> deck = new ArrayList<>();
            Stream.of(Fault.Kind.values()).forEach(kind -> deck.addAll(Collections.nCopies(kind.weight, kind)));
            Collections.shuffle(deck, random);
            kinds.addAll(deck);
        }
        return of(random, kinds.subList(0, faults), replicas);
    }

    /** Puts each fault in the first burst that has room for it. */
    static Schedule of(Random random, List<Fault.Kind> kinds, int replicas) {
        List<List<Fault>> bursts = new ArrayList<>();
        for (Fault.Kind kind : kinds) {
            Fault fault = new Fault(
                    kind,
                    target(kind, random, replicas),
                    Duration.ofMillis(random.nextInt(SPREAD_MILLIS)),
                    Duration.ofMillis(length(kind, random)));
            bursts.stream()
                    .filter(burst -> burst.size() < BURST && burst.stream().noneMatch(fault::clashesWith))
                    .findFirst()
                    .ifPresentOrElse(burst -> burst.add(fault), () -> bursts.add(new ArrayList<>(List.of(fault))));
        }
        return new Schedule(bursts);
    }

    List<Fault> faults() {
        return bursts.stream().flatMap(List::stream).toList();
    }

    private static String target(Fault.Kind kind, Random random, int replicas) {
        return switch (kind) {
            case KILL_SERVICE, RESTART_SERVICE, PAUSE_SERVICE ->
                Rig.replica(any(SERVICES, random), 1 + random.nextInt(replicas));
            case KILL_KAFKA, RESTART_KAFKA, PAUSE_KAFKA, WIPE_KAFKA -> Rig.KAFKA;
            case KILL_POSTGRES, RESTART_POSTGRES, PAUSE_POSTGRES -> Rig.POSTGRES;
            case CUT_CONNECTIONS, STALL_CONNECTIONS, LOSE_ANSWERS -> any(LINKS, random);
            case WIPE_CALCULATOR, EMPTY_CACHE -> any(CALCULATORS, random).id();
            case REPEAT_MESSAGES -> "";
        };
    }

    /** A process that has ended is away for the seconds of its start as well. */
    private static int length(Fault.Kind kind, Random random) {
        return switch (kind) {
            case PAUSE_SERVICE, PAUSE_KAFKA, PAUSE_POSTGRES, STALL_CONNECTIONS -> random.nextInt(1000, LONGEST_MILLIS);
            case CUT_CONNECTIONS, LOSE_ANSWERS -> random.nextInt(200, LONGEST_MILLIS / 2);
            case REPEAT_MESSAGES, EMPTY_CACHE -> 0;
            default -> random.nextInt(LONGEST_DOWN_MILLIS);
        };
    }

    private static <T> T any(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
