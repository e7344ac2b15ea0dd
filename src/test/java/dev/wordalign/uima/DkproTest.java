package dev.wordalign.uima;

import static dev.wordalign.testing.Corpora.SAMPLE;
import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.factory.CollectionReaderFactory.createReaderDescription;
import static org.assertj.core.api.Assertions.assertThat;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.ner.type.NamedEntity;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import dev.wordalign.testing.Corpora;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.TreeSet;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.collection.CollectionReaderDescription;
import org.apache.uima.fit.pipeline.SimplePipeline;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.io.bincas.BinaryCasReader;
import org.dkpro.core.io.bincas.BinaryCasWriter;
import org.dkpro.core.io.conll.Conll2002Writer;
import org.dkpro.core.io.conll.ConllUWriter;
import org.dkpro.core.io.xmi.XmiReader;
import org.dkpro.core.io.xmi.XmiWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Stock DKPro components after ours. */
class DkproTest {
    @TempDir
    Path directory;

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aRoundTripKeepsEveryLink(boolean xmi) throws Exception {
        CollectionReaderDescription reader =
                Cases.reader(SAMPLE, BitextReader.PARAM_GOLD_LOCATION, Corpora.SAMPLE_GOLD.toString());
        AnalysisEngineDescription writer = createEngineDescription(
                xmi ? XmiWriter.class : BinaryCasWriter.class, "targetLocation", directory.toString());
        List<String> written = new ArrayList<>();
        for (JCas cas : SimplePipeline.iteratePipeline(reader, WordAlignment.aligning(Cases.MODEL), writer)) {
            written.addAll(Cases.describe(cas.getView(Views.SOURCE)));
        }
        List<String> read = new ArrayList<>();
        for (JCas cas : SimplePipeline.iteratePipeline(createReaderDescription(
                xmi ? XmiReader.class : BinaryCasReader.class, "sourceLocation", directory + "/pairs-*"))) {
            read.addAll(Cases.describe(cas.getView(Views.SOURCE)));
        }
        assertThat(read).hasSizeGreaterThan(5000).anyMatch(link -> link.endsWith("false]"));
        assertThat(new TreeSet<>(read).equals(new TreeSet<>(written))).isTrue();
    }

    @Test
    void theConllWritersSeeProjectedTags() throws Exception {
        JCas cas = SimplePipeline.iteratePipeline(
                        Cases.reader(Files.writeString(directory.resolve("in"), "the red house ||| la maison rouge")))
                .iterator()
                .next();
        JCas source = cas.getView(Views.SOURCE);
        Iterator<String> tags = List.of("DT", "JJ", "NN").iterator();
        for (Token token : source.select(Token.class).asList()) {
            token.setPos(new POS(source, token.getBegin(), token.getEnd()));
            token.getPos().setPosValue(tags.next());
            token.getPos().addToIndexes();
        }
        NamedEntity entity = new NamedEntity(source, 4, 13);
        entity.setValue("LOC");
        entity.addToIndexes();
        SimplePipeline.runPipeline(
                cas,
                WordAlignment.aligning(Cases.MODEL),
                createEngineDescription(AnnotationProjector.class, "types", new String[] {
                    POS.class.getName(), NamedEntity.class.getName()
                }),
                WordAlignment.onView(
                        Views.TARGET, createEngineDescription(ConllUWriter.class, "targetLocation", directory + "/u")),
                WordAlignment.onView(
                        Views.TARGET,
                        createEngineDescription(Conll2002Writer.class, "targetLocation", directory + "/ne")));
        assertThat(directory.resolve("u").toFile().listFiles()[0])
                .content()
                .contains("2\tmaison\t_\t_\tNN", "3\trouge\t_\t_\tJJ");
        assertThat(directory.resolve("ne").toFile().listFiles()[0])
                .content()
                .contains("la O\nmaison B-LOC\nrouge I-LOC");
    }
}
