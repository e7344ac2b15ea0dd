package example;

import dev.wordalign.type.Alignment;
import dev.wordalign.uima.BitextReader;
import dev.wordalign.uima.WordAlignment;
import java.util.regex.Pattern;
import org.apache.uima.fit.factory.CollectionReaderFactory;
import org.apache.uima.fit.pipeline.SimplePipeline;
import org.apache.uima.jcas.JCas;

/** Runs a pipeline without naming a type system, and fails if it has inherited more than it should. */
public final class Example {
    private Example() {}

    public static void main(String[] arguments) throws Exception {
        var reader =
                CollectionReaderFactory.createReaderDescription(BitextReader.class, "sourceLocation", arguments[0]);
        WordAlignment.trainAndAlign(reader, "target/model");
        long alignments = 0;
        for (JCas cas : SimplePipeline.iteratePipeline(reader, WordAlignment.aligning("target/model"))) {
            alignments += cas.getView("source").select(Alignment.class).count();
        }
        if (alignments != 4 * 320) {
            throw new AssertionError(alignments + " alignments");
        }
        var unwanted = Pattern.compile(
                        "(picocli|progressbar|jline|spark|hadoop|log4j|logback|slf4j-(?!api)|dkpro-core-api-io)[\\w.-]*\\.jar")
                .matcher(System.getProperty("java.class.path"));
        if (unwanted.find()) {
            throw new AssertionError("inherited " + unwanted.group());
        }
    }
}
