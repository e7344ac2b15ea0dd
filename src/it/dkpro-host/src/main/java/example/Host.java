package example;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.factory.CollectionReaderFactory.createReaderDescription;

import dev.wordalign.uima.AlignmentWriter;
import dev.wordalign.uima.BitextReader;
import dev.wordalign.uima.WordAlignment;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.apache.uima.fit.pipeline.SimplePipeline;
import org.dkpro.core.io.xmi.XmiReader;
import org.dkpro.core.io.xmi.XmiWriter;

/** Runs the README's pipeline on a compressed table, through DKPro's XMI and back, and looks for a warning in the log. */
public final class Host {
    private Host() {}

    public static void main(String[] arguments) throws Exception {
        require(System.getProperty("java.class.path").contains(arguments[1]), "this host should have " + arguments[1]);
        Path work = Files.createTempDirectory(Path.of("target"), "run");
        System.setProperty("org.slf4j.simpleLogger.logFile", work + "/log");
        Path corpus = work.resolve("corpus.csv.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(corpus))) {
            for (String line : Files.readAllLines(Path.of(arguments[0]))) {
                out.write(('"' + line.replace("\"", "\"\"").replace(" ||| ", "\",\"") + "\"\n").getBytes(UTF_8));
            }
            out.write("lonely,\n".getBytes(UTF_8));
        }

        WordAlignment.trainAndAlign(
                createReaderDescription(BitextReader.class, "sourceLocation", corpus.toString()),
                work + "/model",
                createEngineDescription(AlignmentWriter.class, "targetLocation", work + "/links"),
                createEngineDescription(XmiWriter.class, "targetLocation", work + "/xmi"));
        SimplePipeline.runPipeline(
                createReaderDescription(XmiReader.class, "sourceLocation", work + "/xmi/*.xmi"),
                createEngineDescription(AlignmentWriter.class, "targetLocation", work + "/again"));

        List<String> links = Files.readAllLines(work.resolve("links"));
        require(links.size() == 321 && links.get(0).startsWith("0-0"), "links: " + links);
        require(links.equals(Files.readAllLines(work.resolve("again"))), "the XMI gives other links");
        require(Files.readString(work.resolve("log")).contains("WARN"), "the pair with an empty side drew no warning");
    }

    private static void require(boolean condition, String message) {
        if (!condition) {
            throw new AssertionError(message);
        }
    }
}
