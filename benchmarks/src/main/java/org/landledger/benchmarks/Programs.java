package org.landledger.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/** Runs one program at a time, under GNU time, which gives its peak memory. */
record Programs(Path root, Path shared, Path work) {
    static final Duration PATIENCE = Duration.ofMinutes(20);

    /** With 3, some figure is NE, as the workload's forest land is. */
    private static final Set<Integer> CALCULATED = Set.of(0, 3);

    /** Takes a check that throws when waiting longer would be in vain. */
    Cost landledger(Runnable check, Object... arguments) throws IOException, InterruptedException {
        return run(root.resolve("landledger"), arguments, CALCULATED, check);
    }

    Cost run(Path program, Object... arguments) throws IOException, InterruptedException {
        return run(program, arguments, Set.of(0), () -> {});
    }

    private Cost run(Path program, Object[] arguments, Set<Integer> successes, Runnable check)
            throws IOException, InterruptedException {
        Path memory = work.resolve("kilobytes.txt");
        List<String> command = new ArrayList<>(List.of("time", "--quiet", "--format=%M", "--output=" + memory));
        command.add(program.toString());
        Arrays.stream(arguments).map(Object::toString).forEach(command::add);
        long start = System.nanoTime();
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(outputFile().toFile())
                .start();
        try {
            while (!process.waitFor(1, TimeUnit.SECONDS)) {
                check.run();
                if (Cost.secondsSince(start) > PATIENCE.toSeconds()) {
                    throw new IOException(program + " had not ended after " + PATIENCE.toMinutes() + " minutes.");
                }
            }
        } finally {
            if (process.isAlive()) {
                process.descendants().forEach(ProcessHandle::destroy);
            }
        }
        double seconds = Cost.secondsSince(start);
        if (!successes.contains(process.exitValue())) {
            throw new IOException(program.getFileName() + " exited with " + process.exitValue() + ": " + output());
        }
        return new Cost(seconds, Long.parseLong(Files.readString(memory).strip()) / 1024.0, 1);
    }

    /** What the last program printed. */
    String output() throws IOException {
        return Files.readString(outputFile());
    }

    private Path outputFile() {
        return work.resolve("output.txt");
    }
}
