package org.landledger.methods.land;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gathers land of one system and one year, and merges the cohorts that have the same future. */
final class Pool<S> {
    /** A power of two above the 120 conversions that six uses and twenty years make. */
    private static final int BUCKETS = 128;

    private final Follower<S> follower;
    private final List<Member<S>> members = new ArrayList<>();
    private final @Nullable Member<S>[] byConversion = buckets();

    private static final class Member<S> {
        final Cohort<S> first;
        final int conversion;
        final @Nullable Member<S> nextInBucket;
        S state;
        double hectares;

        Member(Cohort<S> first, double hectares, @Nullable Member<S> nextInBucket) {
            this.first = first;
            this.conversion = first.conversion();
            this.nextInBucket = nextInBucket;
            this.state = first.state();
            this.hectares = hectares;
        }
    }

    Pool(Follower<S> follower) {
        this.follower = follower;
    }

    @SuppressWarnings("unchecked") // It is empty.
    private static <S> @Nullable Member<S>[] buckets() {
        return (Member<S>[]) new Member<?>[BUCKETS];
    }

    void add(Cohort<S> cohort, double hectares) {
        if (hectares <= 0) {
            return;
        }
        int conversion = cohort.conversion();
        int bucket = conversion & (BUCKETS - 1);
        for (Member<S> held = byConversion[bucket]; held != null; held = held.nextInBucket) {
            if (held.conversion == conversion && follower.isSameCourse(held.state, cohort.state())) {
                held.state = follower.merge(held.state, held.hectares, cohort.state(), hectares);
                held.hectares += hectares;
                return;
            }
        }
        Member<S> member = new Member<>(cohort, hectares, byConversion[bucket]);
        byConversion[bucket] = member;
        members.add(member);
    }

    /** In the order in which they first came. */
    List<Holding<S>> holdings() {
        List<Holding<S>> holdings = new ArrayList<>(members.size());
        for (Member<S> member : members) {
            holdings.add(new Holding<>(member.first.with(member.state), member.hectares));
        }
        return holdings;
    }
}
