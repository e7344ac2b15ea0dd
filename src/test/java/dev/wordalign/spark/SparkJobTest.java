package dev.wordalign.spark;

import static dev.wordalign.cli.Commands.run;
import static dev.wordalign.testing.Corpora.SAMPLE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wordalign.api.ReadOptions;
import dev.wordalign.api.Settings;
import dev.wordalign.cluster.ClusterJob;
import dev.wordalign.corpus.CodedPair;
import dev.wordalign.io.Warnings;
import dev.wordalign.model.Counts;
import dev.wordalign.model.Expectation;
import dev.wordalign.testing.Outcome;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

public class SparkJobTest {
    @TempDir
    Path directory;

    @ParameterizedTest
    @CsvSource({"joint-hmm,1", "joint-hmm,3", "joint-hmm,8", "ibm1,3", "ibm1-diagonal,1", "ibm2,8", "hmm,3", "ibm3,3"})
    void givesTheSameModelBytes(String method, int partitions) {
        run("train", SAMPLE, "--method", method, "--iterations", 2, "-o", directory.resolve("plain"))
                .success();
        run(
                        "train",
                        SAMPLE,
                        "--method",
                        method,
                        "--iterations",
                        2,
                        "-o",
                        directory.resolve("spark"),
                        "--spark",
                        "local[2]",
                        "--partitions",
                        partitions)
                .success();
        assertThat(directory.resolve("spark")).hasSameBinaryContentAs(directory.resolve("plain"));
        assertThat(directory.toFile().list()).containsExactlyInAnyOrder("plain", "spark");
    }

    @ParameterizedTest
    @CsvSource({"1,pharaoh", "3,jsonl", "8,naacl"})
    void givesTheSameLinksAndWarnings(int partitions, String format) throws IOException {
        Path input = Files.writeString(
                directory.resolve("in"),
                "\uFEFF" + Files.readString(SAMPLE).replace("\n", "\r\n") + "alone |||\n".repeat(12)
                        + "bad\nlast ||| dernier");
        Outcome plain = run("align", input, "-q", "--skip-bad-lines", "--format", format);
        Outcome spark = run(
                "align",
                input,
                "-q",
                "--skip-bad-lines",
                "--format",
                format,
                "--spark",
                "local[2]",
                "--partitions",
                partitions);
        assertThat(spark.success()).isEqualTo(plain.success());
        assertThat(spark.err().lines())
                .containsExactlyInAnyOrderElementsOf(plain.err().lines().toList())
                .hasSize(12);
    }

    @Test
    void readsDirectoriesAndGlobsInOrderAndCanKeepItsParts() throws IOException {
        List<String> lines = Files.readAllLines(SAMPLE);
        Path parts = Files.createDirectory(directory.resolve("in"));
        Files.writeString(
                parts.resolve("b.tsv"),
                "en\tfr\n" + String.join("\n", lines.subList(100, 320)).replace(" ||| ", "\t"));
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(parts.resolve("a.gz")))) {
            out.write(String.join("\n", lines.subList(0, 100)).getBytes(UTF_8));
        }
        Files.writeString(parts.resolve("_SUCCESS"), "not text of ours");
        Path model = directory.resolve("model");
        run("train", parts, "-o", model, "--spark", "local[2]", "--partitions", 5)
                .success();
        run(
                        "align",
                        parts + "/*",
                        "--model",
                        model,
                        "-o",
                        directory + "/out/",
                        "--spark",
                        "local[2]",
                        "--partitions",
                        5)
                .success();
        StringBuilder joined = new StringBuilder();
        for (File part : Stream.of(directory.resolve("out").toFile().listFiles())
                .sorted()
                .toList()) {
            joined.append(Files.readString(part.toPath()));
        }
        assertThat(joined).hasToString(run("align", SAMPLE).success());
    }

    @Test
    void anErrorNamesFileAndLineAndLeavesNothing() throws IOException {
        Path input = Files.writeString(directory.resolve("in"), Files.readString(SAMPLE) + "no separator\n");
        run("align", input, "-o", directory.resolve("out"), "--spark", "local[2]", "--partitions", 8)
                .assertRefused(input + ", line 321", "separator");
        run("train", directory + "/none*", "-o", directory.resolve("out"), "--spark", "local[2]")
                .assertRefused("no such file");
        run("train", SAMPLE, "-o", directory.resolve("out"), "--spark", "nonsense")
                .assertRefused("nonsense");
        run("align", directory, "-o", input, "--spark", "local[2]").assertRefused("overwrite");
        run("align", SAMPLE, "-o", directory + "/", "--spark", "local[2]").assertRefused("directory");
        assertThat(directory.toFile().list()).containsExactly("in");
    }

    /** Local files that no task can open at its first attempt. */
    public static class FlakyFiles extends RawLocalFileSystem {
        static final AtomicInteger FAILURES = new AtomicInteger();

        @Override
        public FSDataInputStream open(org.apache.hadoop.fs.Path path, int bufferSize) throws IOException {
            failAtFirstAttempt();
            return super.open(path, bufferSize);
        }

        static void failAtFirstAttempt() {
            if (TaskContext.get() != null && TaskContext.get().attemptNumber() == 0) {
                FAILURES.incrementAndGet();
                throw new IllegalStateException("planned failure");
            }
        }
    }

    @Test
    void retriedReadingAndWritingChangeNothing() {
        Map<String, String> flaky = Map.of(
                "spark.hadoop.fs.file.impl",
                FlakyFiles.class.getName(),
                "spark.hadoop.fs.file.impl.disable.cache",
                "true");
        FlakyFiles.FAILURES.set(0);
        flaky.forEach(System::setProperty);
        try {
            run("align", SAMPLE, "-o", directory.resolve("out"), "--spark", "local[2,2]", "--partitions", 3)
                    .success();
        } finally {
            flaky.keySet().forEach(System::clearProperty);
        }
        assertThat(FlakyFiles.FAILURES).hasValue(2 + 3 + 3);
        assertThat(directory.resolve("out")).hasContent(run("align", SAMPLE).success());
    }

    /** Counts pairs, and fails after it has counted one at a task's first attempt. */
    record FlakyCount() implements Expectation, Serializable {
        @Override
        public Counts newCounts() {
            return new Counts(1, 1000);
        }

        @Override
        public Consumer<CodedPair> expectation(Counts counts) {
            return pair -> {
                counts.add(0, 1);
                FlakyFiles.failAtFirstAttempt();
            };
        }
    }

    @Test
    void aRetriedCountIsAddedOnce() {
        FlakyFiles.FAILURES.set(0);
        try (JavaSparkContext spark = SparkJob.connect("local[2,2]")) {
            HadoopFiles files = new HadoopFiles(spark.hadoopConfiguration());
            List<Split> splits = Splits.plan(
                    spark,
                    files,
                    new ClusterJob.Setup(
                            "", OptionalInt.of(3), SAMPLE.toString(), ReadOptions.defaults(), Warnings.ignored()));
            try (SparkData data =
                    new SparkData(spark, files, spark.parallelize(splits, 3), Settings.defaults(), reports -> {})) {
                assertThat(data.expect(new FlakyCount(), share -> {}).get(0)).isEqualTo(320);
            }
        }
        assertThat(FlakyFiles.FAILURES).hasValue(3);
    }
}
