package dev.wordalign.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wordalign.testing.Outcome;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.uima.UIMAFramework;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PearIT {
    @Test
    void installsAndRunsInAHostWithOnlyUimaCore(@TempDir Path directory) throws Exception {
        List<String> classPath = new ArrayList<>();
        for (Class<?> known : List.of(PearHost.class, UIMAFramework.class, org.slf4j.Logger.class)) {
            classPath.add(Path.of(known.getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .toString());
        }
        Outcome outcome = Outcome.of(
                directory,
                Map.of(),
                Outcome.java(),
                "-cp",
                String.join(File.pathSeparator, classPath),
                PearHost.class.getName(),
                Path.of("target/wordalign.pear").toAbsolutePath(),
                Path.of("src/test/resources/stored/version-1/joint-hmm.model").toAbsolutePath());
        assertThat(outcome.success())
                .contains("the CAS has no view 'source'", "Paired: The dog sleeps. The cat drinks the milk.")
                .endsWith("the la red rouge house maison ");
    }
}
