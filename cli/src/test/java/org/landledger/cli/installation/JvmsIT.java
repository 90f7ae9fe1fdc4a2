package org.landledger.cli.installation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.landledger.cli.files.Disk;
import org.landledger.cli.installation.Jvms.Tuning;
import org.landledger.cli.process.Child;
import org.landledger.cli.process.Launch;
import org.landledger.cli.process.Launch.Tier;

class JvmsIT {
    @Test
    void classDataAreRecordedOnceInPlaceOfOlderOnesAndThenUsed(@TempDir Path directory) throws IOException {
        Path cache = Files.createDirectory(directory.resolve("a cache"));
        Path older = Files.createFile(cache.resolve("version-0.jsa"));
        Installation installation = new Installation(Installation.current().root(), Layout.CHECKOUT, cache);
        Path jar = installation.commandJar();
        Jvms jvms = new Jvms(installation, true);
        List<String> command = new ArrayList<>(jvms.java("version", jar, Tuning.QUICK_START, 128));
        command.addAll(List.of("-jar", jar.toString(), "--version"));

        try (DataFolder folder = DataFolder.claim(directory.resolve("data"))) {
            Launch launch = new Launch("version", Tier.SERVICE, command, Map.of(), directory);
            Child child = Child.start(folder.children(), launch, () -> true);
            await().atMost(Duration.ofMinutes(2)).until(() -> !child.isAlive());
            jvms.finishRecording(child, true);
        }

        assertThat(Disk.list(cache)).hasSize(1).doesNotContain(older);
        assertThat(jvms.java("version", jar, Tuning.QUICK_START, 128))
                .contains("-XX:SharedArchiveFile=" + Disk.list(cache).get(0));
        assertThat(jvms.isRecording()).isFalse();
    }
}
