package dev.wordalign.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wordalign.cli.Commands;
import dev.wordalign.testing.Corpora;
import dev.wordalign.testing.Outcome;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SparkIT {
    private static final Path SAMPLE = Corpora.SAMPLE.toAbsolutePath();
    private static final Path HOME = Path.of("target/spark").toAbsolutePath();

    @TempDir
    Path directory;

    @Test
    void theLauncherRunsOnLocalThreads() throws Exception {
        Outcome outcome = Outcome.of(
                directory,
                Map.of(),
                Path.of("wordalign").toAbsolutePath(),
                "align",
                "-q",
                SAMPLE,
                "--spark",
                "local[2]");
        assertThat(outcome).isEqualTo(Commands.run("align", "-q", SAMPLE));
    }

    @Test
    void sparkSubmitRunsTheJarOnTwoExecutorProcesses() throws Exception {
        String master = "local-cluster[2,1,1024]";
        Outcome outcome = Outcome.of(
                directory,
                Map.of("SPARK_HOME", HOME.toString(), "SPARK_SCALA_VERSION", "2.13", "SPARK_LOCAL_IP", "127.0.0.1"),
                Outcome.java(),
                "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
                "--add-opens=java.base/java.nio=ALL-UNNAMED",
                "-cp",
                HOME + "/jars/*",
                "org.apache.spark.deploy.SparkSubmit",
                "--master",
                master,
                "--conf",
                "spark.scheduler.minRegisteredResourcesRatio=1",
                "--conf",
                "spark.cores.max=2",
                Path.of("target/wordalign.jar").toAbsolutePath(),
                "align",
                SAMPLE,
                "--format",
                "jsonl",
                "-o",
                "links",
                "--spark",
                master,
                "--partitions",
                8);
        assertThat(outcome.code()).as(outcome.err()).isZero();
        assertThat(outcome.err())
                .containsPattern("Finished task.*executor 0")
                .containsPattern("Finished task.*executor 1");
        assertThat(directory.resolve("links"))
                .usingCharset(UTF_8)
                .hasContent(Commands.run("align", SAMPLE, "--format", "jsonl").success());
    }
}
