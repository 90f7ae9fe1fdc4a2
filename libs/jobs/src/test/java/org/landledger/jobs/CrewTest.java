package org.landledger.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.landledger.events.Job;
import org.landledger.methods.calculation.Engine;

class CrewTest {
    private final List<List<Job>> groups = new CopyOnWriteArrayList<>();
    private final Crew<Job> crew = new Crew<>(OptionalInt.of(2), 10, groups::add);

    @AfterEach
    void stop() {
        crew.stop();
    }

    @Test
    void aFewJobsGoToTheThreadsOneByOne() {
        work(5);

        assertThat(groups).extracting(List::size).containsExactly(1, 1, 1, 1, 1);
    }

    @Test
    void manyJobsAreWorkedInGroupsEachJobOnce() {
        List<Job> jobs = work(95);

        assertThat(groups).hasSize(10).allMatch(group -> group.size() <= 10);
        assertThat(groups.stream().flatMap(List::stream)).containsExactlyInAnyOrderElementsOf(jobs);
    }

    private List<Job> work(int count) {
        List<Job> jobs = IntStream.range(0, count)
                .<Job>mapToObj(number -> new Job.CalculateStratum("job " + number, Engine.VERSION, "", ""))
                .toList();
        jobs.forEach(crew::take);
        crew.workAll();
        return jobs;
    }
}
