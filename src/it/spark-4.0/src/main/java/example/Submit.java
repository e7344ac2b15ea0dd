package example;

import com.ibm.icu.text.BreakIterator;
import com.ibm.icu.util.ULocale;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPOutputStream;

/** Aligns compressed raw text with and without this Spark, whose own libraries come first, and compares the results. */
public final class Submit {
    private Submit() {}

    public static void main(String[] arguments) throws Exception {
        Path home = Path.of(arguments[0]);
        String jar = home.resolve("target/wordalign.jar").toString();
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(Path.of("target/in.gz")))) {
            out.write("EU:n rules ||| règles de l'UE\n".getBytes(StandardCharsets.UTF_8));
            Files.copy(home.resolve("test-corpora/en-fr.txt"), out);
        }

        align(List.of("-jar", jar), "-o", "target/plain");
        align(
                List.of(
                        "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
                        "--add-opens=java.base/java.nio=ALL-UNNAMED",
                        "-cp",
                        System.getProperty("java.class.path"),
                        "org.apache.spark.deploy.SparkSubmit",
                        "--master",
                        "local[2]",
                        jar),
                "-o",
                "target/spark",
                "--spark",
                "local[2]");

        BreakIterator hosts = BreakIterator.getWordInstance(ULocale.ROOT);
        hosts.setText("EU:n");
        String plain = Files.readString(Path.of("target/plain"));
        if (plain.contains("\"tokens\":[\"" + "EU:n".substring(0, hosts.next()) + "\"")) {
            throw new AssertionError("this Spark's ICU agrees with ours, so the comparison proves nothing");
        }
        if (!plain.equals(Files.readString(Path.of("target/spark")))) {
            throw new AssertionError("the tokens or links on Spark differ");
        }
    }

    private static void align(List<String> launch, String... options) throws Exception {
        List<String> command = new ArrayList<>(List.of(System.getProperty("java.home") + "/bin/java"));
        command.addAll(launch);
        command.addAll(List.of("align", "target/in.gz", "--tokenize", "--format", "jsonl"));
        command.addAll(List.of(options));
        ProcessBuilder process = new ProcessBuilder(command).inheritIO();
        process.environment().put("SPARK_LOCAL_IP", "127.0.0.1");
        if (process.start().waitFor() != 0) {
            throw new AssertionError("failed: " + command);
        }
    }
}
