package dev.wordalign.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** What a command returned and printed. */
public record Outcome(int code, String out, String err) {
    /** Runs a program to its end, with nothing on its standard input. */
    public static Outcome of(Path directory, Map<String, String> environment, Object... command)
            throws IOException, InterruptedException {
        Path out = Files.createTempFile("out", ".txt");
        Path err = Files.createTempFile("err", ".txt");
        ProcessBuilder builder = new ProcessBuilder(
                        Stream.of(command).map(String::valueOf).toList())
                .directory(directory.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().putAll(environment);
        Process process = builder.start();
        try {
            process.getOutputStream().close();
            assertThat(process.waitFor(10, TimeUnit.MINUTES))
                    .as("the command ends")
                    .isTrue();
            return new Outcome(process.exitValue(), Files.readString(out), Files.readString(err));
        } finally {
            process.destroyForcibly();
            Files.delete(out);
            Files.delete(err);
        }
    }

    public static Path java() {
        return Path.of(System.getProperty("java.home"), "bin", "java");
    }

    /** Returns the standard output of a command that must have succeeded. */
    public String success() {
        assertThat(code).as(err).isZero();
        return out;
    }

    public void assertRefused(String... fragments) {
        assertThat(code).as(err).isEqualTo(2);
        assertThat(err.lines())
                .singleElement()
                .asString()
                .startsWith("wordalign: ")
                .contains(fragments);
    }
}
